import { describe, expect, test } from "vitest";
import { parseText } from "../parse/parse.ts";
import { convertText } from "./convert/convert.ts";
import { formatText } from "./format.ts";
import { verify } from "./guard.ts";
import { writeKey, writeScalar } from "./scalar.ts";

const format = async (syntax, text, options = {}) => formatText(await parseText("", text, syntax), options);

async function convert(syntax, text, target, options = {}) {
  const result = await convertText(await parseText("", text, syntax), target, options);
  return (
    result.text ?? result.obstacles.map(({ range, message }) => `${text.slice(range.start, range.end)}: ${message}`)
  );
}

const sortKeys = true;
const compact = true;

describe("formatting", () => {
  test.each([
    [
      "json",
      '{"2":1.0,"1":[1E3,{}],"\\u0061":[]}',
      {},
      '{\n  "2": 1.0,\n  "1": [\n    1E3,\n    {}\n  ],\n  "\\u0061": []\n}\n',
    ],
    ["json", '{ "b": [1, 2], "a": 9007199254740993 }', { compact, sortKeys }, '{"a":9007199254740993,"b":[1,2]}\n'],
    ["json", "[1]", { indent: "tab", lineEnd: "\r\n", finalNewline: false }, "[\r\n\t1\r\n]"],
    ["jsonc", '{"b":1, // one\n\n\n// two\n"a":2,}', { sortKeys }, '{\n  // two\n  "a": 2,\n  "b": 1, // one\n}\n'],
    ["jsonc", "// none\n[ 1, /* a */ 2 // b\n]", { compact }, "// none\n[1,/* a */2// b\n]\n"],
    ["json5", "{a:'x',b:0xFF}", {}, "{\n  a: 'x',\n  b: 0xFF\n}\n"],
    ["jsonl", '{ "a": 1 }\r\n\r\n[ 2 ]', {}, '{"a":1}\r\n[2]\r\n'],
    [
      "yaml",
      "a:   &x 0755  # why\n\n\nb:\n-   *x\n-   {k: 'v'}",
      {},
      "a: &x 0755 # why\n\nb:\n  - *x\n  - { k: 'v' }\n",
    ],
    [
      "yaml",
      "a:\n    b: 1\n    # c: 2\n# about d\nd:\n    # none",
      {},
      "a:\n  b: 1\n  # c: 2\n# about d\nd:\n  # none\n",
    ],
    [
      "yaml",
      "a: |2-\n     x\n  y\nb: >+\n z\n\nc: 1",
      { indent: 4 },
      "a: |4-\n       x\n    y\nb: >+\n    z\n\nc: 1\n",
    ],
    ["yaml", "a: [1,\n 2,]", {}, "a:\n  [\n    1,\n    2,\n  ]\n"],
    ["yaml", "image:  {{ .name }}", {}, "image: {{ .name }}\n"],
    [
      "yaml",
      "%YAML 1.2\n---  !t\na:  1\n...\n--- # empty\n---\n- b",
      {},
      "%YAML 1.2\n--- !t\na: 1\n...\n--- # empty\n---\n- b\n",
    ],
    ["yaml", "# title\n\n# of z\nz: &z 1\nb: 2\na: *z", { sortKeys }, "# title\n\n# of z\nz: &z 1\na: *z\nb: 2\n"],
    ["yaml", "# title\n\n# of b\nb: 1\na: 2", { sortKeys }, "# title\n\na: 2\n# of b\nb: 1\n"],
    ["yaml", "a:\n  - x, y\n  -\n  - |\n    z\nb: on", { compact }, '{ a: ["x, y", null, "z\\n"], b: on }\n'],
    ["toml", "a=0x1F # c\n# t\n[ t . u ]\n  b={c=[1,2]}", {}, "a = 0x1F # c\n# t\n[t.u]\nb = { c = [1, 2] }\n"],
    ["toml", "[[z]]\n[z.b]\n[z.a]\n[[z]]\nn=2\n[y]", { sortKeys, compact }, "[y]\n[[z]]\n[z.a]\n[z.b]\n[[z]]\nn = 2\n"],
    ["toml", "", {}, ""],
    ["toml", "[b]\nx=1   # c\n[a]", { sortKeys }, "[a]\n\n[b]\nx = 1 # c\n"],
    ["toml", "a = 1\n\n\n\n\n[b]", {}, "a = 1\n\n\n[b]\n"],
    ["json", '{"a":[1,2],\n"b":{"c":{},"d":["["]}}', {}, '{\n  "a": [1, 2],\n  "b": { "c": {}, "d": ["["] }\n}\n'],
    ["json", '[{"b":1,"a":2},"x",\n"y"]', { sortKeys }, '[\n  { "a": 2, "b": 1 },\n  "x",\n  "y"\n]\n'],
    ["json", '\n{"a":[1,2]}\n', {}, '{\n  "a": [\n    1,\n    2\n  ]\n}\n'],
    ["jsonc", "// one line\n[[1]]", {}, "// one line\n[\n  [\n    1\n  ]\n]\n"],
  ])("%s %j %j", async (syntax, text, options, expected) => expect(await format(syntax, text, options)).toBe(expected));

  test.each([
    ["json", '{\n  "files": ["a", "b"],\n  "range": { "from": [0, 0], "to": {} }\n}\n'],
    ["json", '{\n  "levels": [\n    1, 2, 3,\n    -4.5, 6e7\n  ]\n}\n'],
    ["jsonc", '{\n  "a": 1 /* why */,\n  "b": [1 /* one */, /* two */ 2,],\n  "c": 3 /* last */\n}\n'],
    ["yaml", "labels:\n  [too, long, for, the, line]\nb: |2-\n\n  text\n"],
    ["yaml", "- {\n    args:\n      [\n        a,\n      ],\n  }\n"],
    ["toml", 'a = [\n  "B",  # bugs\n  "UP", # upgrades\n]\n\n\n[t]\n[t.u]\n\nb = 1    # one\ncc = 222 # two\n'],
  ])("what Prettier and taplo write stays: %s %j", async (syntax, text) =>
    expect(await format(syntax, text)).toBe(text),
  );

  test.each([
    ["json", `${"[".repeat(1000)}${"]".repeat(1000)}`],
    ["yaml", `${"- ".repeat(1000)}x`],
    ["yaml", `${"{a: ".repeat(1000)}1${"}".repeat(1000)}`],
    ["toml", `a=${"{a=".repeat(999)}1${"}".repeat(999)}`],
  ])("1,000 levels of %s", async (syntax, text) => {
    expect((await format(syntax, text, { sortKeys })).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    for (const target of ["jsonl", "yaml"]) expect(await convert(syntax, text, target)).toBeTypeOf("string");
  });

  test("a syntax error, a changed value and a lost comment are all refused", async () => {
    await expect(format("yaml", "a: 1\na: 2")).rejects.toThrow("syntax error");
    await expect(verify("a: 2", "yaml", [{ a: 1 }], [])).rejects.toThrow("change the data");
    await expect(verify("a: 1", "yaml", [{ a: 1 }], ["# why"])).rejects.toThrow("change a comment");
  });
});

describe("conversion", () => {
  test.each([
    [
      "json",
      '{"2":"no","1":["22:22",1.50,1e5],"on":"a\\nb\\n"}',
      "yaml",
      '"2": "no"\n"1":\n  - "22:22"\n  - 1.50\n  - 1.0e+5\n"on": |\n  a\n  b\n',
    ],
    ["yaml", "a: &a {x: 0x10}\nb: {<<: *a, y: 1.}", "jsonl", '{"a":{"x":16},"b":{"x":16,"y":1.0}}\n'],
    ["yaml", "1\n---\n2", "json", "[\n  1,\n  2\n]\n"],
    ["jsonl", "1", "json", "[\n  1\n]\n"],
    ["jsonl", "1\nnull", "yaml", "1\n---\nnull\n"],
    ["json", '[{"__proto__":1},2]', "jsonl", '{"__proto__":1}\n2\n'],
    [
      "json",
      '{"t":{"u":{"a b":1}},"l":[{"x":[]},{}],"v":"\\u007f"}',
      "toml",
      'v = "\\u007f"\n\n[t.u]\n"a b" = 1\n\n[[l]]\nx = []\n\n[[l]]\n',
    ],
    ["toml", "d = 2024-01-31\nf = -inf", "yaml", 'd: "2024-01-31"\nf: -.inf\n'],
    [
      "yaml",
      "[.inf, !Ref a]",
      "json",
      [".inf: JSON cannot hold the number .inf", "a: JSON cannot hold a value with the tag !Ref"],
    ],
    ["yaml", "a: &a null\nb: *a", "toml", ["null: TOML cannot hold null"]],
    ["json", "[1]", "toml", ["[: TOML cannot hold a document that is not a mapping"]],
  ])("%s %j to %s", async (syntax, text, target, expected) =>
    expect(await convert(syntax, text, target)).toEqual(expected),
  );
});

test("scalars and keys get quotes only where they need them", () => {
  const plain = ["ubuntu-latest", "a b", "http://example.com/a#b", "1.2.3", "-v", "a,b"];
  expect(plain.map((text) => writeScalar(text, "yaml"))).toEqual(plain);
  const risky = ["", "no", "0755", "1_000", "null", "a: b", "a #b", "*.js", "- x", " x", "<<", "2024-01-31"];
  expect(risky.map((text) => writeScalar(text, "yaml"))).toEqual(risky.map((text) => `"${text}"`));
  expect(writeScalar("a,b", "yaml", { inFlow: true })).toBe('"a,b"');
  expect(["toml", "json5", "json"].map((syntax) => writeKey("a-b", syntax))).toEqual(["a-b", '"a-b"', '"a-b"']);
});
