import { expect, test } from "vitest";
import { isValid } from "../../../evaluate/evaluation.ts";
import { SchemaLoader } from "../../../load/loader.ts";
import { applyChange } from "./change.ts";
import { ERRATA } from "./data.ts";
import { applyErrata } from "./errata.ts";

const accepts = (schema, value) => isValid(new SchemaLoader(undefined).fromValue(schema).root, value);
const closed = (rest) => ({ additionalProperties: false, ...rest });

test.each([
  [{ properties: { a: { type: "string" } } }, { at: "/properties/*", allowTypes: ["null"] }, { a: null }, { a: 1 }],
  [{ oneOf: [{ type: "string" }, { type: "array" }] }, { at: "", allowTypes: ["null", "string"] }, null, 1],
  [closed({ properties: {} }), { at: "", allowKeys: ["type"] }, { type: 1 }, { tpye: 1 }],
  [
    closed({ properties: { has: {} }, oneOf: [{ properties: { has: { type: "string" } }, required: ["has"] }] }),
    { at: "", aliases: { old: "has" } },
    { old: "a" },
    { old: 1 },
  ],
  [{ type: "string", enum: ["All"] }, { at: "", accept: { type: "boolean" } }, true, "Al"],
  [{ type: "array", items: { type: "string" } }, { at: "", accept: { type: "string" } }, "a", [1]],
  [{ anyOf: [{ type: "array", minItems: 1 }] }, { at: ["/anyOf/*", "/gone"], drop: ["minItems"] }, [], 1],
  [{ required: ["a", "b"] }, { at: "", optional: ["a"] }, { b: 1 }, { a: 1 }],
  [{ required: ["a"] }, { at: "", optional: ["a"], ifKey: "from" }, { from: 1 }, {}],
  [
    closed({ patternProperties: { "^a$": { type: "string" } } }),
    { at: "", replacePattern: { from: "^a$", to: "^a" } },
    { a1: "" },
    { a1: 1 },
  ],
  [{ items: { enum: ["C++", "Max"] } }, { at: "", ignoreCase: "values" }, ["c++", "Max", "MAX"], ["cc"]],
  [
    { items: closed({ properties: { baseURL: { type: "string" } } }) },
    { at: "", ignoreCase: "keys" },
    [{ baseurl: "" }],
    [{ BaseUrl: 1 }],
  ],
])("%j with %j", async (schema, change, nowValid, stillInvalid) => {
  expect(await accepts(structuredClone(schema), nowValid)).toBe(false);
  expect(applyChange(schema, change)).toBe(true);
  expect([await accepts(schema, nowValid), await accepts(schema, stillInvalid)]).toEqual([true, false]);
});

test.each([
  [{ properties: {} }, { at: "/properties/a/oneOf/0", allowTypes: ["null"] }],
  [{ type: ["string", "null"] }, { at: "", allowTypes: ["null"] }],
  [{ oneOf: [{ type: "string" }, { $ref: "#/$defs/nullable" }] }, { at: "", allowTypes: ["null"] }],
  [{ oneOf: [{ type: "integer" }] }, { at: "", allowTypes: ["number"] }],
  [closed({ properties: { type: { enum: ["a"] } } }), { at: "", allowKeys: ["type"] }],
  [{ description: "anything" }, { at: "", accept: { type: "null" } }],
  [{ type: "array" }, { at: "", drop: ["minItems"] }],
  [{ required: true }, { at: "", optional: ["a"] }],
  [{ patternProperties: { "^b$": {} } }, { at: "", replacePattern: { from: "^a$", to: "^a" } }],
])("%j has moved on, and %j leaves it alone", (schema, change) => {
  const before = structuredClone(schema);
  expect([applyChange(schema, change), schema]).toEqual([false, before]);
});

test("a schema that was rewritten from scratch has no errata", () => {
  for (const uri of ERRATA.flatMap(({ schemas }) => schemas)) {
    for (const schema of [true, [], { $ref: "next.json" }]) expect(applyErrata(uri, schema)).toEqual([]);
  }
});
