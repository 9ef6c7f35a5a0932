import { JobError, own, type Value } from "@schemafit/syntax";
import { Evaluation } from "../evaluate/evaluation.ts";
import type { Host, Trust } from "../model/host.ts";
import type { SchemaOptions } from "../model/options.ts";
import { customMetaSchemaOf, dialectDefinedBy, unknownDialect } from "../schema/custom-dialect.ts";
import type { Dialect } from "../schema/dialect.ts";
import { documentAt, type IdQuery } from "../schema/find-document.ts";
import { openApiDialectAt } from "../schema/openapi/dialects.ts";
import { Pending, settled } from "../schema/pending.ts";
import { readSchemaFile } from "../schema/read-schema-file.ts";
import { Schema } from "../schema/schema.ts";
import { SchemaDocument, type SchemaFile } from "../schema/schema-document.ts";
import { resolveUri, splitFragment } from "../schema/uri.ts";
import { GivenSchemas } from "./given-schemas.ts";
import type { IdIndex } from "./id-index.ts";
import { repeatedEnumWarning } from "./repeated-enum.ts";
import { isWellFormed } from "./well-formed.ts";

type Loaded = SchemaDocument | JobError;

const LONGEST_META_SCHEMA_CHAIN = 8;

/** The result of each piece of work, which is started once. */
class Results<T> {
  readonly #known = new Map<string, T | JobError | Promise<unknown>>();

  /** Throws `Pending` until the work has ended. */
  get(key: string, start: () => Promise<T>): T | JobError {
    let result = this.#known.get(key);
    if (result === undefined) {
      const failure = (error: unknown) => (error instanceof JobError ? error : Promise.reject(error));
      result = start()
        .catch(failure)
        .then((value) => this.#known.set(key, value));
      this.#known.set(key, result);
    }
    if (result instanceof Promise) throw new Pending([result]);
    return result;
  }
}

/** Reads each schema document once, and opens schemas on them. Without a host it knows only what `add` gives it. */
export class SchemaLoader extends GivenSchemas {
  readonly #documents = new Results<SchemaDocument>();
  readonly #filesById = new Results<readonly SchemaFile[]>();
  #ids: Promise<IdIndex> | undefined;

  constructor(
    readonly host: Host | undefined,
    options: SchemaOptions = {},
    /** Gives the file to use in place of one that was read. */
    readonly revise?: (file: SchemaFile) => Promise<SchemaFile>,
  ) {
    super(options);
  }

  /** The schema at an absolute address, which may have a fragment. Rejects with a `JobError`. */
  open(uri: string, trust: Trust = "user"): Promise<Schema> {
    return settled(() => this.opened(uri, trust));
  }

  override fromValue(value: Value, file: Partial<SchemaFile> = {}): Schema {
    // With a host, a custom meta-schema has to be read first, which `open` does.
    return this.host ? new Schema(this, this.documentOn(value, file)) : super.fromValue(value, file);
  }

  /** `chain` counts the meta-schemas that led here. Each link is read apart, so that a loop does not wait for itself. */
  override document(uri: string, trust: Trust, inherited?: Dialect, chain = 0): Loaded {
    const { host } = this;
    if (!host || this.given(uri)) return super.document(uri, trust);
    const key = `${chain} ${trust} ${inherited?.api ?? ""} ${uri}`;
    return this.#documents.get(key, () => this.#read(host, uri, trust, chain, inherited));
  }

  filesWithId(query: IdQuery): readonly SchemaFile[] | JobError {
    const { host, options } = this;
    const { uri, reference, from } = query;
    const hasPlaces = options.refs?.length || from?.uri.startsWith("file:");
    if (!host?.listFiles || !hasPlaces || this.given(uri)) return [];
    return this.#filesById.get(`${from?.trust} ${from?.uri} ${uri} ${reference}`, async () => {
      const documentOn = (file: SchemaFile): SchemaDocument => this.documentOn(file.value, file);
      this.#ids ??= import("./id-index.ts").then(({ IdIndex }) => new IdIndex(host, options, documentOn));
      return (await this.#ids).filesWith(query);
    });
  }

  protected override rootDocument(uri: string, trust: Trust): Loaded {
    if (uri.startsWith("file:")) return this.document(uri, trust);
    const found = documentAt(this, { uri, reference: uri }, trust, (at, asker) => this.document(at, asker));
    if (found instanceof JobError) return found;
    const { document, pointer } = found;
    if (pointer === "") return document;
    return new JobError(`${uri} is the $id of a part of ${document.file.name}`, {
      rule: "load/schema",
      help: `name it as ${document.file.name}#${pointer}`,
    });
  }

  async #read(host: Host, uri: string, trust: Trust, chain: number, inherited?: Dialect): Promise<SchemaDocument> {
    const read = await readSchemaFile(host, uri, trust);
    const file = this.revise ? await this.revise(read) : read;
    const plain = this.documentOn(file.value, file, inherited);
    const metaSchema = await settled(() => this.#customMetaSchema(plain, chain));
    const document = metaSchema ? new SchemaDocument(file, dialectDefinedBy(metaSchema, plain)) : plain;
    // In a remote schema, a flaw that no value reaches is not the user's problem.
    if (file.trust === "remote" || Array.isArray(file.value)) return document;
    const { dialect } = document.root;
    // No meta-schema of a draft describes an API description, or a file of its parts.
    if (dialect.api && !openApiDialectAt(own(file.value, "$schema"))) return document;
    if (!metaSchema && !dialect.api && isWellFormed(file.value, dialect.name)) return document;
    const judge = metaSchema ? new Schema(this, metaSchema) : this.opened(dialect.metaSchema);
    if (await settled(() => new Evaluation().accepts(judge.root, file.value))) {
      const warning = repeatedEnumWarning(document);
      if (warning) host.notice?.(`warning: ${warning}`, `repeated enum ${uri}`);
      return document;
    }
    const { metaSchemaError } = await import("../explain/meta-schema-error.ts");
    throw await settled(() => metaSchemaError(judge, document));
  }

  #customMetaSchema(document: SchemaDocument, chain: number): SchemaDocument | undefined {
    const { file } = document;
    const named = customMetaSchemaOf(document);
    if (named === undefined || chain >= LONGEST_META_SCHEMA_CHAIN) return undefined;
    const [reference] = splitFragment(named);
    const uri = resolveUri(reference, file.uri);
    if (uri === undefined || /^https?:\/\/json-schema\.org\//.test(named)) throw unknownDialect(document, named);
    const read = (at: string, trust: Trust): Loaded => this.document(at, trust, undefined, chain + 1);
    const found = documentAt(this, { uri, reference, from: file }, file.trust, read);
    if (found instanceof JobError) throw unknownDialect(document, named, found);
    return found.document;
  }
}
