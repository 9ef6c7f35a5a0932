import { applyEdits, type Range } from "../text/range.ts";
import type { Parsed } from "./document.ts";
import type { Finding } from "./finding.ts";
import { inTextOrder, replace, syntaxError } from "./problems.ts";

const OPENING = /^(\s*)((`{3,}|~{3,})[ \t]*[\w+-]*)[ \t]*(?:\r\n?|\n)/;

export interface Fence {
  readonly problem: Finding;
  /** The text with spaces in the fence's place, so that offsets stay. */
  readonly text: string;
}

/**
 * The Markdown code fence that was pasted along with the data.
 * @param keepsLines the fix leaves the line ends, as the lines of a stream are checked apart from their neighbours
 */
export function findFence(text: string, format: string, keepsLines = false): Fence | undefined {
  const [opening, margin = "", marker, ticks] = OPENING.exec(text) ?? [];
  if (!opening || !marker || !ticks) return undefined;
  const range = { start: margin.length, end: margin.length + marker.length };
  const fences: Range[] = [keepsLines ? range : { start: 0, end: opening.length }];
  const { length: end } = text.trimEnd();
  const start = end - ticks.length;
  if (start >= opening.length && text.startsWith(ticks, start) && /[\r\n]/.test(text.charAt(start - 1)))
    fences.push({ start, end: keepsLines ? end : text.length });
  const problem = syntaxError("invalid", range, `the ${format} is inside a Markdown code fence`, {
    help: `remove the lines with ${ticks.startsWith("`") ? "backticks" : "tildes"}`,
    fix: { safe: true, edits: fences.map((fence) => replace(fence, "")) },
  });
  // Line ends, since spaces could become part of a YAML block of text.
  const blanks = fences.map((fence) => replace(fence, "\n".repeat(fence.end - fence.start)));
  return { problem, text: applyEdits(text, blanks) };
}

/** Parses what is inside the fence, if there is one. */
export function parseUnfenced(text: string, format: string, parse: (text: string) => Parsed): Parsed {
  const fence = findFence(text, format, format === "JSON Lines");
  if (!fence) return parse(text);
  const inside = parse(fence.text);
  return { ...inside, text, problems: inTextOrder([fence.problem, ...inside.problems]) };
}
