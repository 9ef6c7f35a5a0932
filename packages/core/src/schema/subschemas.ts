import { isObject, type JsonObject, type Path, type Value } from "@schemafit/syntax";
import { keywordsWith } from "../model/keywords.ts";

/** The keywords of any draft that hold subschemas: directly or in a list, or by name in an object. */
export const SUBSCHEMA_KEYWORDS: ReadonlyMap<string, "direct" | "named"> = new Map([
  ...keywordsWith("holds", "one", "list", "one-or-list").map((keyword) => [keyword, "direct"] as const),
  ...keywordsWith("holds", "named").map((keyword) => [keyword, "named"] as const),
]);

export type RawSchema = JsonObject | boolean;

export const isRawSchema = (value: Value | undefined): value is RawSchema =>
  typeof value === "boolean" || isObject(value);

/** Visits the subschemas one level down, each with the one or two steps that lead to it. */
export function forEachSubschema(schema: JsonObject, visit: (subschema: RawSchema, steps: Path) => void): void {
  for (const keyword of Object.keys(schema)) {
    const shape = SUBSCHEMA_KEYWORDS.get(keyword);
    const held = schema[keyword];
    if (shape === "direct" && isRawSchema(held)) visit(held, [keyword]);
    else if (shape === "direct" && Array.isArray(held)) {
      for (const [index, each] of held.entries()) if (isRawSchema(each)) visit(each, [keyword, index]);
    } else if (shape === "named" && isObject(held)) {
      for (const [name, each] of Object.entries(held)) if (isRawSchema(each)) visit(each, [keyword, name]);
    }
  }
}
