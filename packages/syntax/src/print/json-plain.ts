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
  for (let at = 0; at < text.length; ) {
    if (text.charCodeAt(at) <= 0x20) {
      at++;
      continue;
    }
    const char = text.charAt(at);
    const end = isOpener(char) || isCloser(char) || char === "," || char === ":" ? at + 1 : tokenEnd(text, at);
    if (isCloser(char)) depth--;
    if (isOpener(previous) !== isCloser(char)) pieces.push(newLine(depth));
    else if (step !== undefined && previous === ":") pieces.push(" ");
    else if (step !== undefined && previous === ",")
      pieces.push(source.hasBlankLineAbove(at) ? "\n" : "", newLine(depth));
    pieces.push(text.slice(at, end));
    if (isOpener(char)) depth++;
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
