import { type Document, isObject, own, type Value } from "@schemafit/syntax";
import type { DialectName } from "../../model/dialect-name.ts";
import { guessDialect } from "../../schema/choose-dialect.ts";

export const hasSchemaName = (uri: string): boolean => /\.schema\.(?:json[c5]?|ya?ml|toml)$/i.test(uri);

const JSON_TYPE = /^(?:null|boolean|integer|number|string|array|object)$/;

/** Avro, dbt, Drupal and Homebridge give such names to files in schema languages of their own. */
function isJsonSchema(root: Value): boolean {
  const holds = (test: (value: Value | undefined) => boolean, ...keys: string[]): boolean =>
    keys.some((key) => test(own(root, key)));
  return (
    holds((type) => [type].flat().some((name) => typeof name === "string" && JSON_TYPE.test(name)), "type") ||
    holds((reference) => typeof reference === "string", "$ref") ||
    holds(isObject, "properties", "$defs", "definitions") ||
    holds(Array.isArray, "allOf", "anyOf", "oneOf", "enum")
  );
}

/** The meta-schema of a file such as `app.schema.json` that has no `$schema`: that of the draft it is read in. */
export function metaSchemaByName(
  uri: string,
  document: Document | undefined,
  dialect: DialectName | undefined,
): string | undefined {
  return document && hasSchemaName(uri) && isJsonSchema(document.value)
    ? guessDialect(document.value, dialect).metaSchema
    : undefined;
}
