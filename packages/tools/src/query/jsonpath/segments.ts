import type { QueryReader } from "../query-reader.ts";
import type { Selector } from "./selectors.ts";

export interface Segments {
  readonly segments: readonly Selector[];
  /** Only single names and indexes, so there is one match at most. */
  readonly isSingular: boolean;
}

export function readString(source: QueryReader): string {
  const start = source.offset;
  const content = source.quotedString();
  return /\p{Cs}/u.test(content) ? source.fail("this string holds half of a surrogate pair", start) : content;
}
