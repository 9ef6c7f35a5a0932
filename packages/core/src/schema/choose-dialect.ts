import { isObject, type JsonObject, type Value } from "@schemafit/syntax";
import type { DialectName } from "../model/dialect-name.ts";
import { DIALECTS, type Dialect } from "./dialect.ts";
import { forEachSubschema } from "./subschemas.ts";

const SINCE_2019 = ["unevaluatedProperties", "unevaluatedItems", "dependentRequired", "dependentSchemas", "$anchor"];

/** The dialect of a schema without `$schema`: the default, unless it plainly uses an older draft's forms. */
export function guessDialect(root: Value, fallback: DialectName = "2020-12"): Dialect {
  const uses = { draft4: false, listItems: false, fragmentId: false, recursive: false, since2019: false };
  const queue: JsonObject[] = isObject(root) ? [root] : [];
  for (const schema of queue) {
    uses.draft4 ||= typeof schema.exclusiveMinimum === "boolean" || typeof schema.exclusiveMaximum === "boolean";
    uses.listItems ||= Array.isArray(schema.items);
    uses.fragmentId ||= typeof schema.$id === "string" && /#./.test(schema.$id);
    uses.recursive ||= typeof schema.$recursiveRef === "string";
    uses.since2019 ||= SINCE_2019.some((keyword) => keyword in schema);
    forEachSubschema(schema, (subschema) => isObject(subschema) && queue.push(subschema));
  }
  if (uses.draft4) return DIALECTS.draft4;
  if (fallback !== "2020-12") return DIALECTS[fallback];
  if (uses.recursive || (uses.listItems && uses.since2019)) return DIALECTS["2019-09"];
  return uses.listItems || uses.fragmentId ? DIALECTS.draft7 : DIALECTS[fallback];
}
