import { expect, test } from "vitest";
import { PLAIN } from "../colour.ts";
import { codeFrame } from "./frame.ts";

/** `«…»` marks the range; the text is line 9. */
function frame(marked, { width = 80, first = 1, cutAtEnd = false, endLine = 9 } = {}) {
  const excerpt = [{ line: 9, column: first, text: marked.replace(/[«»]/g, ""), cutAtEnd }];
  const span = { line: 9, column: marked.indexOf("«") + first, endLine, endColumn: marked.indexOf("»") + first - 1 };
  const diagnostic = { file: "a", severity: "error" as const, rule: "r", message: "m", ...span, excerpt };
  return codeFrame(diagnostic, { paint: PLAIN, width }).trimEnd().split("\n");
}

test("tabs keep the underline in place", () => {
  expect(frame("\ta:\t«1\t2»")).toEqual(["  9 |     a:  1   2", "    |         ^^^^^"]);
});

test("wide characters take two columns, and combining marks none", () => {
  expect(frame("名前e\u0301👨‍👩‍👧: «値»")[1]).toBe(`    | ${" ".repeat(9)}^^`);
});

test("control characters are spelt out", () => {
  expect(frame("\x1b[2J «x»")).toEqual(["  9 | \\u001b[2J x", "    |           ^"]);
});

test("an empty range at the end of the line gets one mark", () => {
  expect(frame("a:«»")).toEqual(["  9 | a:", "    |   ^"]);
});

test("a range over several lines is underlined to the end of its first", () => {
  expect(frame("a: «[1,  »", { endLine: 12 })[1]).toBe("    |    ^^^");
});

test("a long line is cut to a window around the range", () => {
  const [text = "", marks = ""] = frame(`${"a".repeat(90)}«BAD»${"z".repeat(90)}`, {
    width: 40,
    first: 5000,
    cutAtEnd: true,
  });
  expect(text).toMatch(/^ {2}9 \| …a+BADz+…$/);
  expect(text.length).toBeLessThanOrEqual(40);
  expect(marks.indexOf("^^^")).toBe(text.indexOf("BAD"));
});
