import { expect } from "vitest";
import { applyEdits } from "../src/text/range.ts";
import { mark, unmark } from "./markers.ts";

/** Parses a fixture, and fails unless the problems are exactly at its `«…»` marks. */
export function parseMarked(parser, marked) {
  const { text } = unmark(marked);
  const parsed = parser.parse(text);
  const ranges = parsed.problems.map(({ range }) => range);
  expect(mark(text, ranges)).toBe(marked);
  return parsed;
}

/** The fixture has one mistake, whose fix gives `fixed`, a text without any. */
export function expectOneMistake(parser, [marked, rule, safety, fixed]) {
  const { text, problems, documents } = parseMarked(parser, marked);
  expect(problems.map((problem) => problem.rule)).toEqual([`syntax/${rule}`]);
  const { fix } = problems[0];
  expect(fix && (fix.safe ? "safe" : "unsafe")).toBe(safety);
  if (!fix) return;
  expect(applyEdits(text, fix.edits)).toBe(fixed);
  const mended = parser.parse(fixed);
  expect(mended.problems).toEqual([]);
  if (fix.safe) expect(documents[0]).toMatchObject({ damaged: false, value: mended.documents[0].value });
}
