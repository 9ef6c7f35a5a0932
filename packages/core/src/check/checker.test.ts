import { expect, test } from "vitest";
import { check, checkFile, memoryHost } from "../../test/check.ts";

const closed = { properties: { port: { type: "integer" } }, additionalProperties: false };

test("a root $schema is never an unknown key, unless the schema asks about it", async () => {
  expect(await check(closed, "a.json", '{ "$schema": "x", "port": 1 }')).toBe("");
  expect(await check({ properties: { $schema: { const: "y" } } }, "a.json", '{ "$schema": «"x"» }')).toContain(
    'must be "y"',
  );
});

test("a comment names the schema for the later documents too", async () => {
  const others = { "one.json": closed, "two.json": { required: ["name"] } };
  const marked =
    "# yaml-language-server: $schema=one.json\nport: 1\n---\nport: «x»\n---\n# yaml-language-server: $schema=two.json\n«port: x»";
  expect(await check(undefined, "a.yaml", marked, { others })).toMatchInlineSnapshot(`
    "port must be an integer, but is the string "x"
    the document is missing the key "name" | add "name""
  `);
});

test("a schema may allow comments in .json files", async () => {
  const text = '{ /* web */ "port": 1, }';
  expect((await checkFile("a.json", text, { schema: { allowComments: true } })).status).toBe("valid");
  expect((await checkFile("a.json", text, { schema: {} })).status).toBe("invalid");
});

test("a slip that leaves the meaning clear does not hide schema errors; a guess does", async () => {
  const rules = async (text) =>
    (await checkFile("a.json", text, { schema: { ...closed, required: ["port"] } })).diagnostics.map(
      ({ rule }) => rule,
    );
  expect(await rules('{ "port": "x", }')).toEqual(["schema/type", "syntax/trailing-comma"]);
  expect(await rules('{ "po')).toEqual(["syntax/unclosed"]);
});

test.each([
  { oneOf: [{ properties: { a: { type: "string" } } }, { properties: { a: { type: "integer" } } }] },
  { not: { properties: { a: { const: 1 } } } },
  { if: { properties: { a: { const: 1 } } }, then: { required: ["b"] } },
  { const: { a: 1 } },
])("a node with a custom tag is not judged by %j", async (schema) => {
  expect((await checkFile("a.yaml", "a: !Ref x", { schema })).status).toBe("valid");
});

test("a document that names a meta-schema is validated as a schema", async () => {
  const host = memoryHost({});
  const result = await checkFile(
    "a.json",
    '{ "$schema": "https://json-schema.org/draft-07/schema", "minLength": -1 }',
    { host },
  );
  expect(result).toMatchObject({ status: "invalid", diagnostics: [{ pointer: "/minLength" }] });
  expect(host.reads).toEqual([]);
});

test("a missing schema fails the file at the place that names it", async () => {
  expect(await checkFile("a.json", '{\n"$schema": "gone.json" }')).toMatchObject({
    status: "failed",
    diagnostics: [{ line: 2, column: 12, message: "the schema gone.json does not exist" }],
  });
});

test("requireSchema makes a file without one invalid", async () => {
  expect((await checkFile("a.json", "{}")).status).toBe("unchecked");
  expect((await checkFile("a.json", "{}", { requireSchema: true })).status).toBe("invalid");
});
