import { applyEdits, parseText } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { unmark } from "../../../../syntax/test/markers.ts";
import { selectionsAt } from "../navigation/selection.ts";
import { formatRange } from "./format-range.ts";
import { indentLine } from "./indent-line.ts";

async function parsedAt(file, marked) {
  const { text, ranges } = unmark(marked);
  return { text, range: ranges[0], parsed: await parseText(file, text) };
}

test.each([
  ["a.json", '{\n"a":1,\n«"b":{\n"c":2\n},»\n"d":3\n}', '{\n"a":1,\n  "b": {\n    "c": 2\n  },\n"d":3\n}'],
  ["a.jsonc", '{\n"a":1 oops\n«"b":2»\n}', '{\n"a":1 oops\n"b": 2\n}'],
  ["a.jsonl", '{"a":  1}\n«{"a":  2}»\n{"a":  3}\n', '{"a":  1}\n{"a":2}\n{"a":  3}\n'],
  ["a.toml", "a=1\n[t]\n«b=2»\nc=3\n", "a=1\n[t]\nb = 2\nc=3\n"],
  ["a.yaml", "a:   1\n«b:   2»\nc:   3\n", "a:   1\nb: 2\nc:   3\n"],
  ["a.yaml", "a:   1\nb:\n     «c:   2»\n     d:   3\ne:   4\n", "a:   1\nb:\n  c: 2\n  d: 3\ne:   4\n"],
  ["a.yaml", "«a:   [»\n", "a:   [\n"],
])("%s: the range of %j is formatted", async (file, marked, result) => {
  const { text, range, parsed } = await parsedAt(file, marked);
  expect(applyEdits(text, await formatRange(parsed, range, {}))).toBe(result);
});

test.each([
  ["a:\n«»", "  "],
  ["a: &x # note\r\n«»", "  "],
  ["a:\n    b:\n    «»", "        "],
  ["- a: 1\n«»", "  "],
  ["- - a: |-\n«»", "      "],
  ["-\n«»", "  "],
  ["a: 1\n«»", undefined],
  ["- http://a\n«»", undefined],
  ["a: |\n  one\n  two:\n  «»", undefined],
  ["a: |\n  two:\n  «»", undefined],
  ["# a:\n«»", undefined],
  ["a: {\n  b:\n  «»\n}", undefined],
])("Enter at %j indents by %j", async (marked, margin) => {
  const { range, parsed } = await parsedAt("a.yaml", marked);
  expect(indentLine(parsed, range.start, 2)?.text).toBe(margin);
});

test.each([
  [
    "a.json",
    '{"a": [ 1, "b«»c" ]}',
    ["bc", '"bc"', '1, "bc"', '[ 1, "bc" ]', '"a": [ 1, "bc" ]', '{"a": [ 1, "bc" ]}'],
  ],
  [
    "a.yaml",
    "a:\n  b«»b: 1\n  c: 2\nd: 3",
    ["bb", "bb: 1", "bb: 1\n  c: 2", "a:\n  bb: 1\n  c: 2", "a:\n  bb: 1\n  c: 2\nd: 3"],
  ],
  ["a.toml", "[a.x]\n[b]\nc = 1«»0\n[a.y]", ["10", "c = 10", "[b]\nc = 10", "[a.x]\n[b]\nc = 10\n[a.y]"]],
])("%s: the selection grows from %j", async (file, marked, steps) => {
  const { text, range, parsed } = await parsedAt(file, marked);
  expect(
    selectionsAt(parsed, range.start)
      .map(({ start, end }) => text.slice(start, end))
      .reverse(),
  ).toEqual(steps);
});
