import { describe, expect, test } from "vitest";
import { ExactNumber } from "../../value/number.ts";
import { Opaque } from "../../value/value.ts";
import { locate } from "../locate.ts";
import { parser } from "./parser.ts";

function values(text) {
  const { documents, problems } = parser.parse(text);
  expect(problems).toEqual([]);
  return documents.map((document) => document.value);
}

describe("values", () => {
  test.each([
    ["[on, yes, 2024-01-31, 22:22, 1_000, 0b1]", ["on", "yes", "2024-01-31", "22:22", "1_000", "0b1"]],
    ["[~, Null, TRUE, 0755, 0o17, 0xff, +1.5e3, -.inf]", [null, null, true, 755, 15, 255, 1500, -Infinity]],
    ["[9007199254740993, 1e400]", [new ExactNumber("9007199254740993"), new ExactNumber("1e400")]],
    ["{404: a, 3.10: b, true: c, ~: d}", { 404: "a", "3.10": "b", true: "c", "~": "d" }],
    ["[!!str 1, !!int '2', !!float 3, !!bool yes, ! 4, !!binary aGk=]", ["1", 2, 3, true, "4", "aGk="]],
    ["[!Ref a, !If [x, 1]]", [new Opaque("!Ref", "a"), new Opaque("!If", ["x", 1])]],
    ["<<: !include base.yml\na: 1", new Opaque("!include", { a: 1 })],
    ["'<<': {a: 1}", { "<<": { a: 1 } }],
    ["list: [\n1,\n2\n]\ntext: 'a\nb'", { list: [1, 2], text: "a b" }],
    ["[{{{ a }}}]", [{ "{{a:null}:null}": null }]],
    ["# joined\n\ufeffa: 1\nb: 2", { a: 1, b: 2 }],
    ["[apply, -f, -]", ["apply", "-f", "-"]],
    ["a: &k key\n*k: 1", { a: "key", key: 1 }],
  ])("%j", (text, value) => expect(values(text)).toEqual([value]));

  test("merges chain, the first of a list wins, and own keys win over all", () => {
    const [{ c }] = values("a: &a {x: 1, y: 1, z: 1}\nb: &b {<<: *a, y: 2}\nc: {z: 3, <<: [*b, {y: 4, w: 4}]}");
    expect(c).toEqual({ x: 1, y: 2, z: 3, w: 4 });
  });

  test("__proto__ is an ordinary key, also when merged", () => {
    const [{ b }] = values("a: &a {__proto__: {x: 1}, constructor: 2}\nb: {<<: *a}");
    expect(Object.keys(b)).toEqual(["__proto__", "constructor"]);
    expect(b.x).toBeUndefined();
  });

  test("empty documents are skipped, and none at all is one null", () => {
    expect(values("---\n# none\n---\na: 1\n...\n--- null\n---\n")).toEqual([{ a: 1 }, null]);
    for (const text of ["", "# none\n", "---\n---\n"]) expect(values(text)).toEqual([null]);
  });

  test.each(["\r\n", "\r"])("lines may end in %j", (end) => {
    const text = "a: |\n  x\n\n  y\nb: 'p\n  q' # c\n---\n- r\n  s";
    expect(values(text.replaceAll("\n", end))).toEqual([{ a: "x\n\ny\n", b: "p q" }, ["r s"]]);
  });
});

describe("ranges", () => {
  const text = "base: &b !!map\n  port: '80' # usual\n  host:\nweb:\n  <<: *b\ncopy: *b\n# second\n---\n- x\n";
  const { documents, comments } = parser.parse(text);
  const written = ({ start, end }) => text.slice(start, end);
  const at = (...path) => locate(documents[0].tree(), path);

  test("a node is its value without anchor or tag", () => {
    expect(written(at("base").node)).toBe("port: '80' # usual\n  host:");
    expect(written(at("base", "host").node)).toBe("");
  });

  test.each(["web", "copy"])("content used by %s is placed where it is written", (key) => {
    const { node, usedAt } = at(key, "port");
    expect([written(node), written(usedAt)]).toEqual(["'80'", "*b"]);
  });

  test("comments above a marker belong to the next document", () => {
    expect(comments().map(written)).toEqual(["# usual", "# second"]);
    expect(written(documents[1])).toBe("# second\n---\n- x\n");
  });
});

describe("limits", () => {
  const refusal = (text) => parser.parse(text).refusal?.rule;
  const nested = {
    brackets: (depth) => "[".repeat(depth) + "]".repeat(depth),
    dashes: (depth) => `${"- ".repeat(depth)}x`,
    keys: (depth) => Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}a:`).join("\n"),
  };

  test.each(Object.keys(nested))("%s nest 1,000 deep, but not without end", (kind) => {
    const { documents, problems } = parser.parse(nested[kind](1000));
    expect(problems).toEqual([]);
    expect(documents[0].tree().value).toBe(documents[0].value);
    expect(refusal(nested[kind](5000))).toBe("syntax/too-deep");
  });

  test("nesting through aliases counts", () => {
    expect(refusal(`- &a ${nested.brackets(600)}\n- ${"[".repeat(600)}*a${"]".repeat(600)}`)).toBe("syntax/too-deep");
  });

  test("aliases that multiply or hold themselves are refused", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `- &n${n + 1} [*n${n}, *n${n}, *n${n}]`);
    expect(refusal(`- &n0 x\n${levels.join("\n")}`)).toBe("load/limit");
    expect(refusal("a: &a {b: *a}")).toBe("load/limit");
  });

  test("thousands of uses of one anchor are fine", () => {
    expect(values(`- &a {x: 1, y: [1, 2, 3]}\n${"- <<: *a\n".repeat(20_000)}`)[0]).toHaveLength(20_001);
  });
});
