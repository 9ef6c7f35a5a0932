import { metaSchemaError } from "@schemafit/core/explain";
import { Evaluation, GivenSchemas, resolveUri, type Schema, splitFragment } from "@schemafit/core/schema";
import { isObject, type Value } from "@schemafit/syntax";
import { loaderOptions } from "./options.ts";
import type { SchemaOptions } from "./types.ts";

const ROOT_URI = "schemafit:/";

/** Opens a schema beside the `others` that it may refer to, and holds each to its meta-schema. */
export function prepare(root: Value, others: Value, options: SchemaOptions): Schema {
  const loader = new GivenSchemas(loaderOptions(options));
  const given = Object.entries(isObject(others) ? others : {}).map(([name, value]) =>
    loader.add(resolveUri(splitFragment(name)[0], ROOT_URI) ?? name, value, name),
  );
  const schema = loader.fromValue(root, { uri: ROOT_URI, name: "" });
  for (const document of [schema.document, ...given]) {
    const metaSchema = loader.opened(document.root.dialect.metaSchema);
    if (!new Evaluation().accepts(metaSchema.root, document.file.value)) throw metaSchemaError(metaSchema, document);
  }
  return schema;
}
