import { expect, test } from "vitest";
import { expectOneMistake, parseMarked } from "../../../test/syntax-errors.ts";
import { MAX_NESTING } from "../../model/limits.ts";
import { stringify } from "../../value/stringify.ts";
import { locate } from "../locate.ts";
import { parser } from "./parser.ts";

test.each([
  [
    "a = 9_007_199_254_740_993\nb = 0xff\nc = 1.000000000000000000001",
    '{"a":9007199254740993,"b":255,"c":1.000000000000000000001}',
  ],
  ["a = 2024-02-29 07:32z\nb = 07:32:00.123456789", '{"a":"2024-02-29T07:32:00Z","b":"07:32:00.123456789"}'],
  ['a = """\r\nx\r\ny \\\r\n  z""""\rb = "\\e\\x41"', '{"a":"x\\ny z\\"","b":"\\u001bA"}'],
  ["a = {\n  b.c = 1, # note\n}", '{"a":{"b":{"c":1}}}'],
  ["[a.b.c]\n[a]\nb.d = 1", '{"a":{"b":{"c":{},"d":1}}}'],
  ["[__proto__]\nconstructor = 1", '{"__proto__":{"constructor":1}}'],
  ["[a.b]\n[a]\nc = 1\n[[d]]\n[d.e]\n[[d]]", '{"a":{"b":{},"c":1},"d":[{"e":{}},{}]}'],
])("reads %j", (text, value) => {
  expect(stringify(parseMarked(parser, text).documents[0].value)).toBe(value);
});

test.each([
  ["a = 1\n«a» = 2", "duplicate-key"],
  ["[a]\nx = 1\n[«a»]\nx = 2", "duplicate-key"],
  ["a = '''\n<<<<<<< text\n'''\n«a» = 2", "duplicate-key"],
  ["a = {}\n[«a».b]", "duplicate-key"],
  ["a.b = 1\n[«a»]", "duplicate-key"],
  ["[a.b]\n[a]\n«b».c = 1", "duplicate-key"],
  ["a = []\n[[«a»]]", "duplicate-key"],
  ["a = «two words» # note", "quotes", "unsafe", 'a = "two words" # note'],
  ["a = «“x”»", "quotes", "safe", 'a = "x"'],
  ["a = «True»", "literal", "safe", "a = true"],
  ["a = «null»", "literal"],
  ["a = «2023-02-29»", "literal"],
  ["a = «.5»", "number", "safe", "a = 0.5"],
  ["«my key» = 1", "unquoted-key", "unsafe", '"my key" = 1'],
  ["a«:» 1", "invalid", "safe", "a = 1"],
  ["a = 1«,»", "invalid", "safe", "a = 1"],
  ["«// note»", "invalid", "safe", "# note"],
  ["a = [\n  1\n  «2»\n]", "missing-comma", "safe", "a = [\n  1,\n  2\n]"],
  ["a = [1«» # note\n[b]", "unclosed", "unsafe", "a = [1] # note\n[b]"],
  ["a = { b = 1«»\nc = 2", "unclosed", "unsafe", "a = { b = 1}\nc = 2"],
  ["a = [\n  «b» = 1 },\n]", "invalid", "unsafe", "a = [\n  { b = 1 },\n]"],
  ['a = «"x»\nb = 1', "unclosed", "unsafe", 'a = "x"\nb = 1'],
  ["[[a]«»\nb = 1", "unclosed", "unsafe", "[[a]]\nb = 1"],
  ['a = "«\\d»+"', "escape", "unsafe", 'a = "\\\\d+"'],
  ["«<<<<<<< HEAD»\na = 1\n=======\na = 2\n>>>>>>> other\n", "merge-conflict"],
])("one error for %j", (...row) => expectOneMistake(parser, row));

test.each([
  ["key =«»\nb = 1", '{"key":null,"b":1}'],
  ["[tab«»\nb = 1", '{"tab":{"b":1}}'],
  ["[t]\n«wor»\nb = 1", '{"t":{"wor":null,"b":1}}'],
])("half-typed %j keeps its members", (marked, value) => {
  expect(stringify(parseMarked(parser, marked).documents[0].value)).toBe(value);
});

test("each part of a dotted key has its range, and so has each later spelling", () => {
  const { member } = locate(parser.parse("[a.bb]\n[a.bb.c]").documents[0].tree(), ["a", "bb"]);
  expect(member).toMatchObject({ keyRange: { start: 3, end: 5 }, repeatedAt: [{ start: 10, end: 12 }] });
});

test("nesting works up to the limit, and is refused past it", () => {
  const depth = MAX_NESTING - 1;
  expect(parser.parse(`a = ${"{b=".repeat(depth)}1${"}".repeat(depth)}`).problems).toEqual([]);
  for (const text of [`a = ${"[".repeat(99_999)}`, `[${"a.".repeat(99_999)}a]`]) {
    expect(parser.parse(text).refusal.rule).toBe("syntax/too-deep");
  }
});

test.each([
  ["a = [1«,»000]", "number", "unsafe", "a = [1000]"],
  ["a = [1« »000]", "number", "unsafe", "a = [1000]"],
  ["a = 2«,»5", "number", "unsafe", "a = 2.5"],
])("the split number in %j is mended only as a guess", (...row) => expectOneMistake(parser, row));
