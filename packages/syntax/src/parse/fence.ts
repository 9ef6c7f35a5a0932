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

/** Up to five lines of words, none of which sets a value, and then a fenced block. */
const AFTER_PROSE = /^((?:\s*\n)?(?:\p{L}(?:(?!: +\S|=)[^\n]){0,400}\n(?:\r?\n){0,3}){1,5})(```[\w+-]*)[ \t]*\r?\n/u;

/** A whole answer was pasted, with sentences around the fence. Ask only about a text that does not parse. */
export function findFenceInProse(text: string, format: string): Fence | undefined {
  const [opening, prose = "", marker = ""] = AFTER_PROSE.exec(text.slice(0, 4096)) ?? [];
  const end = opening ? text.indexOf("\n```", opening.length - 1) + 1 : 0;
  if (!opening || end === 0) return undefined;
  // No fix, as it would delete text.
  const range = { start: prose.length, end: prose.length + marker.length };
  const problem = syntaxError("invalid", range, `the ${format} is inside a Markdown code fence, with text around it`, {
    help: "keep only the lines between the backticks",
  });
  const inside = text.slice(opening.length, end);
  return { problem, text: "\n".repeat(opening.length) + inside + "\n".repeat(text.length - end) };
}

/** Parses what is inside the fence, if there is one. */
export function parseUnfenced(text: string, format: string, parse: (text: string) => Parsed): Parsed {
  const inside = (fence: Fence): Parsed => {
    const parsed = parse(fence.text);
    return { ...parsed, text, problems: inTextOrder([fence.problem, ...parsed.problems]) };
  };
  const isStream = format === "JSON Lines";
  const fence = findFence(text, format, isStream);
  if (fence) return inside(fence);
  const parsed = parse(text);
  const isBroken = !isStream && parsed.problems.some(({ severity }) => severity === "error");
  const late = isBroken ? findFenceInProse(text, format) : undefined;
  return late ? inside(late) : parsed;
}
