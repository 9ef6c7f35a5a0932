import { parseText } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { subjectOf } from "../../../test/assist.ts";
import { hover } from "../hover/hover.ts";
import { definitions } from "./definition.ts";
import { foldsOf } from "./folding.ts";
import { linksOf } from "./links.ts";
import { outlineOf } from "./outline.ts";

const branch = (kind, description) => ({
  properties: { kind: { const: kind }, size: { description, type: "integer" } },
});
const schema = { properties: { disk: { oneOf: [branch("ssd", "Fast."), branch("tape", "Slow.")] } } };

test.each([
  ["a.json", '{"disk": {"kind": "tape", "si«»ze": 1}}'],
  ["a.jsonl", '{}\n{"disk": {"kind": "tape", "size": «»1}}'],
  ["a.yaml", "a: 1\n---\ndisk:\n  kind: tape\n  si«»ze: 1"],
  ["a.toml", "disk.kind = 'tape'\nother = 1\ndisk.si«»ze = 1"],
])("%s: hover tells of the branch in use", async (file, marked) => {
  const { subject, offset } = await subjectOf(schema, file, marked);
  expect((await hover(subject, offset)).facts).toMatchObject({ description: { text: "Slow." }, types: ["integer"] });
});

test("hover on a tag lists every branch's", async () => {
  const { subject, offset } = await subjectOf(schema, "a.yaml", "disk:\n  ki«»nd: tape");
  expect((await hover(subject, offset)).facts.values.map(({ value }) => value)).toEqual(["ssd", "tape"]);
});

test.each([
  ["'#/$defs/«»a'", "s.yaml:2:9"],
  ["'#«»named'", "s.yaml:2:9"],
  ["other.json#/$defs/«»b", "other.json:1:11"],
])("the reference %s is followed", async (reference, place) => {
  const text = `items: {$ref: ${reference}}\n$defs: {a: {$anchor: named}}`;
  const { subject, offset } = await subjectOf(undefined, "s.yaml", text, { "other.json": { $defs: { b: {} } } });
  expect((await definitions(subject, offset)).map(({ file, line, column }) => `${file}:${line}:${column}`)).toEqual([
    place,
  ]);
});

test("links lead only to files and the web", async () => {
  const text = "# yaml-language-server: $schema=s.json\n- $ref: a.json#/x\n- $ref: '#/x'\n- $ref: command:run\n";
  const links = linksOf(await parseText("a.yaml", text), "file:///p/a.yaml");
  expect(links.map(({ uri, range }) => [text.slice(range.start, range.end), uri])).toEqual([
    ["s.json", "file:///p/s.json"],
    ["a.json#/x", "file:///p/a.json"],
  ]);
});

test.each([
  ["a.jsonc", '// a\n// b\n{\n"a": [\n1\n],\n"b": {\n}\n}', "3-8 4-5 1-2"],
  ["a.yaml", "a:\n  - b: |\n      x\n\n  - c\nd: 1\n", "1-5 2-3"],
  ["a.toml", "a = 1\n[t]\nb = 1\n\n[[l]]\nc = 1\n[[l]]\nc = 2\n[t.u]\nd = 1\n", "2-3 9-10 5-6 7-8"],
])("%s: folds", async (file, text, folds) => {
  expect(
    foldsOf(await parseText(file, text))
      .map(({ line, endLine }) => `${line}-${endLine}`)
      .join(" "),
  ).toBe(folds);
});

test("a huge outline keeps its upper levels", async () => {
  const outline = outlineOf(
    await parseText("a.json", JSON.stringify({ big: Array(9000).fill({ name: "x" }), last: 1 })),
  );
  expect(outline.map(({ name, children }) => [name, children.length])).toEqual([
    ["big", 4998],
    ["last", 0],
  ]);
  expect(outline[0].children[0].detail).toBe("x");
});
