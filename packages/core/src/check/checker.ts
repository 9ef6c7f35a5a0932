import { type Parsed, parseText } from "@schemafit/syntax";
import { SchemaLoader } from "../load/loader.ts";
import type { FileResult } from "../model/diagnostic.ts";
import type { Host } from "../model/host.ts";
import type { CheckOptions, Source } from "../model/options.ts";
import { inspect } from "./inspect.ts";

/** Checks texts with one set of options, reading each schema once. The CLI and the editor both go through it. */
export interface Checker {
  readonly options: CheckOptions;
  readonly schemas: SchemaLoader;
  /** Never rejects for bad input: whatever is wrong is in the result. An editor has `parsed` the text already. */
  check(source: Source, parsed?: Parsed): Promise<FileResult>;
  /** A checker on the same loaded schemas, with other options. */
  withOptions(changes: Pick<CheckOptions, "rules" | "excerpts">): Checker;
}

export function createChecker(host: Host, options: CheckOptions = {}): Checker {
  return checkerOn(new SchemaLoader(host, options), options);
}

function checkerOn(schemas: SchemaLoader, options: CheckOptions): Checker {
  return {
    options,
    schemas,
    withOptions: (changes) => checkerOn(schemas, { ...options, ...changes }),
    async check(source, known) {
      const parsed = known ?? (await parseText(source.uri, source.text, source.syntax));
      const inspection = await inspect(source, parsed, schemas, options);
      const { findings, failures, schemaName: schema, note } = inspection;
      if (findings.length === 0 && failures.length === 0 && !source.text.includes("schemafit-ignore")) {
        return { file: source.file, status: schema ? "valid" : "unchecked", schema, note, diagnostics: [] };
      }
      return (await import("./result.ts")).resultOf(source, inspection, options);
    },
  };
}
