import { equal, JobError, own } from "@schemafit/syntax";
import type { Host, Trust } from "../model/host.ts";
import type { SchemaOptions } from "../model/options.ts";
import type { IdQuery } from "../schema/find-document.ts";
import { readSchemaFile } from "../schema/read-schema-file.ts";
import type { SchemaDocument, SchemaFile } from "../schema/schema-document.ts";
import { isAbsolute, splitFragment } from "../schema/uri.ts";

/** From the last part of an `$id` to the files whose text has such an `$id`. */
type Hints = Map<string, string[]>;

/** A folder with more files is one of data, and there only the files with `schema` in their names are read. */
const MOST_NEIGHBOURS = 2000;

const WRITTEN_ID = /\$id["']?\s*[:=]\s*["']?([^\s"',#}]+)/g;
const WRITTEN_DRAFT_4_ID = /\bid["']?\s*[:=]\s*["']?([^\s"',#}]+)/g;

/** What stays the same however an address is resolved or escaped. */
const lastPart = (address: string): string =>
  splitFragment(`#${address.split(/[\\/]+/).findLast(Boolean) ?? ""}`)[1].toLowerCase();

const unlessBroken = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error) => (error instanceof JobError ? undefined : Promise.reject(error)));

/** Without a base address, `"$id": "person"` is a plain name, which means the same in every folder. */
function hasId(document: SchemaDocument, { uri, reference }: IdQuery): boolean {
  const id = own(document.file.value, document.root.dialect.idKeyword);
  const isNamed = typeof id === "string" && !isAbsolute(reference) && splitFragment(id)[0] === reference;
  return isNamed || document.resourceAt(uri) !== undefined;
}

/** Finds local schemas by `$id`. A file is parsed only if its text has an `$id` that ends like the wanted one. */
export class IdIndex {
  readonly #hints = new Map<string, Promise<Hints>>();

  constructor(
    private readonly host: Host,
    private readonly options: SchemaOptions,
    private readonly documentOn: (file: SchemaFile) => SchemaDocument,
  ) {}

  /** The files with the `$id`, less copies: those that the user named, or else those beside the one that asks. */
  async filesWith(query: IdQuery): Promise<SchemaFile[]> {
    const named: SchemaFile[] = [];
    for (const place of this.options.refs ?? []) named.push(...(await this.#search(place, "user", true, query)));
    const { from } = query;
    const looksBeside = named.length === 0 && from?.uri.startsWith("file:") && from.trust !== "remote";
    const files =
      from && looksBeside ? await this.#search(new URL(".", from.uri).href, from.trust, false, query) : named;
    return files.filter((file, index) => files.findIndex(({ value }) => equal(value, file.value)) === index);
  }

  async #search(place: string, trust: Trust, isNamed: boolean, query: IdQuery): Promise<SchemaFile[]> {
    const key = `${trust} ${isNamed} ${place}`;
    const hints = this.#hints.get(key) ?? this.#scan(place, trust, isNamed);
    this.#hints.set(key, hints);
    const found: SchemaFile[] = [];
    for (const uri of (await hints).get(lastPart(query.uri)) ?? []) {
      const file = await unlessBroken(readSchemaFile(this.host, uri, trust));
      if (file && hasId(this.documentOn(file), query)) found.push(file);
    }
    return found;
  }

  async #scan(place: string, trust: Trust, isNamed: boolean): Promise<Hints> {
    const { host, options } = this;
    const listed = await host.listFiles?.(place, trust, isNamed);
    if (!listed && isNamed) {
      const message = `${host.displayName?.(place) ?? place}, named by --ref or "refs", is no local file or folder`;
      throw new JobError(message, { rule: "load/schema" });
    }
    const readsAll = isNamed || (listed?.length ?? 0) <= MOST_NEIGHBOURS;
    const hints: Hints = new Map();
    for (const uri of listed ?? []) {
      if (!readsAll && !lastPart(uri).includes("schema")) continue;
      const text = (await unlessBroken(host.readSchema(uri, trust)))?.text ?? "";
      const written = options.dialect === "draft4" || text.includes("draft-04") ? WRITTEN_DRAFT_4_ID : WRITTEN_ID;
      for (const part of new Set(Array.from(text.matchAll(written), ([, id = ""]) => lastPart(id)))) {
        const files = hints.get(part) ?? [];
        files.push(uri);
        hints.set(part, files);
      }
    }
    return hints;
  }
}
