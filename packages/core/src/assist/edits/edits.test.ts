import { applyEdits } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { subjectOf } from "../../../test/assist.ts";
import { ignoreLine } from "./ignore-line.ts";
import { addMissingKeys } from "./missing-keys.ts";

const needy = { required: ["id", "on"], properties: { id: { type: "integer", default: 7 }, on: { enum: ["yes"] } } };

async function added(
  file,
  text,
  pointer,
  schema = pointer ? { properties: { a: { ...needy, items: needy } } } : needy,
) {
  const { subject } = await subjectOf(schema, file, text);
  return (await addMissingKeys(subject, 0, pointer)).map(({ edits }) => applyEdits(text, edits));
}

test.each([
  ["a.json", "{}", "", '{\n  "id": 7,\n  "on": "yes"\n}'],
  ["a.json", '{"id": 1}', "", '{"id": 1, "on": "yes"}'],
  ["a.json", '{\r\n\t"b": 1\r\n}', "", '{\r\n\t"b": 1,\r\n\t"id": 7,\r\n\t"on": "yes"\r\n}'],
  ["a.jsonc", '{\n  "id": 1 // why\n}', "", '{\n  "id": 1, // why\n  "on": "yes"\n}'],
  ["a.json5", "{\n  id: 1,\n}", "", '{\n  id: 1,\n  on: "yes",\n}'],
  ["a.jsonl", "{}\n", "", '{"id": 7, "on": "yes"}\n'],
  ["a.yaml", "a:\n  id: 1 # why\nb: 2\n", "/a", 'a:\n  id: 1 # why\n  "on": "yes"\nb: 2\n'],
  ["a.yaml", "a:\n- id: 1\n  t: |\n    x\n- 2\n", "/a/0", 'a:\n- id: 1\n  t: |\n    x\n  "on": "yes"\n- 2\n'],
  ["a.yaml", "a: {}", "/a", 'a: {id: 7, "on": "yes"}'],
  ["a.toml", "", "", 'id = 7\non = "yes"\n'],
  ["a.toml", "#:top\n[t]\nb = 1\n", "", '#:top\nid = 7\non = "yes"\n[t]\nb = 1\n'],
  ["a.toml", "[a]\n[a.b]\n", "/a", '[a]\nid = 7\non = "yes"\n[a.b]\n'],
  ["a.toml", "[[a]]\nid = 1\n\n[[a]]\n", "/a/0", '[[a]]\nid = 1\non = "yes"\n\n[[a]]\n'],
  ["a.toml", "a.id = 1\nb = 2", "/a", 'a.id = 1\na.on = "yes"\nb = 2'],
  ["a.toml", "[a.b]\nc = 1\n", "/a", '[a]\nid = 7\non = "yes"\n\n[a.b]\nc = 1\n'],
])("%s: the missing keys are added to %j", async (file, text, pointer, result) => {
  expect(await added(file, text, pointer)).toEqual([result]);
});

test("where one of several keys will do, each is a choice", async () => {
  const schema = { oneOf: [{ required: ["run"] }, { required: ["uses"] }] };
  expect(await added("a.yaml", "b: 1\n", "", schema)).toEqual(['b: 1\nrun: ""\n', 'b: 1\nuses: ""\n']);
});

test.each([
  ["a.yaml", "a:\r\n  «»b: 1", "a:\r\n  # schemafit-ignore r\r\n  b: 1"],
  ["a.jsonc", '{\n\t"a": «»1}', '{\n\t// schemafit-ignore r\n\t"a": 1}'],
  ["a.toml", "a = «»1", "# schemafit-ignore r\na = 1"],
  ["a.json", '{"a": «»1}', undefined],
  ["a.jsonl", '{"a": «»1}', undefined],
  ["a.toml", 'a = ["""\n""", «»1]', undefined],
])("%s: ignoring the line of %j", async (file, marked, result) => {
  const { subject, text, offset } = await subjectOf({}, file, marked);
  const edit = await ignoreLine(subject.parsed, offset, "r");
  expect(edit && applyEdits(text, [edit])).toBe(result);
});
