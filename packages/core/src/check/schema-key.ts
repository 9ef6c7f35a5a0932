import { isObject, type Value } from "@schemafit/syntax";
import { expand, possible, requiredKeys } from "../evaluate/applicable.ts";
import type { NodeOwner } from "../schema/node.ts";

/** A root `$schema` string belongs to the tools, so it is left out unless the schema itself asks about it. */
export function withoutSchemaKey(schema: NodeOwner, value: Value): Value {
  if (!isObject(value) || typeof value.$schema !== "string") return value;
  const asks = expand([schema.root], possible).some(
    (node) => (node.property("$schema")?.raw ?? false) !== false || requiredKeys(node).includes("$schema"),
  );
  return asks ? value : Object.fromEntries(Object.entries(value).filter(([key]) => key !== "$schema"));
}
