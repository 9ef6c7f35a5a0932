import type { Document, Parsed } from "@schemafit/syntax";
import type { SchemaLoader } from "../../load/loader.ts";
import type { SchemaChoice } from "../../model/schema-choice.ts";
import type { Schema } from "../../schema/schema.ts";

/** The schema that a choice stands for; `uri` may replace the choice's own. Rejects with a `JobError`. */
export function openChosen(
  schemas: SchemaLoader,
  { trust }: Pick<SchemaChoice, "by" | "trust">,
  uri: string,
): Promise<Schema> {
  return schemas.open(uri, trust);
}

/** Tools take a YAML file without content for "no settings", which their schemas seldom say. */
export function hasNothingToCheck({ by }: SchemaChoice, { syntax }: Parsed, document: Document): boolean {
  if (by !== "catalog" || syntax !== "yaml" || document.value !== null) return false;
  const { start, end } = document.tree();
  return start === end;
}
