import { JobError, own, type Value } from "@schemafit/syntax";
import { Evaluation } from "../evaluate/evaluation.ts";
import type { Host, Trust } from "../model/host.ts";
import type { SchemaOptions } from "../model/options.ts";
import { guessDialect } from "../schema/choose-dialect.ts";
import { customMetaSchemaOf, dialectDefinedBy, unknownDialect } from "../schema/custom-dialect.ts";
import { type Dialect, dialectAt } from "../schema/dialect.ts";
import { type DocumentSource, NOT_FOUND } from "../schema/find-document.ts";
import { metaSchemaAt } from "../schema/meta-schemas.ts";
import { apiDialectOf, openApiDialectAt } from "../schema/openapi/dialects.ts";
import { refuseUnlessSchema } from "../schema/openapi/refusal.ts";
import { Pending, settled } from "../schema/pending.ts";
import { readSchemaFile } from "../schema/read-schema-file.ts";
import { Schema } from "../schema/schema.ts";
import { SchemaDocument, type SchemaFile } from "../schema/schema-document.ts";
import { resolveUri, splitFragment } from "../schema/uri.ts";
import { repeatedEnumWarning } from "./repeated-enum.ts";

type Loaded = SchemaDocument | JobError;

const LONGEST_META_SCHEMA_CHAIN = 8;

/** Reads each schema document once, and opens schemas on them. Without a host it knows only what `add` gives it. */
export class SchemaLoader implements DocumentSource {
  readonly assertsFormats: boolean;
  readonly #given = new Map<string, SchemaDocument>();
  readonly #loads = new Map<string, Loaded | Promise<Loaded>>();
  readonly #schemas = new Map<string, Schema>();

  constructor(
    readonly host: Host | undefined,
    readonly options: SchemaOptions = {},
    /** Gives the file to use in place of one that was read. */
    readonly revise?: (file: SchemaFile) => Promise<SchemaFile>,
  ) {
    this.assertsFormats = options.formats !== false;
  }

  /** The schema at an absolute address, which may have a fragment. Rejects with a `JobError`. */
  open(uri: string, trust: Trust = "user"): Promise<Schema> {
    return settled(() => this.opened(uri, trust));
  }

  /** Like `open`, but throws `Pending` while the document loads. */
  opened(uri: string, trust: Trust = "user"): Schema {
    const key = `${trust} ${uri}`;
    let schema = this.#schemas.get(key);
    if (!schema) {
      const [address, fragment] = splitFragment(uri);
      const document = this.document(address, trust);
      if (document instanceof JobError) throw document;
      schema = new Schema(this, document, fragment);
      refuseUnlessSchema(schema.root.site);
      this.#schemas.set(key, schema);
    }
    return schema;
  }

  /** A schema on a value that is at hand; it is not held to its meta-schema, and other schemas cannot reach it. */
  fromValue(value: Value, file: Partial<SchemaFile> = {}, inherited?: Dialect): Schema {
    const { uri = "schemafit:/schema", name = uri, trust = "user", source } = file;
    const written = own(value, "$schema");
    const declared = apiDialectOf(value) ?? dialectAt(written) ?? openApiDialectAt(written);
    const dialect =
      declared ?? (written === undefined ? inherited : undefined) ?? guessDialect(value, this.options.dialect);
    const document = new SchemaDocument({ uri, name, value, trust, source }, dialect);
    const named = customMetaSchemaOf(document);
    // With a host, a custom meta-schema has to be read first, which `open` does.
    if (this.host || named === undefined) return new Schema(this, document);
    const metaSchema = this.#given.get(resolveUri(splitFragment(named)[0], uri) ?? named);
    if (!metaSchema) throw unknownDialect(document, named);
    return new Schema(this, new SchemaDocument(document.file, dialectDefinedBy(metaSchema, document)));
  }

  /** Makes a value the document at `uri`, for references to find. */
  add(uri: string, value: Value, name = uri): SchemaDocument {
    const { document } = this.fromValue(value, { uri, name });
    this.#given.set(uri, document).set(document.root.uri, document);
    return document;
  }

  document(uri: string, trust: Trust, inherited?: Dialect): Loaded {
    const load = this.#load(uri, trust, 0, inherited);
    if (load instanceof Promise) throw new Pending([load]);
    return load;
  }

  #load(uri: string, trust: Trust, chain: number, inherited?: Dialect): Loaded | Promise<Loaded> {
    const bundled = metaSchemaAt(uri);
    const given = this.#given.get(bundled?.uri ?? uri) ?? (bundled && this.add(bundled.uri, bundled.value));
    if (given) return given;
    if (!this.host) return new JobError(`the schema ${uri} was not given`, { rule: NOT_FOUND });
    // A link in a chain of meta-schemas is read apart, so that a loop ends instead of waiting for itself.
    const key = `${chain} ${trust} ${inherited?.api ?? ""} ${uri}`;
    let load = this.#loads.get(key);
    if (!load) {
      const keep = (loaded: Loaded): Loaded => {
        this.#loads.set(key, loaded);
        return loaded;
      };
      load = this.#read(this.host, uri, trust, chain, inherited).then(keep, (error: unknown) => {
        if (error instanceof JobError) return keep(error);
        throw error;
      });
      this.#loads.set(key, load);
    }
    return load;
  }

  async #read(host: Host, uri: string, trust: Trust, chain: number, inherited?: Dialect): Promise<SchemaDocument> {
    const read = await readSchemaFile(host, uri, trust);
    const file = this.revise ? await this.revise(read) : read;
    const plain = this.fromValue(file.value, file, inherited).document;
    const metaSchema = await this.#customMetaSchema(plain, chain);
    const document = metaSchema ? new SchemaDocument(file, dialectDefinedBy(metaSchema, plain)) : plain;
    // In a remote schema, a flaw that no value reaches is not the user's problem.
    if (file.trust === "remote" || Array.isArray(file.value)) return document;
    // No meta-schema of a draft describes an API description, or a file of its parts.
    if (document.root.dialect.api && !openApiDialectAt(own(file.value, "$schema"))) return document;
    const judge = metaSchema ? new Schema(this, metaSchema) : this.opened(document.root.dialect.metaSchema);
    if (await settled(() => new Evaluation().accepts(judge.root, file.value))) {
      const warning = repeatedEnumWarning(document);
      if (warning) host.notice?.(`warning: ${warning}`, `repeated enum ${uri}`);
      return document;
    }
    const { metaSchemaError } = await import("../explain/meta-schema-error.ts");
    throw await settled(() => metaSchemaError(judge, document));
  }

  async #customMetaSchema(document: SchemaDocument, chain: number): Promise<SchemaDocument | undefined> {
    const { uri, trust } = document.file;
    const named = customMetaSchemaOf(document);
    if (named === undefined || chain >= LONGEST_META_SCHEMA_CHAIN) return undefined;
    const address = resolveUri(splitFragment(named)[0], uri);
    const isDraft = /^https?:\/\/json-schema\.org\//.test(named);
    const loaded = address === undefined || isDraft ? undefined : await this.#load(address, trust, chain + 1);
    if (loaded instanceof SchemaDocument) return loaded;
    throw unknownDialect(document, named, loaded);
  }
}
