import applicator2019 from "ajv/dist/refs/json-schema-2019-09/meta/applicator.json";
import content2019 from "ajv/dist/refs/json-schema-2019-09/meta/content.json";
import core2019 from "ajv/dist/refs/json-schema-2019-09/meta/core.json";
import format2019 from "ajv/dist/refs/json-schema-2019-09/meta/format.json";
import metaData2019 from "ajv/dist/refs/json-schema-2019-09/meta/meta-data.json";
import validation2019 from "ajv/dist/refs/json-schema-2019-09/meta/validation.json";
import schema2019 from "ajv/dist/refs/json-schema-2019-09/schema.json";
import applicator2020 from "ajv/dist/refs/json-schema-2020-12/meta/applicator.json";
import content2020 from "ajv/dist/refs/json-schema-2020-12/meta/content.json";
import core2020 from "ajv/dist/refs/json-schema-2020-12/meta/core.json";
import format2020 from "ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json";
import metaData2020 from "ajv/dist/refs/json-schema-2020-12/meta/meta-data.json";
import unevaluated2020 from "ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json";
import validation2020 from "ajv/dist/refs/json-schema-2020-12/meta/validation.json";
import schema2020 from "ajv/dist/refs/json-schema-2020-12/schema.json";
import draft6 from "ajv/dist/refs/json-schema-draft-06.json";
import draft7 from "ajv/dist/refs/json-schema-draft-07.json";
import draft4 from "ajv-draft-04/dist/refs/json-schema-draft-04.json";
import type { JsonObject } from "../value/value.ts";
import { isUnversionedMetaSchema, metaSchemaKey } from "./dialect.ts";

// Ajv ships no copy of this one; it asks the same of a schema as its annotating twin.
const formatAssertion2020 = { ...format2020, $id: "https://json-schema.org/draft/2020-12/meta/format-assertion" };

const META_SCHEMAS = [
  [formatAssertion2020],
  [draft4, draft6, draft7],
  [schema2019, core2019, applicator2019, validation2019, metaData2019, format2019, content2019],
  [schema2020, core2020, applicator2020, unevaluated2020, validation2020, metaData2020, format2020, content2020],
].flat() as unknown as readonly JsonObject[];

const addressOf = (schema: JsonObject): string => String(schema.$id ?? schema.id).replace(/#$/, "");

/** The bundled meta-schema at any spelling of its address, with the address that it gives itself. */
export function metaSchemaAt(address: string): { uri: string; value: JsonObject } | undefined {
  if (!address.includes("json-schema.org/")) return undefined;
  const key = metaSchemaKey(isUnversionedMetaSchema(address) ? draft7.$id : address);
  const value = META_SCHEMAS.find((schema) => metaSchemaKey(addressOf(schema)) === key);
  return value && { uri: addressOf(value), value };
}
