import type { Assignment, Source } from "../check/options.ts";
import type { Trust } from "../host.ts";
import type { SchemaLoader } from "../schema/loader.ts";
import { resolveUri } from "../schema/uri.ts";
import type { Document, Parsed } from "../syntax/document.ts";
import type { Range } from "../text/range.ts";
import { equal } from "../value/equal.ts";
import { parsePointer, valueAt } from "../value/pointer.ts";
import { ownWords } from "./own-word.ts";

/** Which schema a document gets, and why; without a `uri`, why it gets none. */
export interface Choice {
  readonly uri?: string;
  readonly trust: Trust;
  readonly by: "assignment" | "document" | "catalog" | "nothing";
  readonly reason: string;
  /** Where the file itself names the schema. */
  range?(): Range;
}

const NOTHING: Choice = { trust: "user", by: "nothing", reason: "" };

function holds({ when = {} }: Assignment, document: Document | undefined): boolean {
  return Object.entries(when).every(([key, values]) => {
    const actual = document && valueAt(document.value, key.startsWith("/") ? parsePointer(key) : [key]);
    return values.some((value) => equal(value, actual));
  });
}

async function fromCatalogs(source: Omit<Source, "text">, _parsed: Parsed, _schemas: SchemaLoader): Promise<Choice> {
  const [only, rival] = (await source.candidates?.()) ?? [];
  if (!only || rival || only.broad) return NOTHING;
  return { uri: only.uri, trust: "remote", by: "catalog", reason: `the catalog entry "${only.name}" (${only.glob})` };
}

/** One choice for each document, and one for the file if it has no document. First match wins. */
export async function chooseSchemas(
  source: Omit<Source, "text">,
  parsed: Parsed,
  schemas: SchemaLoader,
): Promise<Choice[]> {
  const ownWordOf = ownWords(parsed);
  const named = (parsed.documents.length > 0 ? parsed.documents : [undefined]).map((document): Choice | undefined => {
    const assigned = source.assigned?.find((assignment) => holds(assignment, document));
    if (assigned) return { uri: assigned.uri, trust: "user", by: "assignment", reason: assigned.reason };
    const word = ownWordOf(document);
    if (!word) return undefined;
    const uri = resolveUri(word.reference, source.uri) ?? word.reference;
    return { uri, trust: "document", by: "document", reason: `the file's own ${word.how}`, range: word.range };
  });
  const fallback = named.includes(undefined) ? await fromCatalogs(source, parsed, schemas) : NOTHING;
  return named.map((choice) => choice ?? fallback);
}
