import { type Document, type Finding, JobError, own, type Parsed, type Range } from "@schemafit/syntax";
import type { Checked } from "../lint/lint-input.ts";
import type { SchemaLoader } from "../load/loader.ts";
import type { FileResult } from "../model/diagnostic.ts";
import type { CheckOptions, Source } from "../model/options.ts";
import type { SchemaChoice } from "../model/schema-choice.ts";
import { guessDialect } from "../schema/choose-dialect.ts";
import { dialectAt, isUnversionedMetaSchema } from "../schema/dialect.ts";
import type { Schema } from "../schema/schema.ts";
import { checkAsRead, parsedWithPlaceholders, yamlVersionOf } from "./as-read.ts";
import { chooseSchemas } from "./choose/choose.ts";
import { hasNothingToCheck, heedingErrata, openChosen } from "./choose/chosen.ts";
import { isExcusable, unusable, withWayOut } from "./choose/unusable.ts";
import { lintDocuments } from "./lint.ts";
import { validateDocument } from "./validate.ts";

/** All that checking has learnt of a text, before levels and suppression are applied. */
export interface Inspection extends Pick<FileResult, "unchecked" | "isSuggested"> {
  readonly parsed: Parsed;
  readonly findings: readonly Finding[];
  /** Schemas that could not be used, each with the place that names it. */
  readonly failures: readonly { readonly error: JobError; readonly range?: Range }[];
  /** For each document. */
  readonly schemas: readonly (Schema | undefined)[];
  /** The first schema that applies, as shown to the user. */
  readonly schemaName?: string;
  readonly note?: string;
}

const JSONC_ONLY = ["syntax/comment", "syntax/trailing-comma"];

/** The meta-schema of a document that is itself a schema. */
export function metaSchemaOf(document: Document, options: CheckOptions): string | undefined {
  const named = own(document.value, "$schema");
  const isUnversioned = typeof named === "string" && isUnversionedMetaSchema(named);
  const isUndeclared = isUnversioned || (options.asSchema && named === undefined);
  return (isUndeclared ? guessDialect(document.value, options.dialect) : dialectAt(named))?.metaSchema;
}

function syntaxProblems(parsed: Parsed, schema: Schema | undefined, source: Source): readonly Finding[] {
  const allows = (key: string): boolean => schema?.root.annotation(key) === true;
  const isLenient =
    parsed.syntax === "json" && !source.syntax && (allows("allowComments") || allows("allowTrailingCommas"));
  return isLenient ? parsed.problems.filter(({ rule }) => !JSONC_ONLY.includes(rule)) : parsed.problems;
}

function noSchema(document: Document | undefined, note: string | undefined): Finding {
  const start = document?.tree().start ?? 0;
  return {
    rule: "load/no-schema",
    severity: "error",
    range: { start, end: start },
    message: `no schema applies to this document${note ? `: ${note}` : ""}`,
    help: "name one with --schema, in schemafit.json, or in the file",
  };
}

/** A template's syntax errors are no mistakes, and its values are not yet known. */
function unrendered(parsed: Parsed, note: string, { requireSchema }: CheckOptions): Inspection {
  return { parsed, findings: requireSchema ? [noSchema(undefined, note)] : [], failures: [], schemas: [], note };
}

const isUnasked = ({ by }: SchemaChoice): boolean => by === "catalog" || by === "kind";

/** Chooses a schema for each document of a parsed text, validates and lints. */
export async function inspect(
  source: Source,
  written: Parsed,
  loader: SchemaLoader,
  options: CheckOptions,
): Promise<Inspection> {
  const parsed = await parsedWithPlaceholders(source, written);
  const choices: SchemaChoice[] = parsed.refusal ? [] : await chooseSchemas(source, parsed, loader);
  if (choices[0]?.by === "template")
    return { ...unrendered(parsed, choices[0].reason, options), unchecked: "template" };
  const documents: Checked[] = [];
  const failures = new Map<string, Inspection["failures"][number]>();
  const schemas: (Schema | undefined)[] = [];
  let schemaName: string | undefined;
  let note: string | undefined;
  let unchecked = choices.find((choice) => choice.unchecked)?.unchecked;

  for (const [index, choice] of choices.entries()) {
    const document = parsed.documents[index];
    const metaSchema = document && metaSchemaOf(document, options);
    const uri = choice.by === "assignment" ? choice.uri : (metaSchema ?? choice.uri);
    const isSchema = metaSchema !== undefined || (options.asSchema ?? false) || dialectAt(uri) !== undefined;
    let schema: Schema | undefined;
    let reported: readonly Finding[] = [];
    if (uri === undefined && choice.by !== "assignment") note ??= choice.reason || undefined;
    try {
      if (choice.failure && uri === undefined) throw choice.failure;
      schema = uri === undefined ? undefined : await openChosen(loader, choice, uri);
      if (document && !document.damaged && !hasNothingToCheck(choice, parsed, document)) {
        const validate = heedingErrata(parsed, choice, loader, (read, against) =>
          validateDocument(parsed, read, against, options, isSchema),
        );
        reported = await checkAsRead({ source, parsed, loader }, document, choice, schema, validate);
      }
      schemaName ??= schema?.name;
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      schema = undefined;
      if (isUnasked(choice) && isExcusable(error, loader)) {
        note ??= unusable(choice.reason, error, loader);
        unchecked = "unavailable";
      } else {
        schemaName ??= uri && (loader.host?.displayName?.(uri) ?? uri);
        const shown = isUnasked(choice) ? withWayOut(error) : error;
        if (!failures.has(error.message)) failures.set(error.message, { error: shown, range: choice.range?.() });
      }
    }
    schemas.push(schema);
    if (document && !document.damaged) {
      const yaml = yamlVersionOf(source, parsed, document, choice);
      documents.push({ document, schema, isSchema, reported, kind: choice.kind?.name, yaml });
    }
  }
  const found = [await lintDocuments({ source, parsed, documents, loader, options })];
  const bare = schemas.findIndex((schema, index) => !schema && choices[index]?.by !== "assignment");
  if (options.requireSchema && bare >= 0 && failures.size === 0) found.push([noSchema(parsed.documents[bare], note)]);
  // A chart's schema, or a CRD, is the project's own.
  const isSuggested = choices.some(({ by, trust }) => by === "catalog" || (by === "kind" && trust !== "document"));
  if (parsed.syntax === "toml") found.push((await import("./toml-readers.ts")).tomlReaderFindings(source, parsed));
  const findings = [syntaxProblems(parsed, schemas[0], source), ...found].flat();
  return { parsed, findings, failures: [...failures.values()], schemas, schemaName, note, unchecked, isSuggested };
}
