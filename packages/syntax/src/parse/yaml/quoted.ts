import { escapedPath } from "../string-problems.ts";
import {
  afterBreak,
  afterIndent,
  afterSpaces,
  BACKSLASH,
  COLON,
  codeAt,
  HASH,
  isBreak,
  isDocumentMarker,
  isFlowMark,
  lineEnd,
  looksLikeEntry,
  SINGLE_QUOTE,
} from "./characters.ts";
import { unclosedQuote, unknownEscape } from "./mistakes.ts";
import type { Scanner } from "./scanner.ts";
import { type Scalar, scalar } from "./written.ts";

/** A scalar in single or double quotes. One that is never closed is cut at the end of its first line. */
export function readQuoted(scanner: Scanner, parent: number, inFlow: boolean): Scalar {
  const { text, at: start } = scanner;
  const quote = scanner.code;
  const style = quote === SINGLE_QUOTE ? "single" : "double";
  let lastLine = -1;
  let simple = true;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote && !(quote === SINGLE_QUOTE && codeAt(text, at + 1) === quote)) {
      if (lastLine >= 0 && !mayFollowValue(text, at + 1, inFlow)) break;
      const body = text.slice(start + 1, at);
      const node = scalar(style, start, at + 1, simple ? body : unquote(scanner, body, start + 1));
      if (lastLine >= 0) scanner.enterLine(lastLine);
      scanner.at = node.end;
      return node;
    }
    if (code === quote || (code === BACKSLASH && style === "double")) {
      simple = false;
      if (!isBreak(codeAt(text, at + 1))) at++;
    } else if (isBreak(code)) {
      simple = false;
      lastLine = afterBreak(text, at);
      if (leavesValue(text, lastLine, parent)) break;
      at = lastLine - 1;
    }
  }
  // A "#" with spaces on both sides is likelier to start a comment than to be part of the text.
  const line = text.slice(start, lineEnd(text, start)).replace(/(?<=\S)[ \t]+# .*/, "");
  const written = (inFlow ? line.replace(/[\]}]+,?$|,$/, "") : line).trimEnd();
  scanner.at = start + written.length;
  scanner.report(unclosedQuote(written, start));
  return scalar(style, start, scanner.at, written.slice(1));
}

// Common readers let a quoted line be indented too little, so only a line that looks like an entry ends the search.
function leavesValue(text: string, lineStart: number, parent: number): boolean {
  const content = afterIndent(text, lineStart);
  return isDocumentMarker(text, lineStart) || (content - lineStart <= parent && looksLikeEntry(text, content));
}

/** If not, the quote before it opens some later value instead of closing this one. */
function mayFollowValue(text: string, at: number, inFlow: boolean): boolean {
  const code = codeAt(text, afterSpaces(text, at));
  return isBreak(code) || code === HASH || (inFlow && (code === COLON || isFlowMark(code)));
}

const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  e: "\x1b",
  N: "\x85",
  _: "\xa0",
  L: "\u2028",
  P: "\u2029",
  " ": " ",
  "\t": "\t",
  '"': '"',
  "/": "/",
  "\\": "\\",
};

// Runs of spaces are matched whole, with or without a line end, so that a long one is not tried from every offset.
const IN_SINGLE = /''|[ \t\r\n]+/g;
const IN_DOUBLE =
  /\\(?:[\r\n][ \t\r\n]*|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)|[ \t\r\n]+/gsu;

function unquote(scanner: Scanner, body: string, start: number): string {
  const pieces = scanner.code === SINGLE_QUOTE ? IN_SINGLE : IN_DOUBLE;
  let reported = false;
  const content = body.replace(pieces, (piece: string, offset: number) => {
    if (piece === " ") return piece;
    if (piece === "''") return "'";
    const breaks = piece.match(/\r\n?|\n/g)?.length ?? 0;
    if (piece[0] !== "\\") return breaks === 0 ? piece : "\n".repeat(breaks - 1) || " ";
    if (breaks > 0) return "\n".repeat(breaks - 1);
    if (piece.length > 3) return String.fromCodePoint(Number.parseInt(piece.slice(2), 16));
    const meaning = ESCAPES[piece.slice(1)];
    if (meaning === undefined && !reported) scanner.report(unknownEscape(piece, start + offset, body, start));
    reported ||= meaning === undefined;
    return meaning ?? piece;
  });
  const path = pieces === IN_DOUBLE && !reported && escapedPath(scanner.text, { start, end: start + body.length });
  if (path) scanner.warn(path);
  return content;
}
