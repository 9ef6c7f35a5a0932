import { metaSchemaError } from "@schemafit/core/explain";
import {
  customMetaSchemaOf,
  dialectDefinedBy,
  isValid,
  resolveUri,
  Schema,
  SchemaDocument,
  type SchemaLoader,
  settled,
  unknownDialect,
} from "@schemafit/core/schema";
import type { Node } from "@schemafit/syntax";
import { documentAt, type TestText } from "./example.ts";

/** A schema written inside a test file, held to its meta-schema like one in a file of its own. */
export async function inlineSchema(node: Node, { uri, file, parsed }: TestText, loader: SchemaLoader): Promise<Schema> {
  const plain = loader.fromValue(node.value, {
    uri,
    name: file,
    source: { text: parsed.text, document: documentAt(node) },
  });
  const custom = customMetaSchemaOf(plain.document);
  const address = custom === undefined ? plain.root.dialect.metaSchema : resolveUri(custom, uri);
  if (address === undefined) throw unknownDialect(plain.document, String(custom));
  const metaSchema = await loader.open(address);
  if (!(await isValid(metaSchema.root, node.value)))
    throw await settled(() => metaSchemaError(metaSchema, plain.document));
  if (custom === undefined) return plain;
  return new Schema(
    loader,
    new SchemaDocument(plain.document.file, dialectDefinedBy(metaSchema.document, plain.document)),
  );
}
