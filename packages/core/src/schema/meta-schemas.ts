import type { JsonObject } from "@schemafit/syntax";
import { isUnversionedMetaSchema, metaSchemaKey } from "./dialect.ts";

const DRAFT_7 = "draft-07/schema";

/** A repeated `enum` value changes no verdict, so it is a warning here, and no reason to refuse a schema. */
function allowingRepeats(metaSchema: { properties: { enum: JsonObject } }): JsonObject {
  const { uniqueItems: _, ...list } = metaSchema.properties.enum;
  return { ...metaSchema, properties: { ...metaSchema.properties, enum: list } };
}

// By the path of their addresses. `require`, so that a run builds only those that it uses.
const META_SCHEMAS: Readonly<Record<string, () => JsonObject>> = {
  "draft-04/schema": () => allowingRepeats(require("ajv-draft-04/dist/refs/json-schema-draft-04.json")),
  "draft-06/schema": () => allowingRepeats(require("ajv/dist/refs/json-schema-draft-06.json")),
  [DRAFT_7]: () => allowingRepeats(require("ajv/dist/refs/json-schema-draft-07.json")),
  "draft/2019-09/schema": () => require("ajv/dist/refs/json-schema-2019-09/schema.json"),
  "draft/2019-09/meta/core": () => require("ajv/dist/refs/json-schema-2019-09/meta/core.json"),
  "draft/2019-09/meta/applicator": () => require("ajv/dist/refs/json-schema-2019-09/meta/applicator.json"),
  "draft/2019-09/meta/validation": () => require("ajv/dist/refs/json-schema-2019-09/meta/validation.json"),
  "draft/2019-09/meta/meta-data": () => require("ajv/dist/refs/json-schema-2019-09/meta/meta-data.json"),
  "draft/2019-09/meta/format": () => require("ajv/dist/refs/json-schema-2019-09/meta/format.json"),
  "draft/2019-09/meta/content": () => require("ajv/dist/refs/json-schema-2019-09/meta/content.json"),
  "draft/2020-12/schema": () => require("ajv/dist/refs/json-schema-2020-12/schema.json"),
  "draft/2020-12/meta/core": () => require("ajv/dist/refs/json-schema-2020-12/meta/core.json"),
  "draft/2020-12/meta/applicator": () => require("ajv/dist/refs/json-schema-2020-12/meta/applicator.json"),
  "draft/2020-12/meta/unevaluated": () => require("ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json"),
  "draft/2020-12/meta/validation": () => require("ajv/dist/refs/json-schema-2020-12/meta/validation.json"),
  "draft/2020-12/meta/meta-data": () => require("ajv/dist/refs/json-schema-2020-12/meta/meta-data.json"),
  "draft/2020-12/meta/format-annotation": () =>
    require("ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json"),
  "draft/2020-12/meta/content": () => require("ajv/dist/refs/json-schema-2020-12/meta/content.json"),
  // Ajv ships no copy of this one; it asks the same of a schema as its annotating twin.
  "draft/2020-12/meta/format-assertion": () => ({
    ...require("ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json"),
    $id: "https://json-schema.org/draft/2020-12/meta/format-assertion",
  }),
};

/** The bundled meta-schema at any spelling of its address, with the address that it gives itself. */
export function metaSchemaAt(address: string): { uri: string; value: JsonObject } | undefined {
  const [, path = ""] = /^json-schema\.org\/(.*)/.exec(metaSchemaKey(address)) ?? [];
  const known = isUnversionedMetaSchema(address) ? DRAFT_7 : path;
  const value = Object.hasOwn(META_SCHEMAS, known) ? META_SCHEMAS[known]?.() : undefined;
  return value && { uri: String(value.$id ?? value.id).replace(/#$/, ""), value };
}
