import { afterBreak, afterIndent, afterSpaces, isDocumentMarker, isSpace, lineEnd, PIPE } from "./characters.ts";
import { badBlockHeader, needsQuotes, overlongBlankLine } from "./mistakes.ts";
import { readRestOfLine } from "./recover.ts";
import type { Scanner } from "./scanner.ts";
import { type Scalar, scalar } from "./written.ts";

const HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;

/** The `|` or `>` at `start`, with the indicators after it. */
export function blockHeader(text: string, start: number): string {
  HEADER.lastIndex = start;
  return HEADER.exec(text)?.[0] ?? "";
}

/** A `|` or `>` and the lines that belong to it. The node ends with its last line of content. */
export function readBlockScalar(scanner: Scanner, parent: number): Scalar {
  const { text, at: start } = scanner;
  const literal = scanner.code === PIPE;
  const header = blockHeader(text, start);
  const node = scalar("block", start, start + header.length, "");
  scanner.at = afterSpaces(text, node.end);
  if (!scanner.atLineEnd) {
    const rest = readRestOfLine(scanner, start);
    scanner.report(/^[|>][-+\d]*$/.test(rest.text) ? badBlockHeader(rest) : needsQuotes(rest));
    scanner.skipSpaces();
  }
  let at = lineEnd(text, scanner.at);
  if (at > scanner.at) scanner.comments.push({ start: scanner.at, end: at });

  const stated = Number(header.replace(/\D/g, ""));
  const indent = stated ? Math.max(parent, 0) + stated : detectIndent(scanner, at, parent);
  node.indent = indent;
  let breaks = 0;
  let previous: "none" | "folds" | "stays" = "none";
  while (at < text.length) {
    const lineStart = afterBreak(text, at);
    const spaces = afterIndent(text, lineStart) - lineStart;
    const end = lineEnd(text, lineStart + spaces);
    const empty = afterSpaces(text, lineStart + spaces) === end && (spaces < indent || end - lineStart === indent);
    if (lineStart === text.length || (!empty && spaces < indent) || isDocumentMarker(text, lineStart)) break;
    at = end;
    if (empty) {
      if (end > lineStart + spaces) scanner.tabs.push({ start: lineStart, end });
      breaks++;
      continue;
    }
    const folds: boolean = !literal && !isSpace(text.charCodeAt(lineStart + indent));
    if (previous === "folds" && folds) node.text += "\n".repeat(breaks) || " ";
    else node.text += "\n".repeat(previous === "none" ? breaks : breaks + 1);
    node.text += text.slice(lineStart + indent, end);
    node.end = end;
    previous = folds ? "folds" : "stays";
    breaks = 0;
  }
  if (previous !== "none" && !header.includes("-")) node.text += "\n";
  if (header.includes("+")) node.text += "\n".repeat(breaks);
  scanner.at = at;
  return node;
}

/** The indentation of the first line with content, after the line end at `from`. */
function detectIndent(scanner: Scanner, from: number, parent: number): number {
  const { text } = scanner;
  let longest = { start: 0, end: 0 };
  for (let at = from; at < text.length; ) {
    const start = afterBreak(text, at);
    at = afterIndent(text, start);
    if (lineEnd(text, at) === at) {
      if (at - start > longest.end - longest.start) longest = { start, end: at };
      continue;
    }
    if (at - start <= parent || isDocumentMarker(text, start)) break;
    if (longest.end - longest.start > at - start) scanner.report(overlongBlankLine(longest));
    return at - start;
  }
  return Number.POSITIVE_INFINITY;
}
