import {
  afterBreak,
  afterIndent,
  afterSpaces,
  COLON,
  codeAt,
  HASH,
  isBreak,
  isDocumentMarker,
  isFlowMark,
  isSpace,
  isWhite,
  SPACE,
} from "./characters.ts";
import type { Scanner } from "./scanner.ts";
import { type Scalar, scalar } from "./written.ts";

/** Whether a colon here ends a key. */
export function isKeyColon(text: string, at: number, inFlow: boolean): boolean {
  if (codeAt(text, at) !== COLON) return false;
  const next = codeAt(text, at + 1);
  return isWhite(next) || (inFlow && isFlowMark(next));
}

/** Where unquoted text ends on its line, without the spaces after it. */
function plainEnd(text: string, start: number, inFlow: boolean): number {
  let end = start;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) {
      if (isBreak(code)) break;
      if (isSpace(code)) continue;
    } else if (code === COLON ? isKeyColon(text, at, inFlow) : code === HASH ? end < at : inFlow && isFlowMark(code)) {
      break;
    }
    end = at + 1;
  }
  return end;
}

/** The first line of a scalar without quotes. */
export function readPlain(scanner: Scanner, inFlow: boolean): Scalar {
  const { text, at: start } = scanner;
  scanner.at = plainEnd(text, start, inFlow);
  return scalar("plain", start, scanner.at, text.slice(start, scanner.at));
}

export type PlainPlace = "block" | "flow" | "flow-key";

/** Folds in the lines that are indented by more than `parent`. A line with a key of its own is left alone. */
export function continuePlain(scanner: Scanner, node: Scalar, parent: number, place: PlainPlace): void {
  const { text } = scanner;
  const inFlow = place !== "block";
  for (;;) {
    let at = afterSpaces(text, node.end);
    let lineStart = at;
    let breaks = 0;
    for (; at < text.length && isBreak(text.charCodeAt(at)); breaks++) {
      lineStart = afterBreak(text, at);
      at = afterSpaces(text, lineStart);
    }
    if (breaks === 0 || at - lineStart <= parent || afterIndent(text, lineStart) - lineStart <= parent) return;
    if (codeAt(text, at) === HASH || isDocumentMarker(text, lineStart)) return;
    const end = plainEnd(text, at, inFlow);
    if (end === at || (place !== "flow-key" && isKeyColon(text, afterSpaces(text, end), inFlow))) return;
    node.text += (breaks === 1 ? " " : "\n".repeat(breaks - 1)) + text.slice(at, end);
    node.end = end;
    scanner.enterLine(lineStart);
    scanner.at = end;
  }
}
