import { expect, test } from "vitest";
import { checkFile } from "../../../test/check.ts";
import { PIPELINE } from "../../../test/slips.ts";

async function errors(file, text, schema = PIPELINE) {
  const { diagnostics } = await checkFile(file, text, { schema });
  return diagnostics.map(({ line, rule }) => `${line} ${rule.replace(/^syntax\/.*/, "syntax")}`);
}

test.for([
  ["a.yaml", "name: 1\nserver:\n  host: a\n  po\ntags: [2]\n", ["1 schema/type", "4 syntax", "5 schema/type"]],
  ["a.yaml", 'name: 1\nserver:\n  host: "a\ntags: [2]\n', ["1 schema/type", "3 syntax", "4 schema/type"]],
  ["a.json", '{\n "name": 1,\n "ser\n "tags": [2]\n}', ["2 schema/type", "3 syntax", "4 schema/type"]],
  ["a.json", '{\n "name": 1,\n "server": ,\n "tags": [2]\n}', ["2 schema/type", "3 syntax", "4 schema/type"]],
  ["a.json", '{\n "name": 1,\n "server"\n}', ["2 schema/type", "3 syntax"]],
  ["a.toml", 'name = 1\n[server]\nho\nport = "x"\n', ["1 schema/type", "3 syntax", "4 schema/type"]],
  ["a.toml", 'name = 1\n[server]\nhost =\nport = "x"\n', ["1 schema/type", "3 syntax", "4 schema/type"]],
])("a half-typed line in %s hides no other error: %j", async ([file, text, expected]) => {
  expect(await errors(file, text)).toEqual(expected);
});

test.for([
  ["a.yaml", "steps:\n  - title: a\n    ru\n", "3 syntax"],
  ["a.json", '{"steps": [{\n "title": "a",\n "ru\n}]}', "3 syntax"],
  ["a.toml", '[[steps]]\ntitle = "a"\nru\n', "3 syntax"],
  ["a.toml", 'name = "a"\n[ser\nhost = "a"\nport = 1\n', "2 syntax"],
])("what the broken line of %s caused is not blamed: %j", async ([file, text, expected]) => {
  expect(await errors(file, text)).toEqual([expected]);
});

test("a key that is missing from a whole object is reported", async () => {
  expect(await errors("a.yaml", "steps:\n  - title: a\nserver:\n  host: a\n  po\n")).toEqual([
    "2 schema/required",
    "5 syntax",
  ]);
});

test("a broken tag leaves the branch undecided", async () => {
  const branch = (kind, type) => ({ properties: { kind: { const: kind }, size: { type } }, required: ["kind"] });
  const schema = { oneOf: [branch("disk", "integer"), branch("shirt", "string")] };
  expect(await errors("a.yaml", "size: XL\nkind\n", schema)).toEqual(["2 syntax"]);
  const conditional = { if: { required: ["kind"] }, else: { properties: { size: { type: "integer" } } } };
  expect(await errors("a.yaml", "size: XL\nkind\n", conditional)).toEqual(["2 syntax"]);
});
