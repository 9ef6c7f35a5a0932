import type { Range } from "../../text/range.ts";
import { insert, quoted, syntaxError, unsafeFix } from "../problems.ts";
import type { Cursor } from "./cursor.ts";
import { readString } from "./strings.ts";

export interface KeyPart extends Range {
  readonly key: string;
}

const BARE_KEY = /[\w-]+/y;
/** Text that only quotes would make a key, up to the sign that ends a key. */
const LOOSE_KEY = /[^\s=.:,#"'\\[\]{}](?:[^\r\n\u00a0=.,#"'\\[\]{}]{0,200}[^\s=.:,#"'\\[\]{}])?(?=[ \t]*[=.\]])/y;

/** The parts of a dotted key, and the spaces after it. Empty when no key starts here. */
export function readKey(cursor: Cursor): KeyPart[] {
  const parts: KeyPart[] = [];
  for (;;) {
    const part = readPart(cursor);
    if (!part) break;
    parts.push(part);
    cursor.skipSpaces();
    if (cursor.char !== ".") return parts;
    cursor.offset++;
    cursor.skipSpaces();
  }
  if (parts.length === 0) return parts;
  // The empty part keeps the table before the dot in the tree, for completion.
  const place = cursor.take(0);
  cursor.guess(syntaxError("invalid", place, 'expected a key after the "."'));
  return [...parts, { key: "", ...place }];
}

function readPart(cursor: Cursor): KeyPart | undefined {
  const string = readString(cursor);
  if (string) {
    if (string.style === "block") cursor.guess(syntaxError("quotes", string, "a key cannot be a multi-line string"));
    return { key: string.value, start: string.start, end: string.end };
  }
  const { text, offset: start } = cursor;
  const bare = cursor.peek(BARE_KEY);
  const after = start + bare.length;
  const isWhole = bare !== "" && (".=]".includes(text.charAt(after)) || text.startsWith(" =", after));
  const loose = isWhole ? "" : cursor.peek(LOOSE_KEY);
  const key = loose.length > bare.length && !loose.includes(": ") && !/ \d+$/.test(loose) ? loose : bare;
  if (key === "") return undefined;
  const range = cursor.take(key.length);
  if (key !== bare) {
    const message = `the key ${quoted(key)} must be in quotes: a bare key has only A-Z, a-z, 0-9, "_" and "-"`;
    const fix = unsafeFix(insert(start, '"'), insert(range.end, '"'));
    cursor.guess(syntaxError("unquoted-key", range, message, { help: "add the quotes", fix }));
  }
  return { key, start, end: range.end };
}
