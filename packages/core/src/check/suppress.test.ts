import { expect, test } from "vitest";
import { check, checkFile } from "../../test/check.ts";

const schema = { additionalProperties: { type: "integer" } };

test.each([
  ["a.yaml", "a: x # schemafit-ignore\nb: «x»"],
  ["a.yaml", "# schemafit-ignore schema/type -- on purpose\n# more words\n\na: x\nb: «x»"],
  ["a.toml", '# schemafit-ignore schema/*\na = "x"\nb = «"x"»'],
  ["a.jsonc", '{\n  /* schemafit-ignore */\n  "a": "x",\n  "b": «"x"»\n}'],
  ["a.json5", "{\n  a: 'x', // schemafit-ignore [schema/type]\n  b: «'x'»\n}"],
])("a comment covers one line in %s: %j", async (file, marked) => {
  expect(await check(schema, file, marked)).toMatch(/^b must be an integer/);
});

test("a comment can cover the file", async () => {
  expect((await checkFile("a.yaml", "a: x\nb: x\n# schemafit-ignore-file schema/type", { schema })).status).toBe(
    "valid",
  );
});

test("a comment that covers nothing is a warning", async () => {
  expect(await check(schema, "a.yaml", "a: «x» «# schemafit-ignore schema/enum»")).toContain(
    "suppresses nothing for schema/enum",
  );
});

test("the words count only in a comment, and only where comments are allowed", async () => {
  expect(await check(schema, "a.yaml", 'a: «"# schemafit-ignore-file"»')).toContain("must be an integer");
  expect((await checkFile("a.json", "// schemafit-ignore-file\n{}", { schema })).status).toBe("invalid");
});

test("an exact rule wins over a pattern, and the longer pattern over the shorter", async () => {
  const severities = async (rules) =>
    (await checkFile("a.yaml", "a: x", { schema, rules })).diagnostics.map((each) => each.severity);
  expect(await severities({ "schema/type": "warning", "schema/*": "off" })).toEqual(["warning"]);
  expect(await severities({ "schema/*": "off", "*": "info" })).toEqual([]);
});
