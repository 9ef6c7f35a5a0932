import { expect, test } from "vitest";
import { checkFile } from "../../../test/check.ts";

const shown = async (schema, file, text) =>
  JSON.stringify((await checkFile(file, text, { schema, excerpts: true })).diagnostics);

test.each([
  ["a secret-looking key", "db_password", { minLength: 20 }],
  ["writeOnly", "word", { type: "integer", writeOnly: true }],
  ["format: password", "word", { pattern: "^x", format: "password" }],
])("%s is masked in the message and the frame", async (_, key, rule) => {
  const output = await shown({ properties: { [key]: rule } }, "a.yaml", `${key}: hunter22\n`);
  expect(output).toContain(`${key}: ********`);
  expect(output).not.toContain("hunter");
});

test("a secret beside the mistake is masked, and so is all under writeOnly", async () => {
  const schema = { properties: { port: { type: "integer" }, vault: { writeOnly: true } } };
  const output = await shown(schema, "a.json", '{ "apiKey": "hunter22", "port": "x", "vault": { "a": ["hunter33"] } }');
  expect(output).toContain("must be an integer");
  expect(output).not.toContain("hunter");
});

test("a secret is masked in text that does not parse", async () => {
  const output = await shown(undefined, "a.json", '{ "token": "hunter22\n}');
  expect(output).toContain("syntax/");
  expect(output).not.toContain("hunter");
});

test("a fix does not repeat a secret", async () => {
  const output = await shown({ properties: { password: { type: "string" } } }, "a.yaml", "password: 918273\n");
  expect(output).toContain('"fix"');
  expect(output).not.toContain("918273");
});

test("a choice from a list is no secret", async () => {
  expect(await shown({ properties: { "id-token": { enum: ["write"] } } }, "a.yaml", "id-token: wrte\n")).toContain(
    "id-token: wrte",
  );
});
