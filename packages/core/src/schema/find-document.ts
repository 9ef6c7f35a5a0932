import { JobError } from "@schemafit/syntax";
import type { Trust } from "../model/host.ts";
import type { Dialect } from "./dialect.ts";
import { SchemaDocument } from "./schema-document.ts";
import { isAbsolute, isRemote, relativeUri, resolveUri } from "./uri.ts";

export const NOT_FOUND = "load/schema-not-found";

export interface DocumentSource {
  readonly assertsFormats: boolean;
  /** The document, or why it cannot be had. Throws `Pending` while it loads. `inherited` is for one that names no dialect. */
  document(uri: string, trust: Trust, inherited?: Dialect): SchemaDocument | JobError;
}

/** The file that stands to a local schema as `uri` stands to that schema's `$id`. */
function fileBeside({ file, root }: SchemaDocument, reference: string, uri: string): string | undefined {
  if (isRemote(file.uri) || root.uri === file.uri) return undefined;
  const relative = relativeUri(root.uri, uri) ?? (isAbsolute(reference) ? undefined : reference);
  return relative === undefined ? undefined : resolveUri(relative, file.uri);
}

/** The document that `reference`, which resolves to `uri`, means in `from`: local files win over the network. */
export function findDocument(
  source: DocumentSource,
  from: SchemaDocument,
  reference: string,
  uri: string,
): SchemaDocument | JobError {
  const { trust } = from.file;
  // The parts of an API description that lie in other files do not repeat its version.
  const inherited = from.root.dialect.api ? from.root.dialect : undefined;
  const beside = fileBeside(from, reference, uri);
  const hasExtension = /\.\w+$/.test(uri);
  for (const candidate of beside === undefined ? [] : hasExtension ? [beside] : [beside, `${beside}.json`]) {
    const found = source.document(candidate, trust, inherited);
    const isDocument = found instanceof SchemaDocument;
    // An absolute reference means the file beside only when that file claims the address.
    if (isAbsolute(reference) ? isDocument && found.root.uri === uri : isDocument || found.details.place) return found;
  }
  const found = source.document(uri, trust, inherited);
  if (found instanceof SchemaDocument || found.details.place || !beside || isAbsolute(reference)) return found;
  return new JobError(`there is no such file beside ${from.file.name}, and ${found.message}`, found.details);
}
