import { asYaml11, type Document, isObject, type Parsed, type Value } from "@schemafit/syntax";
import type { Validate } from "../../kinds/kind.ts";
import { SchemaLoader } from "../../load/loader.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Erratum } from "./errata/data.ts";
import { publishedPointer } from "./errata/published-pointer.ts";

interface Corrections {
  readonly loader: SchemaLoader;
  /** The schemas that errata have changed, by the name that findings give them. */
  readonly corrected: ReadonlyMap<string, Value>;
}

const corrections = new WeakMap<SchemaLoader, Corrections>();
const errataByRoot = new WeakMap<object, readonly Erratum[]>();

/** Nobody named the schema: it came from a catalog, or with the file's kind. */
const isSuggested = (by: SchemaChoice["by"]): boolean => by === "catalog" || by === "kind";

function correcting({ host, options }: SchemaLoader): Corrections {
  const corrected = new Map<string, Value>();
  const loader = new SchemaLoader(host, options, async (file) => {
    const { applyErrata, errataOfParts } = await import("./errata/errata.ts");
    if (!isObject(file.value)) return file;
    const applied = applyErrata(file.uri, file.value);
    if (applied.length > 0) corrected.set(file.name, file.value);
    errataByRoot.set(file.value, [...applied, ...errataOfParts(file.uri)]);
    return file;
  });
  return { loader, corrected };
}

/** The loader for the schemas that catalogs suggest. It has copies of its own: whoever names a schema gets it as written. */
export function catalogLoader(schemas: SchemaLoader): SchemaLoader {
  const own = corrections.get(schemas) ?? correcting(schemas);
  corrections.set(schemas, own);
  return own.loader;
}

/** The schema that a choice stands for; `uri` may replace the choice's own. Rejects with a `JobError`. */
export function openChosen(
  schemas: SchemaLoader,
  { by, trust }: Pick<SchemaChoice, "by" | "trust">,
  uri: string,
): Promise<Schema> {
  return (isSuggested(by) ? catalogLoader(schemas) : schemas).open(uri, trust);
}

/** The errata in force in a schema and its known parts. */
export function errataOf({ document: { file } }: Schema): readonly Erratum[] {
  return (isObject(file.value) && errataByRoot.get(file.value)) || [];
}

/**
 * Where an erratum says that the tool takes `yes` and `off` for booleans, only what is wrong in both readings counts:
 * such a schema often lists `off` as text in one place and wants a boolean in the next.
 */
async function inBothReadings(parsed: Parsed, document: Document, schema: Schema, validate: Validate) {
  const findings = await validate(document, schema);
  const applies = findings.length > 0 && errataOf(schema).some(({ changes }) => changes.some(({ yaml11 }) => yaml11));
  const reread = applies && parsed.syntax === "yaml" ? asYaml11(document, parsed.text) : document;
  if (reread === document) return findings;
  const remaining = new Set((await validate(reread, schema)).map(({ range }) => range.start));
  return findings.filter(({ range }) => remaining.has(range.start));
}

/** `validate`, with the errata that are about reading, and with findings that point into the schema as published. */
export function heedingErrata(
  parsed: Parsed,
  { by }: SchemaChoice,
  schemas: SchemaLoader,
  validate: Validate,
): Validate {
  if (!isSuggested(by)) return validate;
  return async (document, schema) =>
    (await inBothReadings(parsed, document, schema, validate)).map((finding) => {
      const [name = "", pointer = ""] = finding.schemaLocation?.split(/#(.*)/) ?? [];
      const root = corrections.get(schemas)?.corrected.get(name);
      return root ? { ...finding, schemaLocation: `${name}#${publishedPointer(root, pointer)}` } : finding;
    });
}

/** Tools take a YAML file without content for "no settings", which their schemas seldom say. */
export function hasNothingToCheck({ by }: SchemaChoice, { syntax }: Parsed, document: Document): boolean {
  if (!isSuggested(by) || syntax !== "yaml" || document.value !== null) return false;
  const { start, end } = document.tree();
  return start === end;
}
