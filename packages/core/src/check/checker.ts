import { type Parsed, parseText } from "@schemafit/syntax";
import { SchemaLoader } from "../load/loader.ts";
import type { FileResult } from "../model/diagnostic.ts";
import type { Host } from "../model/host.ts";
import type { CheckOptions, RuleLevels, Source } from "../model/options.ts";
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

function checkerOn(schemas: SchemaLoader, shared: CheckOptions): Checker {
  // What is derived from options is kept by their identity.
  const byLevels = new WeakMap<RuleLevels, CheckOptions>();
  function optionsFor({ rules }: Source): CheckOptions {
    if (!rules) return shared;
    const options = byLevels.get(rules) ?? { ...shared, rules };
    byLevels.set(rules, options);
    return options;
  }
  return {
    options: shared,
    schemas,
    withOptions: (changes) => checkerOn(schemas, { ...shared, ...changes }),
    async check(source, known) {
      const options = optionsFor(source);
      const parsed = known ?? (await parseText(source.uri, source.text, source.syntax));
      const inspection = await inspect(source, parsed, schemas, options);
      const { findings, failures, schemaName: schema, note, unchecked } = inspection;
      if (findings.length === 0 && failures.length === 0 && !source.text.includes("schemafit-ignore")) {
        return { file: source.file, status: schema ? "valid" : "unchecked", schema, note, unchecked, diagnostics: [] };
      }
      const [{ withSlips }, { resultOf }] = await Promise.all([import("./slips/search.ts"), import("./result.ts")]);
      const explained = await withSlips(source.text, inspection, options, async (text, forTrial) =>
        inspect({ ...source, text }, await parseText(source.uri, text, source.syntax), schemas, forTrial),
      );
      return resultOf(source, explained, options);
    },
  };
}
