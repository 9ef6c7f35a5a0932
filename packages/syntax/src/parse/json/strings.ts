import type { Edit, Range } from "../../text/range.ts";
import { at, insert, note, replace, syntaxError, unsafeFix } from "../problems.ts";
import { endBeforePunctuation, unclosedString } from "../string-problems.ts";
import { readEscapes } from "./escapes.ts";
import { type Dialect, LOOKAHEAD, type Slip } from "./token.ts";

export interface ScannedString {
  readonly end: number;
  readonly content: string;
  readonly slip?: Slip;
}

/** Each character that may open a string, and those that may close it then. */
const QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  "`": "`",
  "“": '”“"',
  "”": '”“"',
  "„": '”“"',
  "‘": "’‘'",
  "’": "’‘'",
};

const PLAIN_RUN = /[ !#-[\]-\uffff]*/y;
const MAY_FOLLOW = /[\s,:;=\]}#，：]|\/[/*]|$/y;
/** From an inner quote to the quote that ends the string, with the inner ones in pairs. */
const INNER_QUOTES = /^(?:"[^"\r\n]*"[^"\r\n]*)+?(?="[ \t]*(?:[,:\]}\r\n]|$))/;
const oddQuoteAtEndPattern = (): RegExp => /^(?:[^\p{Cc}\\“”]*[“”]|[^\p{Cc}\\']*')$/u;
const LATER_LINES = /^[^"]*[^"\\](?="[ \t]*(?:[,\]}\r\n]|$))/;

export const isQuote = (char: string): boolean => char === '"' || Object.hasOwn(QUOTES, char);

export function scanString(text: string, start: number, dialect: Dialect, isKey: boolean): ScannedString {
  const opener = text.charAt(start);
  if (opener === '"') {
    PLAIN_RUN.lastIndex = start + 1;
    PLAIN_RUN.test(text);
    const stop = PLAIN_RUN.lastIndex;
    if (text[stop] === '"' && mayFollow(text, stop + 1)) return { end: stop + 1, content: text.slice(start + 1, stop) };
  }
  const closers = QUOTES[opener] ?? opener;
  const firstClose = findClose(text, start + 1, closers, dialect);
  const close = pastApostrophes(text, firstClose, closers, dialect);
  if (close === text.length || !closers.includes(text.charAt(close))) {
    return unclosedLine(text, { start, end: close }, isKey);
  }
  const mended = mayFollow(text, close + 1) ? undefined : closedTooSoon(text, { start, end: close }, isKey);
  if (mended) return mended;
  const body = { start: start + 1, end: close };
  const isProper = opener === '"' || (opener === "'" && dialect === "json5");
  const escapes = readEscapes(text, body, dialect, isProper ? "" : opener);
  const { content } = escapes;
  const slip = close === firstClose ? escapes.slip : apostrophes(text, { start: firstClose, end: close });
  return { end: close + 1, content, slip: isProper ? slip : wrongQuotes(text, body, dialect, slip) };
}

function mayFollow(text: string, offset: number): boolean {
  if (text[offset] === ":" || text[offset] === ",") return true;
  MAY_FOLLOW.lastIndex = offset;
  return MAY_FOLLOW.test(text);
}

/** The closing quote, or else the end of the line. */
function findClose(text: string, from: number, closers: string, dialect: Dialect): number {
  for (let offset = from; offset < text.length; offset++) {
    const char = text.charAt(offset);
    if (char === "\n" || char === "\r" || closers.includes(char)) return offset;
    if (char !== "\\") continue;
    if (dialect === "json5") offset += text.startsWith("\r\n", offset + 1) ? 2 : 1;
    else if (text[offset + 1] !== "\n" && text[offset + 1] !== "\r") offset++;
  }
  return text.length;
}

/** In `'it's here'`, the quote between two letters closes nothing, provided that a later one does. */
function pastApostrophes(text: string, close: number, closers: string, dialect: Dialect): number {
  if (!closers.includes("'")) return close;
  const isApostrophe = (offset: number): boolean =>
    /^[^\s,:[{]['’][a-zA-Z\u00c0-\u024f]$/.test(text.slice(offset - 1, offset + 2));
  let last = close;
  while (isApostrophe(last) && last - close < LOOKAHEAD) last = findClose(text, last + 1, closers, dialect);
  const isEnd = last > close && last < text.length && closers.includes(text.charAt(last)) && mayFollow(text, last + 1);
  return isEnd ? last : close;
}

function apostrophes(text: string, { start, end }: Range): Slip {
  const bare = [...text.slice(start, end).matchAll(/\\.|'/gs)].filter(([found]) => found === "'");
  const details = { help: "write it as \\'", fix: unsafeFix(...bare.map(({ index }) => insert(start + index, "\\"))) };
  const message = "a quote inside a string must be escaped";
  return { finding: syntaxError("escape", { start, end: start + 1 }, message, details), guessed: true };
}

function wrongQuotes(text: string, body: Range, dialect: Dialect, inner: Slip | undefined): Slip {
  const range = { start: body.start - 1, end: body.end + 1 };
  const opener = text.charAt(range.start);
  const edits: Edit[] = [replace({ start: range.start, end: body.start }, '"')];
  for (const { 0: found, index } of text.slice(body.start, body.end).matchAll(/\\.|"/gs)) {
    const start = body.start + index;
    if (found === '"') edits.push(insert(start, "\\"));
    else if (found === `\\${opener}`) edits.push(replace({ start, end: start + 1 }, ""));
  }
  edits.push(replace({ start: body.end, end: range.end }, '"'));
  const kind = opener === "'" ? "single quotes" : opener === "`" ? "backticks" : "curly quotes";
  const message = `${dialect === "json5" ? "JSON5 strings take straight" : "JSON strings take double"} quotes, not ${kind}`;
  const details = { help: "use double quotes", fix: { safe: !inner, edits } };
  return { finding: syntaxError("quotes", range, message, details), guessed: inner?.guessed };
}

/** The quote at `end` has text on its heels: it opens the next string, or belongs inside this one. */
function closedTooSoon(text: string, { start, end }: Range, isKey: boolean): ScannedString | undefined {
  const body = text.slice(start + 1, end);
  const kept = body.trimEnd();
  if (isKey && body.includes(":")) return unclosed(text, start, start + 1 + endOfKey(body));
  if (kept.endsWith(",")) return unclosed(text, start, start + 1 + endBeforePunctuation(kept));
  const inner = text[start] === '"' ? INNER_QUOTES.exec(text.slice(end, end + LOOKAHEAD))?.[0] : undefined;
  if (!inner || /[,{[]\s*"[^"]*$/.test(inner) || inner.includes("\\")) return undefined;
  const edits = [...inner.matchAll(/"/g)].map(({ index }) => insert(end + index, "\\"));
  const details = { help: 'write it as \\"', fix: unsafeFix(...edits) };
  const finding = syntaxError(
    "escape",
    { start: end, end: end + 1 },
    "a quote inside a string must be escaped",
    details,
  );
  return { end: end + inner.length + 1, content: body + inner, slip: { finding, guessed: true } };
}

/** The line ends, at `end`, inside the string. */
function unclosedLine(text: string, { start, end }: Range, isKey: boolean): ScannedString {
  const body = text.slice(start + 1, end);
  const stop = start + 1 + (isKey && body.includes(":") ? endOfKey(body) : endBeforePunctuation(body));
  if (stop > start + 1 && text[start] === '"' && oddQuoteAtEndPattern().test(text.slice(start + 1, stop))) {
    const range = { start: stop - 1, end: stop };
    const details = {
      help: "use a straight double quote",
      fix: { safe: text[stop - 1] !== "'", edits: [replace(range, '"')] },
    };
    const finding = syntaxError("quotes", range, "this string ends with another kind of quote than it starts", details);
    return { end: stop, content: text.slice(start + 1, stop - 1), slip: { finding } };
  }
  const more = isKey || text[start] !== '"' ? undefined : LATER_LINES.exec(text.slice(end, end + LOOKAHEAD))?.[0];
  if (!more?.trim() && !more?.endsWith("\n")) return unclosed(text, start, stop);
  const edits = [...more.matchAll(/\r\n?|\n/g)].map(({ 0: lineEnd, index }) =>
    replace({ start: end + index, end: end + index + lineEnd.length }, "\\n"),
  );
  const finding = syntaxError("escape", at(end), "a string cannot hold a line break", {
    help: "write the line break as \\n",
    fix: unsafeFix(...edits),
    related: note({ start, end: start + 1 }, "the string starts here"),
  });
  return { end: end + more.length + 1, content: body + more, slip: { finding, guessed: true } };
}

function endOfKey(body: string): number {
  const spaced = body.indexOf(": ");
  return body.slice(0, spaced < 0 ? body.lastIndexOf(":") : spaced).trimEnd().length;
}

function unclosed(text: string, start: number, end: number): ScannedString {
  const slip = { finding: unclosedString(text, { start, end }), guessed: true };
  return { end, content: text.slice(start + 1, end), slip };
}
