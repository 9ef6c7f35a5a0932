import type { Range } from "../../text/range.ts";
import type { ScalarNode } from "../document.ts";
import { replace, syntaxError } from "../problems.ts";
import { badEscape, endBeforePunctuation, escapedPath, unclosedString, unescapedControl } from "../string-problems.ts";
import type { Cursor } from "./cursor.ts";

export interface StringNode extends ScalarNode {
  readonly value: string;
}

const SIMPLE = /"[\t !#-[\]-~\x80-\uffff]*"(?!")|'[\t -&(-~\x80-\uffff]*'(?!')/y;
const CURLY = /[“”„][^“”"\\\r\n]*[“”"]|[‘’][^‘’'"\\\r\n]*[‘’']/y;
const SPECIAL_IN_LITERAL = /\r\n?|[^\t\n -~\x80-\uffff]/g;
const SPECIAL_IN_BASIC =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[ \t]*[\r\n][ \t\r\n]*|.|$)|\r\n?|[^\t\n -~\x80-\uffff]/gs;
const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  e: "\x1b",
  '"': '"',
  "\\": "\\",
};

/** The string that starts at the cursor, if one does. */
export function readString(cursor: Cursor): StringNode | undefined {
  const { char, text, offset: start } = cursor;
  if (char !== '"' && char !== "'") return char > "~" ? readCurly(cursor) : undefined;
  const style = char === '"' ? "double" : "single";
  const simple = cursor.peek(SIMPLE);
  if (simple) return { kind: "scalar", start, end: cursor.take(simple.length).end, value: simple.slice(1, -1), style };
  if (text.startsWith(char.repeat(3), start)) return readMultiline(cursor, char);
  const close = findClose(text, start + 1, char);
  if (text[close] !== char) {
    cursor.offset = start + 1 + endBeforePunctuation(text.slice(start + 1, close));
    cursor.guess(unclosedString(text, { start, end: cursor.offset }));
    return { kind: "scalar", start, end: cursor.offset, value: text.slice(start + 1, cursor.offset), style };
  }
  cursor.offset = close + 1;
  return {
    kind: "scalar",
    start,
    end: close + 1,
    value: contentOf(cursor, { start: start + 1, end: close }, char),
    style,
  };
}

/** Where the `closer` starts; failing that, the end of the line, or of the text for a multi-line string. */
function findClose(text: string, from: number, closer: string): number {
  for (let offset = from; offset < text.length; offset++) {
    const char = text[offset];
    if (char === closer[0] && text.startsWith(closer, offset)) return offset;
    if (closer.length === 1 && (char === "\n" || char === "\r")) return offset;
    if (char === "\\" && closer[0] === '"' && (text[offset + 1] === '"' || text[offset + 1] === "\\")) offset++;
  }
  return text.length;
}

function readMultiline(cursor: Cursor, quote: string): StringNode {
  const { text } = cursor;
  const closer = quote.repeat(3);
  const opener = cursor.take(3);
  const { start } = opener;
  const first = opener.end + cursor.peek(/\r\n?|\n/y).length;
  let close = findClose(text, first, closer);
  if (close === text.length) {
    cursor.offset = close;
    cursor.guess(syntaxError("unclosed", opener, "this string is never closed", { help: `end it with ${closer}` }));
    return { kind: "scalar", start, end: close, value: text.slice(first), style: "block" };
  }
  // Up to two quotes may stand right before the closing three.
  for (let extra = 0; extra < 2 && text[close + 3] === quote; extra++) close++;
  cursor.offset = close + 3;
  const value = contentOf(cursor, { start: first, end: close }, quote);
  return { kind: "scalar", start, end: cursor.offset, value, style: "block" };
}

function contentOf(cursor: Cursor, body: Range, quote: string): string {
  const { text } = cursor;
  const bad: number[] = [];
  const controls: number[] = [];
  const special = quote === '"' ? SPECIAL_IN_BASIC : SPECIAL_IN_LITERAL;
  const content = text.slice(body.start, body.end).replace(special, (found, index: number) => {
    if (found.startsWith("\r")) return "\n";
    const isEscape = found.startsWith("\\");
    const meant = isEscape ? meaningOf(found.slice(1)) : undefined;
    if (meant === undefined) (isEscape ? bad : controls).push(body.start + index);
    return meant ?? found;
  });
  if (bad.length > 0) cursor.guess(badEscape(text, body, bad));
  else if (controls.length > 0) {
    const finding = unescapedControl(text, controls);
    const help = "use double quotes, since single quotes take no escapes";
    cursor.report(quote === '"' ? finding : { ...finding, help, fix: undefined });
  } else if (quote === '"') {
    const path = text.startsWith('""', body.end) ? undefined : escapedPath(text, body);
    if (path) cursor.report(path);
  }
  return content;
}

function meaningOf(sequence: string): string | undefined {
  if (/[\r\n]/.test(sequence)) return "";
  if (sequence.length < 2) return ESCAPES[sequence];
  const code = Number.parseInt(sequence.slice(1), 16);
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}

function readCurly(cursor: Cursor): StringNode | undefined {
  const written = cursor.peek(CURLY);
  if (written === "") return undefined;
  const { start, end } = cursor.take(written.length);
  const edits = [start, end - 1].map((offset) => replace({ start: offset, end: offset + 1 }, '"'));
  const details = { help: "use straight quotes", fix: { safe: true, edits } };
  cursor.report(syntaxError("quotes", { start, end }, "TOML strings take straight quotes, not curly quotes", details));
  return { kind: "scalar", start, end, value: written.slice(1, -1), style: "double" };
}
