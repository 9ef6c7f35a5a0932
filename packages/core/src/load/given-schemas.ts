import { JobError, own, type Value } from "@schemafit/syntax";
import type { Trust } from "../model/host.ts";
import type { SchemaOptions } from "../model/options.ts";
import { guessDialect } from "../schema/choose-dialect.ts";
import { customMetaSchemaOf, dialectDefinedBy, unknownDialect } from "../schema/custom-dialect.ts";
import { type Dialect, dialectAt } from "../schema/dialect.ts";
import { type DocumentSource, NOT_FOUND } from "../schema/find-document.ts";
import { metaSchemaAt } from "../schema/meta-schemas.ts";
import { apiDialectOf, openApiDialectAt } from "../schema/openapi/dialects.ts";
import { refuseUnlessSchema } from "../schema/openapi/refusal.ts";
import { Schema } from "../schema/schema.ts";
import { SchemaDocument, type SchemaFile } from "../schema/schema-document.ts";
import { resolveUri, splitFragment } from "../schema/uri.ts";

/** Opens schemas on the meta-schemas and on the values that `add` gives it. It reads and parses nothing. */
export class GivenSchemas implements DocumentSource {
  readonly assertsFormats: boolean;
  readonly #given = new Map<string, SchemaDocument>();
  readonly #schemas = new Map<string, Schema>();

  constructor(readonly options: SchemaOptions = {}) {
    this.assertsFormats = options.formats !== false;
  }

  /** The schema at an absolute address, which may have a fragment. Throws a `JobError`, or `Pending` while it loads. */
  opened(uri: string, trust: Trust = "user"): Schema {
    const key = `${trust} ${uri}`;
    let schema = this.#schemas.get(key);
    if (!schema) {
      const [address, fragment] = splitFragment(uri);
      const document = this.rootDocument(address, trust);
      if (document instanceof JobError) throw document;
      schema = new Schema(this, document, fragment);
      refuseUnlessSchema(schema.root.site);
      this.#schemas.set(key, schema);
    }
    return schema;
  }

  /** A schema on a value that is at hand; it is not held to its meta-schema, and other schemas cannot reach it. */
  fromValue(value: Value, file: Partial<SchemaFile> = {}): Schema {
    const document = this.documentOn(value, file);
    const named = customMetaSchemaOf(document);
    if (named === undefined) return new Schema(this, document);
    const metaSchema = this.#given.get(resolveUri(splitFragment(named)[0], document.file.uri) ?? named);
    if (!metaSchema) throw unknownDialect(document, named);
    return new Schema(this, new SchemaDocument(document.file, dialectDefinedBy(metaSchema, document)));
  }

  /** Makes a value the document at `uri`, for references to find. */
  add(uri: string, value: Value, name = uri): SchemaDocument {
    const { document } = this.fromValue(value, { uri, name });
    this.#given.set(uri, document).set(document.root.uri, document);
    return document;
  }

  document(uri: string, _trust: Trust): SchemaDocument | JobError {
    return this.given(uri) ?? new JobError(`the schema ${uri} was not given`, { rule: NOT_FOUND });
  }

  protected rootDocument(uri: string, trust: Trust): SchemaDocument | JobError {
    return this.document(uri, trust);
  }

  protected given(uri: string): SchemaDocument | undefined {
    const bundled = metaSchemaAt(uri);
    return this.#given.get(bundled?.uri ?? uri) ?? (bundled && this.add(bundled.uri, bundled.value));
  }

  /** A value in the dialect that it declares, inherits or seems to have; a custom meta-schema is not yet heeded. */
  protected documentOn(value: Value, file: Partial<SchemaFile>, inherited?: Dialect): SchemaDocument {
    const { uri = "schemafit:/schema", name = uri, trust = "user", source } = file;
    const written = own(value, "$schema");
    const declared = apiDialectOf(value) ?? dialectAt(written) ?? openApiDialectAt(written);
    const dialect =
      declared ?? (written === undefined ? inherited : undefined) ?? guessDialect(value, this.options.dialect);
    return new SchemaDocument({ uri, name, value, trust, source }, dialect);
  }
}
