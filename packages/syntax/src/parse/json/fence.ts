import { applyEdits } from "../../text/range.ts";
import type { Finding } from "../finding.ts";
import { replace, syntaxError } from "../problems.ts";

const OPENING = /^\s*(```\w*)[ \t]*(?:\r\n?|\n)(?=\s*[[{])/;

/** The Markdown code fence that was pasted along with the JSON, and the text with spaces in its place. */
export function findFence(text: string): { problem: Finding; text: string } | undefined {
  const [opening, marker] = OPENING.exec(text) ?? [];
  if (!opening || !marker) return undefined;
  const trimmed = text.trimEnd();
  const fences = [{ start: 0, end: opening.length }];
  if (/[\r\n]```$/.test(trimmed)) fences.push({ start: trimmed.length - 3, end: text.length });
  const start = opening.indexOf(marker);
  const problem = syntaxError(
    "invalid",
    { start, end: start + marker.length },
    "the JSON is inside a Markdown code fence",
    {
      help: "remove the lines with backticks",
      fix: { safe: true, edits: fences.map((fence) => replace(fence, "")) },
    },
  );
  const blanks = fences.map((fence) => replace(fence, text.slice(fence.start, fence.end).replace(/\S/g, " ")));
  return { problem, text: applyEdits(text, blanks) };
}
