import { expect, test } from "vitest";
import { checkFile } from "../../test/check.ts";
import { SchemaLoader } from "../load/loader.ts";
import { Evaluation } from "./evaluation.ts";

const rootOf = (schema) => new SchemaLoader(undefined).fromValue(schema).root;
const accepts = (schema, value) => new Evaluation().accepts(rootOf(schema), value);
const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);
const draft = (name) => ({
  $schema: name.includes("-")
    ? `https://json-schema.org/draft/${name}/schema`
    : `http://json-schema.org/draft-${name}/schema#`,
});

test.each([
  [{ ...draft("07"), $ref: "#/definitions/a", maximum: 1, definitions: { a: { type: "integer" } } }, 5, 0.5],
  [{ $ref: "#a", maximum: 1, $defs: { x: { $anchor: "a", type: "integer" } } }, 1, 5],
  [{ ...draft("04"), const: 1, maximum: 3, exclusiveMaximum: true }, 2, 3],
  [{ maxLength: 1 }, "🦊", "ab"],
  [{ required: ["constructor"] }, { constructor: 1 }, {}],
  [{ enum: [{ a: [1], b: null }] }, { b: null, a: [1] }, { a: [1] }],
  [
    { uniqueItems: true },
    [1, "1", [1], null, "null"],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ],
  [{ contains: { type: "string" }, minContains: 2, unevaluatedItems: { const: 0 } }, ["a", 0, "b"], ["a", 1, "b"]],
  [{ anyOf: [{ properties: { a: { const: 1 } } }, true], unevaluatedProperties: false }, { a: 1 }, { a: 2 }],
  [{ dependentSchemas: { a: { required: ["b"] } } }, { b: 1 }, { a: 1 }],
])("%j takes %j and not %j", (schema, good, bad) => {
  expect([accepts(schema, good), accepts(schema, bad)]).toEqual([true, false]);
});

test("a dynamic reference means the outermost anchor of each path to it", () => {
  const list = (id, type) => ({ $id: id, $ref: "list", $defs: { item: { $dynamicAnchor: "item", type } } });
  const schema = {
    properties: { words: list("words", "string"), counts: list("counts", "integer") },
    $defs: { list: { $id: "list", items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } } },
  };
  expect(accepts(schema, { words: ["a"], counts: [1] })).toBe(true);
  expect(accepts(schema, { words: ["a"], counts: ["a"] })).toBe(false);
});

const step = (tag) => ({ properties: { next: { $ref: "#" }, tag: { const: tag } } });
const chain = { type: "object", oneOf: [step("a"), step("b")] };

test("a recursive union takes steps in proportion to its depth", () => {
  let steps = 0;
  class Counting extends Evaluation {
    apply(...given) {
      if (++steps > 100_000) throw new Error("too many steps");
      return super.apply(...given);
    }
  }
  expect(
    new Counting().accepts(
      rootOf(chain),
      nest(60, (next) => ({ next, tag: "b" }), { tag: "a" }),
    ),
  ).toBe(true);
});

test("a mistake a thousand levels down a union is found and explained", async () => {
  const text = nest(1000, (next) => `{"next":${next},"tag":"b"}`, '"end"');
  const { diagnostics } = await checkFile("a.json", text, { schema: chain });
  expect(diagnostics).toMatchObject([{ rule: "schema/type", pointer: "/next".repeat(1000) }]);
});

test("a long chain of references is followed", () => {
  const $defs = Object.fromEntries(
    Array.from({ length: 5000 }, (_, at) => [at, at < 4999 ? { $ref: `#/$defs/${at + 1}` } : { const: 1 }]),
  );
  expect([1, 2].map((value) => accepts({ $ref: "#/$defs/0", $defs }, value))).toEqual([true, false]);
});

test.each([
  { $ref: "#" },
  { allOf: [{ $ref: "#" }, { $ref: "#" }] },
  { type: "string", anyOf: [{ $ref: "#" }] },
  { $ref: "#/$defs/a", $defs: { a: { not: { $ref: "#/$defs/b" } }, b: { $ref: "#/$defs/a" } } },
])("a cycle that consumes no input is a broken schema: %j", async (schema) => {
  expect(await checkFile("a.json", "1", { schema })).toMatchObject({
    status: "failed",
    diagnostics: [{ file: "schema.json", rule: "load/ref-cycle" }],
  });
});
