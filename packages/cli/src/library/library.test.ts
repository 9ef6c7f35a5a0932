import { describe, expect, test } from "vitest";
import { checkText, SchemafitError, validate } from "./index.ts";

const server = { properties: { port: { type: "integer" } }, required: ["port"], additionalProperties: false };

describe("validate", () => {
  test("gives one error for each mistake", () => {
    expect(validate(server, { port: 1 })).toEqual({ valid: true, errors: [] });
    expect(validate(server, { port: "8080" }).errors).toEqual([
      {
        rule: "schema/type",
        message: 'port must be an integer, but is the string "8080"',
        help: "remove the quotes",
        pointer: "/port",
        path: ["port"],
        params: { kind: "value", expected: [{ keyword: "type", value: "integer" }], suggestion: 8080 },
        schemaLocation: "#/properties/port/type",
      },
    ]);
  });

  test("makes no exception for a $schema key", () => {
    expect(validate(server, { $schema: "server.json", port: 1 }).errors).toMatchObject([{ pointer: "/$schema" }]);
  });

  test("finds given schemas by address, by name and by $id", () => {
    const schemas = { "https://example.com/a": { type: "string" }, "b.json": { $id: "urn:b", maxLength: 2 } };
    for (const $ref of ["b.json", "urn:b"]) {
      const schema = { allOf: [{ $ref: "https://example.com/a" }, { $ref }] };
      expect(["ok", "long", 1].map((value) => validate(schema, value, { schemas }).valid)).toEqual([
        true,
        false,
        false,
      ]);
    }
  });

  test("sees a change to the schema or the options", () => {
    const schema = { format: "date", maxLength: 9 };
    expect(validate(schema, "soon").valid).toBe(false);
    expect(validate(schema, "soon", { formats: false }).valid).toBe(true);
    schema.maxLength = 1;
    expect(validate(schema, "soon", { formats: false }).valid).toBe(false);
  });

  test("takes values as JSON would carry them", () => {
    const schema = { properties: { at: { format: "date-time", type: "string" }, gone: false } };
    expect(validate(schema, { at: new Date(0), gone: undefined }).valid).toBe(true);
    expect(validate({ maximum: 2n ** 53n }, 2n ** 53n + 1n).valid).toBe(false);
  });

  test.each([
    [{ type: "text" }, 1, /not a valid 2020-12 schema: type must be/],
    [{ $ref: "other.json" }, 1, /"other.json" leads nowhere/],
    [{ $schema: "https://example.com/dialect" }, 1, /names no known dialect/],
    [true, { list: new Set() }, /\/list is of type Set/],
  ])("refuses %j", (schema, value, message) => {
    expect(() => validate(schema, value)).toThrow(message);
    expect(() => validate(schema, value)).toThrow(SchemafitError);
  });

  test("refuses a value that contains itself", () => {
    const loop = [];
    loop.push(loop);
    expect(() => validate(true, loop)).toThrow(/contains itself/);
  });
});

describe("checkText", () => {
  const host = {
    readSchema: async (uri) => (uri === "file:///conf/server.json" ? { text: JSON.stringify(server) } : undefined),
  };

  test("reads the schema through the host, and gives places and fixes", async () => {
    const result = await checkText("\uFEFFprot: 80\n", { file: "conf/app.yaml", schema: "server.json", host });
    expect(result).toMatchObject({
      status: "invalid",
      diagnostics: [{ file: "conf/app.yaml", line: 1, column: 1, endColumn: 5, fix: { edits: [{ text: "port" }] } }],
    });
  });

  test("checks syntax without a host, and fails a text that needs one", async () => {
    expect((await checkText("[1,]", { file: "a.json" })).diagnostics).toMatchObject([
      { rule: "syntax/trailing-comma" },
    ]);
    expect((await checkText('{"$schema": "s.json"}', { file: "a.json" })).status).toBe("failed");
  });
});
