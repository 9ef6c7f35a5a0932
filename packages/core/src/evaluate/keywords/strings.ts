import { type Format, formatNamed } from "../../schema/formats/formats.ts";
import { metaSchemaAt } from "../../schema/meta-schemas.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { fail, type Prepare } from "../keyword.ts";

export const pattern: Prepare<"string"> = (raw, schema) => {
  if (typeof raw !== "string") throw schema.broken("pattern", "pattern must be a string");
  const expression = schema.pattern(raw, "pattern");
  return (value, _run, _seen, facts) => expression.test(value) || fail(facts);
};

/** The format that a subschema asserts. The meta-schemas assert none: working schemas often break those. */
export function assertedFormat(node: SchemaNode): Format | undefined {
  const name = node.get("format");
  if (typeof name !== "string" || metaSchemaAt(node.site.resource.document.file.uri)) return undefined;
  const isAsserted = node.schema.source.assertsFormats || node.dialect.assertsFormats;
  return isAsserted ? formatNamed(name, node.dialect.name) : undefined;
}

export const format: Prepare<"string"> = (_raw, schema) => {
  const known = assertedFormat(schema);
  return known && ((value, _run, _seen, facts) => known.test(value) || fail(facts));
};
