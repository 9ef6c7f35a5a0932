import { expect, test } from "vitest";
import { printableLines } from "./terminal-text.ts";

test("JSON loses its control characters and keeps its value", () => {
  const value = { "\u009b2J": ["\u202e", "\u007f"] };
  const shown = printableLines(JSON.stringify(value, null, "\t"));
  expect(shown).toMatch(/^[\t\n -~]+$/);
  expect(JSON.parse(shown)).toEqual(value);
});

test("a carriage return stays only as part of a line end", () => {
  expect(printableLines("a\r\nb\rc")).toBe("a\r\nb\\rc");
});
