import { JobError } from "@schemafit/syntax";
import type { Trust } from "../model/host.ts";
import type { SchemaOptions } from "../model/options.ts";
import type { Dialect } from "./dialect.ts";
import { type Resource, SchemaDocument, type SchemaFile } from "./schema-document.ts";
import { isAbsolute, isRemote, relativeUri, resolveUri } from "./uri.ts";

export const NOT_FOUND = "load/schema-not-found";

export interface IdQuery {
  readonly uri: string;
  /** As it was written, less its fragment. */
  readonly reference: string;
  /** The schema that asks, whose neighbours are searched. */
  readonly from?: SchemaFile;
}

export interface DocumentSource {
  readonly assertsFormats: boolean;
  readonly options?: Pick<SchemaOptions, "skipFormats" | "customFormats">;
  /** The local files that have an `$id`. Throws `Pending` while it searches. */
  filesWithId?(query: IdQuery): readonly SchemaFile[] | JobError;
  /** The document, or why it cannot be had. Throws `Pending` while it loads. `inherited` is for one that names no dialect. */
  document(uri: string, trust: Trust, inherited?: Dialect): SchemaDocument | JobError;
}

/** The file that stands to a local schema as `uri` stands to that schema's `$id`. */
function fileBeside({ file, root }: SchemaDocument, reference: string, uri: string): string | undefined {
  if (isRemote(file.uri) || root.uri === file.uri) return undefined;
  const relative = relativeUri(root.uri, uri) ?? (isAbsolute(reference) ? undefined : reference);
  return relative === undefined ? undefined : resolveUri(relative, file.uri);
}

/** A path means the file there, if there is one. Any other address means first of all a local schema with that `$id`. */
export function documentAt(
  source: DocumentSource,
  query: IdQuery,
  trust: Trust,
  read: (uri: string, trust: Trust) => SchemaDocument | JobError,
): Resource | JobError {
  const { uri } = query;
  const atPath = uri.startsWith("file:") ? read(uri, trust) : undefined;
  if (atPath instanceof SchemaDocument) return atPath.root;
  if (atPath?.details.place) return atPath;
  const files = source.filesWithId?.(query) ?? [];
  if (files instanceof JobError) return files;
  const [first, rival] = files;
  if (first && !rival) {
    const document = read(first.uri, first.trust);
    return document instanceof JobError ? document : (document.resourceAt(uri) ?? document.root);
  }
  const found = atPath ?? read(uri, trust);
  if (found instanceof SchemaDocument) return found.root;
  if (!first || !rival || found.details.place) return found;
  return new JobError(`${first.name} and ${rival.name} both have that $id, and they differ`, { rule: "load/schema" });
}

/** The resource that `reference`, which resolves to `uri`, means in `from`: local files win over the network. */
export function findResource(
  source: DocumentSource,
  from: SchemaDocument,
  reference: string,
  uri: string,
): Resource | JobError {
  const { trust } = from.file;
  // The parts of an API description that lie in other files do not repeat its version.
  const inherited = from.root.dialect.api ? from.root.dialect : undefined;
  const beside = fileBeside(from, reference, uri);
  const hasExtension = /\.\w+$/.test(uri);
  for (const candidate of beside === undefined ? [] : hasExtension ? [beside] : [beside, `${beside}.json`]) {
    const found = source.document(candidate, trust, inherited);
    const isDocument = found instanceof SchemaDocument;
    // An absolute reference means the file beside only when that file claims the address.
    if (isAbsolute(reference) ? isDocument && found.root.uri === uri : isDocument || found.details.place) {
      return isDocument ? found.root : found;
    }
  }
  const read = (at: string, asker: Trust) => source.document(at, asker, inherited);
  const found = documentAt(source, { uri, reference, from: from.file }, trust, read);
  if (!(found instanceof JobError) || found.details.place || !beside || isAbsolute(reference)) return found;
  return new JobError(`there is no such file beside ${from.file.name}, and ${found.message}`, found.details);
}
