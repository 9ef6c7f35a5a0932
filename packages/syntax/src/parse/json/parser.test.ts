import { describe, expect, test } from "vitest";
import { expectOneMistake, parseMarked } from "../../../test/syntax-errors.ts";
import { MAX_NESTING } from "../../model/limits.ts";
import { stringify } from "../../value/stringify.ts";
import { parser as json5Parser } from "../json5/parser.ts";
import { parser as linesParser } from "../jsonl/parser.ts";
import { jsoncParser, jsonParser } from "./parser.ts";

const printed = ({ documents }) => documents.map(({ value }) => stringify(value)).join("\n");

test.each([
  ['{"a": 1«,» }', "trailing-comma", "safe", '{"a": 1 }'],
  ['{"a": 1\n«"b"»: 2}', "missing-comma", "safe", '{"a": 1,\n"b": 2}'],
  ["[{} «{»}]", "missing-comma", "safe", "[{}, {}]"],
  ["[1,«,»2]", "invalid", "safe", "[1,2]"],
  ['{"a" «1»}', "invalid", "safe", '{"a": 1}'],
  ['{"a" «=» 1}', "invalid", "safe", '{"a" : 1}'],
  ["[1«;» 2]", "invalid", "safe", "[1, 2]"],
  ["[1]«;»", "invalid", "safe", "[1]"],
  ["[1,«\u00a0»2]", "invalid", "safe", "[1, 2]"],
  [`[«'it\\'s "so"'»]`, "quotes", "safe", `["it's \\"so\\""]`],
  ["{«“a”»: 1}", "quotes", "safe", '{"a": 1}'],
  ['["a«”»]', "quotes", "safe", '["a"]'],
  ['{"a": «https://example.com/x», "b": 1}', "quotes", "unsafe", '{"a": "https://example.com/x", "b": 1}'],
  ['{"a": «two words"», "b": 1}', "quotes", "unsafe", '{"a": "two words", "b": 1}'],
  ['{"a": «#fff»}', "quotes", "unsafe", '{"a": "#fff"}'],
  ["{«port»: 1}", "unquoted-key", "safe", '{"port": 1}'],
  ['{«port"»: 1}', "unquoted-key", "safe", '{"port": 1}'],
  ["{«@/*»: 1}", "unquoted-key", "unsafe", '{"@/*": 1}'],
  ["[\n  «// a\n  // b»\n  1\n]", "comment", "unsafe", "[\n  1\n]"],
  ["[1 «# a»\n]", "invalid", "unsafe", "[1\n]"],
  ["[«True»]", "literal", "safe", "[true]"],
  ["[«None»]", "literal", "safe", "[null]"],
  ["[«flase»]", "literal", "unsafe", "[false]"],
  ["[«-Infinity»]", "literal"],
  ["[«0xFFFFFFFFFFFFFFFF»]", "number", "safe", "[18446744073709551615]"],
  ["[1«,»000]", "number", "unsafe", "[1000]"],
  ["[1« »000.5]", "number", "unsafe", "[1000.5]"],
  ['{"a": 0«,»125, "b": 1}', "number", "unsafe", '{"a": 0.125, "b": 1}'],
  ['{"a": 12«,»500}', "number", "unsafe", '{"a": 12500}'],
  ["[100 «200»]", "missing-comma", "safe", "[100, 200]"],
  ["[1, «007»]", "number", "safe", "[1, 7]"],
  ["[1 «- 2»]", "invalid"],
  ["[«+15550100»]", "number", "unsafe", "[15550100]"],
  ["[«'it's Jo's'», 1]", "quotes", "unsafe", `["it's Jo's", 1]`],
  ['{«\\"»a\\": \\"b\\"}', "escape"],
  ["[«08»]", "number", "safe", "[8]"],
  ["[«0755»]", "number", "unsafe", "[755]"],
  ["[«-.5»]", "number", "safe", "[-0.5]"],
  ["[«1e»]", "number"],
  ['["C:\\new«\\d»ir"]', "escape", "unsafe", '["C:\\\\new\\\\dir"]'],
  ['["a«\t»b"]', "escape", "safe", '["a\\tb"]'],
  ['["a«»\nb"]', "escape", "unsafe", '["a\\nb"]'],
  ['["say «"»hi" now"]', "escape", "unsafe", '["say \\"hi\\" now"]'],
  ['{\n"a": «"x»,\n"b": 1}', "unclosed", "unsafe", '{\n"a": "x",\n"b": 1}'],
  ['{«"a»: "x", "b": 1}', "unclosed", "unsafe", '{"a": "x", "b": 1}'],
  ['{"a": [1«}», "b": 1}', "unclosed", "unsafe", '{"a": [1], "b": 1}'],
  ['{"a": {«,» "b": 1}', "unclosed", "unsafe", '{"a": {}, "b": 1}'],
  ['{"a": 1«»\n', "unclosed", "unsafe", '{"a": 1}\n'],
  ['{"a": [{"b": 1«»', "unclosed"],
  ["[1 «/*» a]", "unclosed"],
  ['{"a": {}«}», "b": 1}', "invalid", "unsafe", '{"a": {}, "b": 1}'],
  ['{"a": «"b"»: 1}}', "invalid", "unsafe", '{"a": {"b": 1}}'],
  ['{"a": «1», 2, 3]}', "invalid", "unsafe", '{"a": [1, 2, 3]}'],
  ['{"a": 1}\n«{»"a": 2}\n{"a": 3}\n', "json-lines"],
  ['{\n«<<<<<<< HEAD»\n"a": 1\n||||||| base\n=======\n"a": 2\n>>>>>>> other\n}', "merge-conflict"],
  ['{"a": 1, «"\\u0061"»: 2}', "duplicate-key"],
  ['{"t": "\\":", "__proto__" : 1, «"__proto__"»: 2}', "duplicate-key"],
  ['«```json»\n{"a": 1}\n```\n', "invalid", "safe", '{"a": 1}\n'],
  ["«<»html>", "invalid"],
  ["«» \n", "invalid"],
])("one error for %j", (...row) => expectOneMistake(jsonParser, row));

test("indentation tells which bracket is unclosed", () => {
  const { problems, text } = parseMarked(jsonParser, '{\n  "a": {\n    "b": 1,\n  «"b"»: 2\n}');
  expect(problems[0].related[0].range.start).toBe(text.lastIndexOf("{"));
});

test("separate mistakes are all reported", () => {
  parseMarked(jsonParser, `{«a»: «'x'», "b": «tru»,\n"c": «fals»,\n"d": [1 «2»«,»]}`);
});

test("a duplicate key has its path and the first one's place", () => {
  const [problem] = parseMarked(jsonParser, '[0, {"a": {"k": 1, «"k"»: 2}}]').problems;
  expect(problem).toMatchObject({ path: [1, "a", "k"], related: [{ range: { start: 11, end: 14 } }] });
});

test.each([
  ['{"a": , "b": 1}', '{"a":null,"b":1}'],
  ['{"a":\n"b": 1}', '{"a":null,"b":1}'],
  ['{"x": { "na', '{"x":{"na":null}}'],
  ['{"a": 1,\n na\n "b": [2]}', '{"a":1,"na":null,"b":[2]}'],
])("half-typed %j keeps its members", (text, value) => {
  const parsed = jsonParser.parse(text);
  expect(parsed.problems).toHaveLength(1);
  expect(parsed.documents[0].damaged).toBe(true);
  expect(printed(parsed)).toBe(value);
});

test.each(["9007199254740993", "[1e400,1e-400,0.1]", '{"__proto__":[0.30000000000000000001],"s":"9007199254740993"}'])(
  "%s stays exact",
  (text) => {
    expect(printed(jsonParser.parse(text))).toBe(text);
    expect(printed(jsoncParser.parse(`${text} // ranged`))).toBe(text);
  },
);

test("nesting works up to the limit, and is refused past it", () => {
  const nested = (depth) => `${'{"a":'.repeat(depth - 1)}[]${"}".repeat(depth - 1)}`;
  expect(jsonParser.parse(nested(MAX_NESTING)).documents[0].tree().kind).toBe("object");
  for (const text of [nested(MAX_NESTING + 1), "[".repeat(200_000)]) {
    expect(jsonParser.parse(text).refusal.rule).toBe("syntax/too-deep");
  }
});

test("a text that is nothing but mistakes is given up on", () => {
  const { problems } = jsonParser.parse(`[${"{".repeat(100_000)}`);
  expect(problems.length).toBeLessThan(10);
  expect(problems.at(-1).message).toContain("too many mistakes");
});

test("JSONC takes comments and trailing commas, and gives the comments' ranges", () => {
  const parsed = parseMarked(jsoncParser, '/* a */ {"b": [1,], // c\n}');
  expect(parsed.comments().map(({ start, end }) => parsed.text.slice(start, end))).toEqual(["/* a */", "// c"]);
});

test("JSON5 takes what its specification allows", () => {
  const parsed = parseMarked(json5Parser, "{$a/**/: 'x\\\ny\\x41', \\u0062: [+.5, 5., -0x10,],\u00a0null: null}");
  expect(printed(parsed)).toBe('{"$a":"xyA","b":[0.5,5,-16],"null":null}');
});

describe("JSON Lines", () => {
  test("a bad line does not stop the rest", () => {
    const parsed = parseMarked(linesParser, '1\r\n\r\n  [2«,»]\r{"a": 3«»\n«// x»\n4');
    expect(printed(parsed)).toBe('1\n[2]\n{"a":3}\n4');
    expect(parsed.documents[1].tree().items[0]).toMatchObject({ start: 8, end: 9 });
  });

  test("one indented value is one error", () => {
    expectOneMistake(linesParser, ['«{»\n  "a": 1\n}\n', "json-lines"]);
  });
});

test("an apostrophe in a JSON5 string is one mistake", () => {
  expectOneMistake(json5Parser, ["{a: 'it«'»s', b: 'c'}", "escape", "unsafe", "{a: 'it\\'s', b: 'c'}"]);
});
