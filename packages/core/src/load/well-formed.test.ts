import { expect, test } from "vitest";
import { Evaluation } from "../evaluate/evaluation.ts";
import { DIALECT_NAMES } from "../model/dialect-name.ts";
import { KEYWORD_NAMES } from "../model/keywords.ts";
import { DIALECTS } from "../schema/dialect.ts";
import { GivenSchemas } from "./given-schemas.ts";
import { isWellFormed } from "./well-formed.ts";

const SCALARS = [null, true, false, -1, 0, 1, 1.5, Infinity, NaN, "", "a", "_a", "a:b", "1", "#", "a#", "#a", "string"];
const SIMPLE = [...SCALARS, [], {}, { type: "text" }, { type: "null" }];
const NESTED = SIMPLE.flatMap((value) => [
  [value],
  [value, value],
  { a: value },
  { a: [value] },
  { a: [value, value] },
]);

test.each(DIALECT_NAMES)(
  "%s: whatever the value of a keyword, the meta-schema accepts what is well formed",
  (draft) => {
    const { root } = new GivenSchemas().opened(DIALECTS[draft].metaSchema);
    const schemas = KEYWORD_NAMES.flatMap((keyword) => [...SIMPLE, ...NESTED].map((value) => ({ [keyword]: value })));
    const passed = [...SIMPLE, ...schemas].filter((schema) => isWellFormed(schema, draft));
    expect(passed.length).toBeGreaterThan(500);
    expect(passed.filter((schema) => !new Evaluation().accepts(root, schema))).toEqual([]);
  },
);

test("an everyday schema is well formed, but not with a repeated value deep in it", () => {
  const schemaWith = (values) => ({
    type: "object",
    required: ["shelf"],
    additionalProperties: false,
    properties: { shelf: { anyOf: [{ $ref: "#/definitions/shelf" }, { items: { enum: values } }] } },
    "x-unknown": { type: 3 },
  });
  for (const draft of DIALECT_NAMES) {
    expect(isWellFormed(schemaWith(["top", { row: 1 }, { row: 2 }]), draft)).toBe(true);
    expect(isWellFormed(schemaWith(["top", { row: 1 }, { row: 1 }]), draft)).toBe(false);
  }
});
