import { type Document, isObject, type Parsed } from "@schemafit/syntax";
import { SchemaLoader } from "../../load/loader.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import type { Schema } from "../../schema/schema.ts";
import type { SchemaFile } from "../../schema/schema-document.ts";
import type { Erratum } from "./errata/errata.ts";

const correctingLoaders = new WeakMap<SchemaLoader, SchemaLoader>();
const errataByRoot = new WeakMap<object, readonly Erratum[]>();

/** Nobody named the schema: it came from a catalog, or with the file's kind. */
const isSuggested = (by: SchemaChoice["by"]): boolean => by === "catalog" || by === "kind";

async function withErrata(file: SchemaFile): Promise<SchemaFile> {
  const { applyErrata } = await import("./errata/errata.ts");
  if (isObject(file.value)) errataByRoot.set(file.value, applyErrata(file.uri, file.value));
  return file;
}

/** The loader for the schemas that catalogs suggest. It has copies of its own: whoever names a schema gets it as written. */
export function catalogLoader(schemas: SchemaLoader): SchemaLoader {
  const loader = correctingLoaders.get(schemas) ?? new SchemaLoader(schemas.host, schemas.options, withErrata);
  correctingLoaders.set(schemas, loader);
  return loader;
}

/** The schema that a choice stands for; `uri` may replace the choice's own. Rejects with a `JobError`. */
export function openChosen(
  schemas: SchemaLoader,
  { by, trust }: Pick<SchemaChoice, "by" | "trust">,
  uri: string,
): Promise<Schema> {
  return (isSuggested(by) ? catalogLoader(schemas) : schemas).open(uri, trust);
}

/** The errata in force in a schema's own document. */
export function errataOf({ document: { file } }: Schema): readonly Erratum[] {
  return (isObject(file.value) && errataByRoot.get(file.value)) || [];
}

/** Tools take a YAML file without content for "no settings", which their schemas seldom say. */
export function hasNothingToCheck({ by }: SchemaChoice, { syntax }: Parsed, document: Document): boolean {
  if (!isSuggested(by) || syntax !== "yaml" || document.value !== null) return false;
  const { start, end } = document.tree();
  return start === end;
}
