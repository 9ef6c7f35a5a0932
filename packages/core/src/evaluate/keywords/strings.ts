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
  const { assertsFormats, options: { skipFormats, customFormats = {} } = {} } = node.schema.source;
  if (!(assertsFormats || node.dialect.assertsFormats) || skipFormats?.includes(name)) return undefined;
  const test = Object.hasOwn(customFormats, name) ? customFormats[name] : undefined;
  if (!test) return formatNamed(name, node.dialect.name);
  return { test: (text) => test(text), noun: `text in the format ${JSON.stringify(name)}`, example: "" };
}

export const format: Prepare<"string"> = (_raw, schema) => {
  const known = assertedFormat(schema);
  return known && ((value, _run, _seen, facts) => known.test(value) || fail(facts));
};
