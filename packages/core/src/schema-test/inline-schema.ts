import { metaSchemaError } from "../explain/meta-schema-error.ts";
import { customMetaSchemaOf, dialectDefinedBy, unknownDialect } from "../schema/custom-dialect.ts";
import type { SchemaLoader } from "../schema/loader.ts";
import { settled } from "../schema/pending.ts";
import { Schema } from "../schema/schema.ts";
import { SchemaDocument } from "../schema/schema-document.ts";
import { resolveUri } from "../schema/uri.ts";
import type { Node } from "../syntax/document.ts";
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
  if (!(await metaSchema.accepts(node.value))) throw await settled(() => metaSchemaError(metaSchema, plain.document));
  if (custom === undefined) return plain;
  return new Schema(
    loader,
    new SchemaDocument(plain.document.file, dialectDefinedBy(metaSchema.document, plain.document)),
  );
}
