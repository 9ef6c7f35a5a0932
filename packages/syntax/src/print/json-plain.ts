import type { SourceLayout } from "./source-layout.ts";

const PIECES_PER_CHUNK = 1 << 16;

const isOpener = (char: string | undefined): boolean => char === "[" || char === "{";
const isCloser = (char: string | undefined): boolean => char === "]" || char === "}";

function tokenEnd(text: string, start: number): number {
  let at = start + 1;
  if (text[start] === '"') {
    while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
    return at + 1;
  }
  while (at < text.length && text.charCodeAt(at) > 0x20 && text[at] !== "," && !isCloser(text[at])) at++;
  return at;
}

const NUMBERS_END = /[^\s\d,.eE+-]/g;

/** Whether the list that opens at `start` holds nothing but decimal numbers. */
export function holdsOnlyNumbers(text: string, start: number): boolean {
  NUMBERS_END.lastIndex = start + 1;
  return NUMBERS_END.exec(text)?.[0] === "]";
}

const isPunctuation = (char: string): boolean => isOpener(char) || isCloser(char) || char === "," || char === ":";

/** Where the brackets open that are still open at the end of the line on which `from` lies, and that end. */
function openAtLineEnd(text: string, from: number): { open: Set<number>; end: number } {
  const open: number[] = [];
  let at = from;
  for (let char = text.charAt(at); char !== "" && char !== "\n" && char !== "\r"; char = text.charAt(at)) {
    if (isOpener(char)) open.push(at);
    else if (isCloser(char)) open.pop();
    at = char === '"' ? tokenEnd(text, at) : at + 1;
  }
  return { open: new Set(open), end: at };
}

/**
 * Lays out strict JSON or JSON Lines token by token, on one line for each value when there is no `step`.
 * It gives what `printJson` gives, without the tree that a dump of hundreds of megabytes has no room for.
 */
export function printPlainJson(source: SourceLayout, step: string | undefined): string {
  const { text } = source;
  const margins: string[] = [];
  const newLine = (depth: number): string => (margins[depth] ??= step === undefined ? "" : `\n${step.repeat(depth)}`);
  const chunks: string[] = [];
  let pieces: string[] = [];
  let depth = 0;
  let previous: string | undefined;
  const start = source.nextToken(0);
  let line = step === undefined ? undefined : openAtLineEnd(text, start);
  if (!line?.open.has(start)) line = undefined;
  /** The depth of the outermost brackets that stay on one line. */
  let inlineFrom = Number.POSITIVE_INFINITY;
  let isInNumbers = false;
  let previousEnd = 0;

  function gapBefore(char: string, at: number): string {
    if (previous === undefined || (isOpener(previous) && isCloser(char))) return "";
    const isEdge = isOpener(previous) || isCloser(char);
    if (step === undefined || (!isEdge && previous !== "," && previous !== ":")) return "";
    if (depth >= inlineFrom) return previous === "[" || char === "]" ? "" : " ";
    if (isEdge) return newLine(isCloser(char) ? depth - 1 : depth);
    if (previous === ":" || (isInNumbers && !source.spansLines(previousEnd, at))) return " ";
    return "\n".repeat(source.blankLinesAbove(at).length) + newLine(depth);
  }

  for (let at = start; at < text.length; ) {
    if (text.charCodeAt(at) <= 0x20) {
      at++;
      continue;
    }
    const char = text.charAt(at);
    const end = isPunctuation(char) ? at + 1 : tokenEnd(text, at);
    pieces.push(gapBefore(char, at));
    pieces.push(text.slice(at, end));
    if (isOpener(char)) {
      depth++;
      if (line && at >= line.end) line = openAtLineEnd(text, at);
      if (line && !line.open.has(at)) inlineFrom = Math.min(inlineFrom, depth);
      isInNumbers = line !== undefined && char === "[" && depth < inlineFrom && holdsOnlyNumbers(text, at);
    } else if (isCloser(char)) {
      if (depth-- === inlineFrom) inlineFrom = Number.POSITIVE_INFINITY;
      isInNumbers = false;
    }
    if (char !== ",") previousEnd = end;
    if (depth === 0) pieces.push("\n");
    previous = char;
    at = end;
    if (pieces.length > PIECES_PER_CHUNK) {
      chunks.push(pieces.join(""));
      pieces = [];
    }
  }
  return chunks.join("") + pieces.join("");
}
