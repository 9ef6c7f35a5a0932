import { expect, test } from "vitest";
import { checkFile, memoryHost } from "../../test/check.ts";

const status = async (schema, value, others) =>
  (await checkFile("a.json", JSON.stringify(value), { schema, others })).status;

async function failure(schema, value = 1, others = {}) {
  const { status, diagnostics } = await checkFile("a.json", JSON.stringify(value), { schema, others });
  expect(status).toBe("failed");
  return diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`).join("\n");
}

test("a broken schema is reported at its place", async () => {
  expect(await failure('{\n  "type": "strnig"\n}')).toMatchInlineSnapshot(
    `"schema.json:2:11 this is not a valid 2020-12 schema: type must be "array", "boolean", "integer", "null", "number", "object" or "string", but is "strnig"; did you mean "string"?"`,
  );
  expect(await failure('{\n  "type": "string",\n}')).toMatchInlineSnapshot(
    `"schema.json:2:19 this schema cannot be read: JSON does not allow a comma after the last item"`,
  );
  expect(await failure({ pattern: "(" }, "a")).toMatchInlineSnapshot(
    `"schema.json:1:12 "(" is not a regular expression: Unterminated group"`,
  );
  expect(await failure({ $ref: "#/definitions/prot", $defs: { port: {} } })).toMatchInlineSnapshot(
    `"schema.json:1:9 $ref "#/definitions/prot" leads nowhere: schema.json has nothing at #/definitions/prot; did you mean #/$defs/port?"`,
  );
  expect(await failure({ $ref: "gone.json" })).toMatchInlineSnapshot(
    `"schema.json:1:9 $ref "gone.json" leads nowhere: the schema gone.json does not exist"`,
  );
  expect(await failure({ $schema: "http://json-schema.org/draft-03/schema#" })).toMatchInlineSnapshot(
    `"schema.json:1:12 "http://json-schema.org/draft-03/schema#" names no known dialect"`,
  );
  expect(await failure("")).toMatchInlineSnapshot(`"schema.json:1:1 this schema cannot be read: the file is empty"`);
});

test("a document is read only when a value reaches the reference to it", async () => {
  const schema = { properties: { a: { $ref: "a.yaml" }, b: { $ref: "b.json" } } };
  const host = memoryHost({ "schema.json": schema, "a.yaml": "type: string" });
  expect((await checkFile("x.json", '{ "a": 1 }', { schema, host })).status).toBe("invalid");
  expect(host.reads).toEqual(["schema.json", "a.yaml"]);
});

test("in a remote schema, only a flaw that the value reaches counts", async () => {
  const schema = { $ref: "https://example.com/s" };
  const others = { "https://example.com/s": { properties: { a: { minimum: "none" } } } };
  expect(await status(schema, { b: 1 }, others)).toBe("valid");
  expect(await failure(schema, { a: 1 }, others)).toContain("minimum must be a number");
});

test("under an https $id, the file beside wins; an absolute reference must match its $id", async () => {
  const $id = "https://example.com/v1/main.json";
  const others = { "part.json": { type: "string" }, "https://example.com/v1/part.json": { type: "integer" } };
  expect(await status({ $id, $ref: "part.json" }, "a", others)).toBe("valid");
  expect(await status({ $id, $ref: "https://example.com/v1/part.json" }, "a", others)).toBe("invalid");
  const claimed = { "part.json": { $id: "https://example.com/v1/part.json", type: "string" } };
  expect(await status({ $id, $ref: "https://example.com/v1/part.json" }, "a", claimed)).toBe("valid");
});

test("a schema without $schema is read as the draft whose forms it uses", async () => {
  expect(await status({ items: [{ type: "string" }], additionalItems: false }, ["a", "b"])).toBe("invalid");
  expect(await status({ minimum: 1, exclusiveMinimum: true }, 1)).toBe("invalid");
  expect(await status({ minimum: 1, exclusiveMinimum: true }, 2)).toBe("valid");
});

test("a custom meta-schema chooses the vocabularies", async () => {
  const vocab = "https://json-schema.org/draft/2020-12/vocab";
  const meta = (...names) => ({ "meta.json": { $vocabulary: Object.fromEntries(names.map((name) => [name, true])) } });
  const schema = { $schema: "meta.json", minimum: 5 };
  expect(await status(schema, 1, meta(`${vocab}/core`))).toBe("valid");
  expect(await status(schema, 1, meta(`${vocab}/core`, `${vocab}/validation`))).toBe("invalid");
  expect(await failure(schema, 1, meta("https://example.com/vocab"))).toContain("needs the vocabulary");
});

test("meta-schemas that name each other do not wait for ever", async () => {
  expect(await status({ $schema: "m.json" }, 1, { "m.json": { $schema: "schema.json" } })).toBe("valid");
});

test.each(["KEY=hunter22", '{ "type": "hunter22" }', '{ "a": hunter22 }'])(
  "a file that a document names is not quoted: %s",
  async (content) => {
    const result = await checkFile("a.json", '{ "$schema": "private" }', {
      others: { private: content },
      excerpts: true,
    });
    expect(result.status).toBe("failed");
    expect(JSON.stringify(result)).not.toContain("hunter");
  },
);

test("const and if count in a draft 4 schema, by path and by address alike", async () => {
  const schema = `{
    "$schema": "http://json-schema.org/draft-04/schema#",
    "oneOf": [{ "const": "wide" }, { "const": "tall" }, { "type": "integer" }],
    "if": { "type": "integer" }, "then": { "minimum": 1 }, "else": { "pattern": "^w" }
  }`;
  const remote = (value) => status({ $ref: "https://example.com/s" }, value, { "https://example.com/s": schema });
  for (const judge of [(value) => status(schema, value), remote]) {
    const verdicts = await Promise.all(["wide", 1, "round", "tall", 0].map(judge));
    expect(verdicts).toEqual(["valid", "valid", "invalid", "invalid", "invalid"]);
  }
});

test.each(["04", "06", "07"])("a repeated enum value in draft %s is a warning", async (draft) => {
  const schema = `{ "$schema": "http://json-schema.org/draft-${draft}/schema#",\n"items": { "enum": [1, 2, 1] } }`;
  const notices = [];
  const host = { ...memoryHost({ "schema.json": schema }), notice: (message) => notices.push(message) };
  expect((await checkFile("a.json", "[2]", { schema, host })).status).toBe("valid");
  expect(notices).toEqual([expect.stringContaining("warning: schema.json:2:27 repeats a value")]);
  expect((await checkFile("b.json", schema)).diagnostics).toMatchObject([
    { rule: "lint/duplicate-enum-value", severity: "warning" },
  ]);
});
