import { stringify } from "@schemafit/syntax";
import { describe, expect, test } from "vitest";
import { BASE, loaderOf } from "../../../core/test/schema-files.ts";
import { diffSchemas } from "./diff.ts";

async function diff(old, current, direction, options) {
  const loader = loaderOf({ "old.json": old, "new.json": current });
  return diffSchemas(await loader.open(`${BASE}old.json`), await loader.open(`${BASE}new.json`), direction, options);
}

const summary = ({ changes }) =>
  changes.map(
    ({ kind, pointer, message, witness }) =>
      `${kind} ${pointer}: ${message}${witness === undefined ? "" : ` ${stringify(witness)}`}`,
  );

const string = (more) => ({ type: "string", ...more });
const object = (properties, more) => ({ type: "object", properties, ...more });
const closed = (properties, more) => object(properties, { additionalProperties: false, ...more });
const tagged = (tag, properties) => object({ kind: { const: tag }, ...properties }, { required: ["kind"] });
const tree = (type) => object({ value: { type }, children: { items: { $ref: "#" } } });
const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);

describe("the second schema takes all that the first does, and more", () => {
  test.each([
    [{ type: "integer" }, { type: "number" }],
    [{ enum: [1, 2] }, { type: "integer", minimum: 1 }],
    [{ type: "integer", exclusiveMinimum: 0.5, maximum: 2.5 }, { enum: [1, 2, "a"] }],
    [{ multipleOf: 0.03 }, { multipleOf: 0.01 }],
    ['{"maximum": 9007199254740992}', '{"maximum": 9007199254740993}'],
    [string({ maxLength: 255 }), string({ maxLength: 256 })],
    [string({ pattern: "^[a-z]+$" }), string({ pattern: "^[a-z][a-z0-9]*$" })],
    [string({ pattern: "^\\d{3}$" }), string({ minLength: 3 })],
    [string({ pattern: "^(?!-)[a-z-]+$" }), string({ pattern: "^[a-z-]+$" })],
    [string({ format: "uri" }), string({ format: "uri-reference" })],
    [string({ format: "uuid" }), string({ maxLength: 36 })],
    [string({ format: "date-time", maxLength: 40 }), string({ format: "date-time" })],
    [closed({ a: {} }), closed({ a: {}, b: string() })],
    [closed({ a: {} }), { type: "object", maxProperties: 1 }],
    [closed({ ab: string() }), closed({}, { patternProperties: { "^a": string() } })],
    [{ propertyNames: { pattern: "^x-" } }, { patternProperties: { "^y": false } }],
    [{ required: ["b"] }, { dependentRequired: { a: ["b"] } }],
    [{ prefixItems: [string()], items: false }, { items: string() }],
    [{ contains: { const: 1 }, minContains: 2 }, { contains: { type: "number" } }],
    [{ maxItems: 1 }, { uniqueItems: true }],
    [{ uniqueItems: true, minItems: 3, items: string({ format: "email" }) }, { minItems: 3 }],
    [{ oneOf: [tagged("a"), tagged("b")] }, { oneOf: [tagged("b"), tagged("c"), tagged("a")] }],
    [{ if: { required: ["a"] }, then: { required: ["b", "c"] } }, { dependentRequired: { a: ["b"] } }],
    [{ not: { type: "number" } }, { not: { type: "integer" } }],
    [
      { allOf: [object({ a: {} })], unevaluatedProperties: false },
      { allOf: [object({ a: {}, b: {} })], unevaluatedProperties: false },
    ],
    [tree("integer"), tree("number")],
    [false, string()],
  ])("%j, %j", async (narrow, wide) => {
    expect((await diff(narrow, wide)).verdict).toBe("compatible");
    expect((await diff(narrow, wide, "forward")).verdict).toBe("breaking");
    expect((await diff(wide, narrow)).verdict).toBe("breaking");
  });
});

test("a refactoring into other files and drafts has no changes", async () => {
  const odd = { pattern: "(a)\\1" };
  const loader = loaderOf({
    "old.json": {
      $schema: "http://json-schema.org/draft-04/schema#",
      items: [odd, { minimum: 0, exclusiveMinimum: true }, { $ref: "#" }],
    },
    "new.json": { title: "New", prefixItems: [{ $ref: "odd.json" }, { exclusiveMinimum: 0 }, { $ref: "#" }] },
    "odd.json": odd,
  });
  const result = await diffSchemas(await loader.open(`${BASE}old.json`), await loader.open(`${BASE}new.json`), "both");
  expect(result).toMatchObject({ verdict: "compatible", changes: [] });
});

test("each change has its own kind, place and witness", async () => {
  const old = closed({
    mode: { enum: ["a", "b"] },
    gone: { type: "null" },
    server: object({ port: { type: "integer" } }),
  });
  const current = closed({
    mode: { enum: ["a", "c"] },
    server: object({ port: { type: "number", maximum: 9 } }, { required: ["port"] }),
  });
  expect(summary(await diff(old, current))).toMatchInlineSnapshot(`
    [
      "breaking /properties/gone: property "gone" was removed {"gone":null}",
      "breaking /properties/mode/enum: the value "b" was removed {"mode":"b"}",
      "breaking /properties/server/required/0: "port" is now required {"server":{}}",
      "breaking /properties/server/properties/port/maximum: maximum: 9 was added {"server":{"port":10}}",
      "compatible /properties/mode/enum: the value "c" was added",
      "compatible /properties/server/properties/port/type: type changed from integer to number",
    ]
  `);
});

test("a shared definition is listed once, and is breaking if any use is", async () => {
  const withLimit = (maximum) => ({
    ...object({ masked: { anyOf: [{ $ref: "#/$defs/n" }, true] }, deep: { items: { $ref: "#/$defs/n" } } }),
    $defs: { n: { maximum } },
  });
  expect(summary(await diff(withLimit(5), withLimit(4)))).toEqual([
    'breaking /$defs/n/maximum: maximum changed from 5 to 4 {"deep":[5]}',
  ]);
});

test("a wider branch breaks a oneOf that it makes overlap", async () => {
  const union = (maximum) => ({ type: "integer", oneOf: [{ maximum }, { minimum: 5 }] });
  expect(summary(await diff(union(4), union(5)))).toMatchInlineSnapshot(`
    [
      "breaking /oneOf: the alternatives of oneOf overlap where they did not 5",
      "compatible /oneOf/0/maximum: maximum changed from 4 to 5",
    ]
  `);
});

test("making a schema one branch of a union is one change", async () => {
  const schema = object({ a: string(), b: string() });
  expect(summary(await diff(schema, { anyOf: [schema, { type: "null" }] }))).toEqual([
    'compatible /anyOf/1: the alternative {"type":"null"} was added',
  ]);
});

test("a witness meets all that the old schema requires on the way", async () => {
  const job = (retries) =>
    object(
      {
        id: string({ pattern: "^job-\\d{2}$" }),
        steps: { minItems: 1, items: { oneOf: [tagged("run"), tagged("call", { retries })] } },
      },
      { required: ["id"] },
    );
  const { changes } = await diff(job({ type: "integer" }), job({ type: "integer", minimum: 0 }));
  expect(changes).toMatchObject([
    { path: "steps[].retries", witness: { id: "job-00", steps: [{ kind: "call", retries: -1 }] } },
  ]);
});

test("what can be neither proved nor shown is undecided", async () => {
  const result = await diff(string({ pattern: "^(a+)\\1$" }), string({ pattern: "^(a*)\\1$" }));
  expect(result).toMatchObject({ verdict: "undecided", changes: [{ kind: "undecided", pointer: "/pattern" }] });
});

test("a remote schema that cannot be read equals itself, and nothing else", async () => {
  const using = (name, maximum) => object({ a: { $ref: `https://example.com/${name}` }, b: { maximum } });
  const same = await diff(using("one", 1), using("one", 2));
  expect([same.verdict, ...same.unread.keys()]).toEqual(["compatible", "https://example.com/one"]);
  expect((await diff(using("one", 1), using("two", 1))).verdict).toBe("undecided");
  await expect(diff({}, { $ref: "missing.json" })).rejects.toThrow(/leads nowhere/);
});

test("a change a thousand levels down is decided", async () => {
  const deep = (maximum) => loaderOf({}).fromValue(nest(1000, (items) => ({ items }), { maximum }));
  expect((await diffSchemas(deep(1), deep(2))).verdict).toBe("compatible");
  expect(stringify((await diffSchemas(deep(2), deep(1))).changes[0].witness)).toBe(
    `${"[".repeat(1000)}2${"]".repeat(1000)}`,
  );
});

test("a witness too large to write is no witness", async () => {
  const doubling = (maximum) => {
    const level = (next) => object({ a: next, b: next }, { required: ["a", "b"] });
    const levels = Array.from({ length: 50 }, (_, at) => [
      at,
      at < 49 ? level({ $ref: `#/$defs/${at + 1}` }) : { maximum },
    ]);
    return { $ref: "#/$defs/0", $defs: Object.fromEntries(levels) };
  };
  expect((await diff(doubling(2), doubling(1))).verdict).toBe("undecided");
});

describe("with declared keys only", () => {
  const verdictOf = async (old, current, direction) =>
    (await diff(old, current, direction, { declaredKeys: true })).verdict;
  const [few, more] = [object({ id: string() }), object({ id: string(), note: string() })];
  const variants = (properties) => ({ oneOf: [tagged("a", properties), tagged("b", { size: string() })] });
  const linked = (properties) => object({ next: { $ref: "#" }, ...properties });

  test.each([
    ["at the root", few, more],
    ["of any value", few, object({ id: string(), note: true })],
    ["where other keys are expressly allowed", { ...few, additionalProperties: true }, more],
    ["in a list", { items: few }, { items: more }],
    ["in a map", { additionalProperties: few }, { additionalProperties: more }],
    ["in one part of allOf", { allOf: [few, object({ n: {} })] }, { allOf: [more, object({ n: {} })] }],
    ["to a variant, although another has it", variants({}), variants({ size: { type: "integer" } })],
    ["to a recursive schema", linked({}), linked({ note: string() })],
  ])("a key may be added %s, and not removed", async (_, old, current) => {
    expect(await verdictOf(old, current)).toBe("compatible");
    expect(await verdictOf(current, old)).toBe("breaking");
    expect(await verdictOf(old, current, "forward")).toBe("breaking");
  });

  test.each([
    ["compatible", few, closed({ id: string() })],
    ["compatible", more, { allOf: [few, object({ note: string() })] }],
    ["compatible", more, object({ id: string() }, { patternProperties: { "^no": string() } })],
    ["compatible", more, object({}, { additionalProperties: string() })],
    ["breaking", few, { ...more, required: ["note"] }],
    ["breaking", { type: "object" }, more],
    ["breaking", { ...few, required: ["note"] }, more],
    ["breaking", { ...few, additionalProperties: { type: "integer" } }, more],
    [
      "breaking",
      { allOf: [object({ a: few }), object({ a: object({ n: {} }) })] },
      object({ a: object({ id: {}, n: string() }) }),
    ],
  ])("%s: %j to %j", async (verdict, old, current) => expect(await verdictOf(old, current)).toBe(verdict));

  test("a removed key is one change, with a document that uses it", async () => {
    expect(summary(await diff(object({ a: more }), object({ a: few }), "backward", { declaredKeys: true }))).toEqual([
      'breaking /properties/a/properties/note: property "note" was removed {"a":{"note":"x"}}',
    ]);
  });
});

test("a rewording is no change, also beside a real one", async () => {
  const [listed, branched] = [{ type: ["string", "null"] }, { anyOf: [string(), { type: "null" }] }];
  expect(summary(await diff(listed, branched))).toEqual([]);
  expect(summary(await diff({ enum: [1, 2] }, { oneOf: [{ const: 2 }, { const: 1 }] }))).toEqual([]);
  expect(
    summary(await diff(object({ a: listed, n: { maximum: 1 } }), object({ a: branched, n: { maximum: 2 } }))),
  ).toEqual(["compatible /properties/n/maximum: maximum changed from 1 to 2"]);
});
