export const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const AMPERSAND = 0x26;
export const SINGLE_QUOTE = 0x27;
export const STAR = 0x2a;
export const COMMA = 0x2c;
export const DASH = 0x2d;
const DOT = 0x2e;
export const COLON = 0x3a;
export const GREATER = 0x3e;
export const QUESTION = 0x3f;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const PIPE = 0x7c;
export const CLOSE_BRACE = 0x7d;
export const BYTE_ORDER_MARK = 0xfeff;

/** The end of the text reads as a line feed. Reading past a string's end would also undo V8's optimised code. */
export const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : LF);

export const isBreak = (code: number): boolean => code === LF || code === CR;
export const isSpace = (code: number): boolean => code === SPACE || code === TAB;
export const isWhite = (code: number): boolean => code === SPACE || code === LF || code === CR || code === TAB;
export const isCloser = (code: number): boolean => code === CLOSE_BRACKET || code === CLOSE_BRACE;

export const isFlowMark = (code: number): boolean =>
  code === COMMA || code === OPEN_BRACKET || code === CLOSE_BRACKET || code === OPEN_BRACE || code === CLOSE_BRACE;

export function lineEnd(text: string, from: number): number {
  let at = from;
  while (!isBreak(codeAt(text, at))) at++;
  return at;
}

/** The offset after the line end at `at`. */
export const afterBreak = (text: string, at: number): number =>
  codeAt(text, at) === CR && at + 1 < text.length && text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;

export function afterIndent(text: string, lineStart: number): number {
  let at = lineStart;
  while (codeAt(text, at) === SPACE) at++;
  return at;
}

export function afterSpaces(text: string, from: number): number {
  let at = from;
  while (isSpace(codeAt(text, at))) at++;
  return at;
}

/** Whether the line that starts here is a `---` or `...`. */
export function isDocumentMarker(text: string, lineStart: number): boolean {
  const code = codeAt(text, lineStart);
  if (code !== DASH && code !== DOT) return false;
  return (
    codeAt(text, lineStart + 1) === code && codeAt(text, lineStart + 2) === code && isWhite(codeAt(text, lineStart + 3))
  );
}

const ENTRY = /(?:[-?:]|(?:"[^"\r\n]*"|'[^'\r\n]*'|[^\s"'[\]{}#](?:[^\r\n#]|(?<!\s)#){0,1024}?)[ \t]?:)(?!\S)/y;

/** Whether the line goes on like `- item` or `key: value`. A guess, for recovery from mistakes. */
export function looksLikeEntry(text: string, at: number): boolean {
  ENTRY.lastIndex = at;
  return ENTRY.test(text);
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}
