import { describe, expect, test } from "vitest";
import * as whole from "./index.ts";
import * as small from "./validation.ts";

const server = {
  type: "object",
  properties: { port: { type: "integer", maximum: 65535 }, tags: { uniqueItems: true }, mode: { enum: ["fast"] } },
  required: ["port"],
  additionalProperties: false,
};

describe.each([
  ["schemafit", whole],
  ["schemafit/validate", small],
])("%s", (_, { compile, validate, SchemafitError }) => {
  test("a validator gives the verdict and the errors of validate", () => {
    const { is, validate: judge } = compile(server);
    const values = [{ port: 1 }, { port: 1n }, { port: 1, mode: undefined }, { port: "1" }, {}, [], null];
    expect(values.map(is)).toEqual([true, true, true, false, false, false, false]);
    for (const value of values) expect(judge(value)).toEqual(validate(server, value));
  });

  test("a flaw in the schema is reported at once, even where no value has gone", () => {
    expect(() => compile({ properties: { a: { items: { $ref: "#/$defs/gone" } } } })).toThrow(/gone/);
    expect(() => compile({ anyOf: [true, { $ref: "other.json" }] })).toThrow(SchemafitError);
    expect(() => compile({ properties: { a: { pattern: "(" } } })).toThrow(SchemafitError);
    expect(compile({ $ref: "other.json" }, { schemas: { "other.json": { type: "null" } } }).is(null)).toBe(true);
  });

  test("errors carry the facts behind their words", () => {
    const params = (value, schema = server) =>
      compile(schema)
        .validate(value)
        .errors.map((error) => error.params);
    expect(params({ port: 70000 })).toEqual([{ kind: "value", expected: [{ keyword: "maximum", value: 65535 }] }]);
    expect(params({ port: 1, mode: "fsat" })).toMatchObject([{ suggestion: "fast" }]);
    expect(params({})).toEqual([{ kind: "missing", keys: [["port"]] }]);
    expect(params({ prot: 1 })).toMatchObject([{ kind: "unwanted", key: "prot", suggestion: "port" }]);
    expect(params({ port: 1, tags: [1, 2, 1] })).toEqual([{ kind: "repeated", first: 0 }]);
    expect(params(1, { oneOf: [{ minimum: 0 }, { maximum: 2 }] })).toEqual([{ kind: "matches", count: 2 }]);
  });

  test("a caller's formats are asserted, and a standard one can be skipped", () => {
    const customFormats = { sku: /^[A-Z]\d+$/g, email: (text) => text.endsWith("@example.com") };
    const { is, validate: judge } = compile({ items: { format: "sku" }, format: "email" }, { customFormats });
    expect([["A1", "A1"], ["a1"], "me@example.com", "me@example.org"].map(is)).toEqual([true, false, true, false]);
    expect(judge(["a1"]).errors[0].message).toContain("sku");
    expect(validate({ format: "date" }, "soon", { skipFormats: ["date"] }).valid).toBe(true);
  });

  test.each([[Number.NaN], [-Number.POSITIVE_INFINITY], [{ a: [Number.NaN] }], [() => {}], [new Map()], [undefined]])(
    "%o is no JSON",
    (value) => {
      const validator = compile({});
      expect(validator.is(value)).toBe(false);
      expect(validator["~standard"].validate(value).issues[0].message).toContain("not JSON");
      expect(() => validator.validate(value)).toThrow(SchemafitError);
      expect(() => validate({}, value)).toThrow(SchemafitError);
    },
  );

  test("a date is its text, and a value that contains itself is refused", () => {
    expect([compile({ type: "object" }).is(new Date(0)), compile({ type: "string" }).is(new Date(0))]).toEqual([
      false,
      true,
    ]);
    const loop = {};
    loop.self = loop;
    expect(compile({}).is(loop)).toBe(false);
  });

  test("Standard Schema gives the value, or issues with their paths", () => {
    const standard = compile(server, { assumeJson: true })["~standard"];
    expect(standard).toMatchObject({ version: 1, vendor: "schemafit" });
    expect(standard.validate({ port: 1 })).toEqual({ value: { port: 1 } });
    expect(standard.validate({ port: 1, tags: [1, 1] })).toMatchObject({ issues: [{ path: ["tags", 1] }] });
  });

  test("unknown options and wrong values are refused", () => {
    expect(() => validate({}, 1, { format: false })).toThrow('there is no option "format"; did you mean "formats"?');
    expect(() => compile({}, { formats: "no" })).toThrow('formats must be true or false, not "no"');
    expect(() => compile({}, { skipFormats: ["emial"] })).toThrow("skipFormats must be a list of");
    expect(() => compile({}, null)).toThrow("the options must be an object");
  });
});

test("checkText refuses unknown options too", async () => {
  await expect(whole.checkText("{}", { file: "a.json", stict: true })).rejects.toThrow('did you mean "strict"?');
});
