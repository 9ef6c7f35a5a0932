import { DIALECT_NAMES } from "@schemafit/core";
import { isValid, SchemaLoader } from "@schemafit/core/schema";
import { parseText } from "@schemafit/syntax";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fieldsOf } from "./fields.ts";
import { Samples, sampleOf } from "./samples.ts";
import { toSchema } from "./to-schema.ts";

function collect(values, maxPlaces) {
  const samples = new Samples(maxPlaces);
  for (const value of values) samples.add(value);
  return samples;
}

function infer(values, options) {
  const { $schema: _, ...schema } = toSchema(collect(values).shape, options);
  return schema;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const accepts = (schema, value) => isValid(new SchemaLoader(undefined).fromValue(schema).root, value);
const string = { type: "string" };
const integer = { type: "integer" };

describe("every sample validates", () => {
  const scalar = fc.oneof(
    fc.constantFrom(null, true, 1, 2.5, "a", "b", "c", "7", "2024-01-02", "a@example.com", '{"a":1}', "[1]"),
    fc.string(),
  );
  const key = fc.constantFrom("type", "kind", "a", "b", "next", "items", "1", "22", "333", "__proto__", "$ref");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      scalar,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.tuple(scalar, tie("value")),
      fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
      fc.dictionary(fc.string({ maxLength: 2 }), scalar, { maxKeys: 14, noNullPrototype: true }),
      fc.record({ type: fc.constant("a"), a: scalar, next: tie("value") }, { noNullPrototype: true }),
      fc.record({ type: fc.constantFrom("b", "c"), a: fc.nat(), b: tie("value") }, { noNullPrototype: true }),
    ),
  }));
  const options = fc.record({
    dialect: fc.constantFrom(...DIALECT_NAMES),
    closed: fc.boolean(),
    minShare: fc.constantFrom(undefined, 0, 0.3, 1),
  });

  test("whatever the samples, the dialect and the memory allowed", async () => {
    const sets = fc.array(value, { minLength: 1, maxLength: 40, size: "max" });
    const property = fc.asyncProperty(sets, options, fc.constantFrom(20, 1e5, 1e5), async (values, chosen, places) => {
      const schema = toSchema(collect(values, places).shape, chosen);
      const loader = new SchemaLoader(undefined);
      expect(await isValid((await loader.open(schema.$schema)).root, schema)).toBe(true);
      const opened = loader.fromValue(schema);
      for (const each of values) expect(await isValid(opened.root, each)).toBe(true);
    });
    await fc.assert(property, { seed: 11, numRuns: 300 });
  });

  test.each([
    ["lists", (inner) => [inner]],
    ["objects", (inner) => ({ a: inner })],
    ["a linked list", (inner) => ({ value: 1, next: inner })],
  ])("1,000 levels of %s", async (_, wrap) => {
    const deep = times(1000, () => 0).reduce(wrap, null);
    expect(await accepts(infer([deep, deep]), deep)).toBe(true);
  });

  test("when keys overflow in one variant of a union", async () => {
    const values = times(3000, (n) => (n % 2 ? { type: "a", [`k${n}`]: n, x: n } : { type: "b", k2999: "text" }));
    const schema = new SchemaLoader(undefined).fromValue(infer([...values, { x: null }]));
    for (const each of values) expect(await isValid(schema.root, each)).toBe(true);
  });
});

test("required or optional, null or missing, integer or number", () => {
  expect(
    infer([
      { a: 1, b: 1, c: null, d: "x" },
      { a: 2, b: 1.5, c: "x" },
    ]),
  ).toEqual({
    type: "object",
    properties: { a: integer, b: { type: "number" }, c: { type: ["string", "null"] }, d: string },
    required: ["a", "b", "c"],
  });
});

test("a number written with a point is no integer", async () => {
  const { documents, text } = await parseText("a.json", '{"price": 10.0, "count": 10, "note": "1.0"}');
  expect(infer([sampleOf(documents[0], text)]).properties).toEqual({
    price: { type: "number" },
    count: integer,
    note: string,
  });
});

test("a format needs every string to have it", () => {
  expect(infer(["2024-01-02", "2023-12-31"])).toEqual({ type: "string", format: "date" });
  expect(infer(["2024-01-02", "soon"])).toEqual(string);
  expect(infer(["scope:read"])).toEqual(string);
});

test("an enum needs evidence", () => {
  const levels = times(60, (n) => ["info", "warn", "error"][n % 3]);
  expect(infer(levels)).toEqual({ enum: ["error", "info", "warn"] });
  expect(infer(levels.slice(0, 9))).toEqual(string);
  expect(infer([...levels, "fatal"])).toEqual(string);
  expect(infer(levels.map((name) => ({ name }))).properties.name).toEqual(string);
});

test("keys that are data make a map, and keys that are names do not", () => {
  const map = { type: "object", additionalProperties: integer };
  expect(infer([{ 17: 1, 23: 2 }])).toEqual(map);
  expect(infer([{ "9fceb02d0ae5": 1 }, { e83c5163316f: 2 }])).toEqual(map);
  expect(infer(times(20, (n) => ({ ["x".repeat(n + 1)]: n })))).toEqual(map);
  expect(infer([{ total: "2", 17: 1, 23: 2 }])).toEqual({ ...map, properties: { total: string }, required: ["total"] });
  expect(infer([{ devDependencies: { vite: 7 } }]).properties.devDependencies).toEqual(map);
  expect(infer([{ sha256: 1, line1: 1, line2: 2, x86_64: 1 }]).additionalProperties).toBeUndefined();
});

test("tuples, in each draft's words", () => {
  const rows = [
    ["a", 1],
    ["b", 2],
  ];
  expect(infer(rows)).toEqual({ type: "array", prefixItems: [string, integer], minItems: 2, maxItems: 2 });
  expect(infer(rows, { dialect: "draft7" }).items).toEqual([string, integer]);
  expect(infer([...rows, ["c"]])).toEqual({ type: "array", items: { type: ["string", "integer"] } });
});

test("a tagged union names its common fields once", () => {
  const variant = (type, key) => ({
    type: "object",
    properties: { type: { const: type }, [key]: integer },
    required: ["type", key],
  });
  expect(
    infer([
      { id: 1, type: "circle", radius: 1 },
      { id: 2, type: "square", side: 2 },
    ]),
  ).toEqual({
    type: "object",
    properties: { id: integer },
    required: ["id"],
    oneOf: [variant("circle", "radius"), variant("square", "side")],
  });
});

test("a tag may have any name, but must foretell the rest", () => {
  const pets = times(40, (n) => (n % 2 ? { species: "cat", lives: n } : { species: "dog", tricks: [] }));
  expect(infer(pets).oneOf).toHaveLength(2);
  expect(infer(times(40, (n) => ({ type: n % 2 ? "a" : "b", ...(n % 3 ? { note: "x" } : {}) }))).oneOf).toBeUndefined();
});

test("a field that some kinds leave null makes no union", () => {
  const readings = times(40, (n) => (n % 2 ? { kind: "a", low: n, high: n } : { kind: "b", low: null, high: null }));
  expect(infer(readings).oneOf).toBeUndefined();
});

test("one or many share a definition", () => {
  const { properties, $defs } = infer([{ authors: { name: "a" } }, { authors: [{ name: "b", born: 1 }] }]);
  const author = { $ref: "#/$defs/author" };
  expect(properties.authors).toEqual({ anyOf: [author, { type: "array", items: author }] });
  expect($defs.author.required).toEqual(["name"]);
});

test("encoded JSON gets a contentSchema", () => {
  expect(infer(["[1]", "[2, 3]"])).toEqual({
    type: "string",
    contentMediaType: "application/json",
    contentSchema: { type: "array", items: integer },
  });
});

test("a repeated record is named after what its keys share", () => {
  const { properties, $defs } = infer([{ home_address: { city: "a", zip: 1 }, workAddress: { city: "b", zip: 2 } }]);
  expect(Object.values(properties)).toEqual([{ $ref: "#/$defs/address" }, { $ref: "#/$defs/address" }]);
  expect(Object.keys($defs)).toEqual(["address"]);
});

test("a recursive shape holds at any depth", async () => {
  const number = { op: "number", value: 1 };
  const sum = (left, right = number) => ({ op: "add", left, right });
  const schema = infer([sum(sum(number))]);
  expect(schema.$ref).toBe("#/$defs/node");
  expect(await accepts(schema, sum(number, sum(sum(sum(number)))))).toBe(true);
  expect(await accepts(schema, sum(sum(sum({ op: "number", value: "1" }))))).toBe(false);
});

test("memory is bounded when every sample has new paths", () => {
  const samples = collect(
    times(5000, (n) => ({ id: n, [`a${n % 70}`]: { [`b${n}`]: n } })),
    1000,
  );
  expect(samples.isPruned).toBe(true);
  expect(fieldsOf(samples.shape).length).toBeLessThan(1000);
});

test("the table flags each kind of drift", () => {
  const fields = fieldsOf(
    collect([
      { id: 1, tags: "a", list: [1, null], meta: { a: 1 }, size: 1, userId: 1, note: null },
      { id: "2", tags: ["b"], list: [], meta: '{"a":2}', size: "big", user_id: 2, note: "x" },
    ]).shape,
  );
  expect(fields.flatMap(({ path, drift }) => drift.map((each) => `${path}: ${each}`))).toEqual([
    "$.id: number or numeric string",
    "$.tags: one or many",
    "$.list[*]: nulls in a list",
    "$.meta: sometimes encoded as a string",
    "$.size: mixed types",
    '$.user_id: also spelt "userId"',
  ]);
});

describe("one-off keys beside fields", () => {
  const letters = (n) =>
    n.toString(26).replace(/./g, (digit) => "abcdefghijklmnopqrstuvwxyz"[Number.parseInt(digit, 26)]);
  const records = (count, stray) =>
    times(count, (n) => ({
      ...(n % 10 !== 0 && { host: `h ${n}` }),
      ...(n % 10 !== 1 && { retries: n }),
      ...(n % 20 === 2 && { backup: true }),
      ...(n % 3 === 0 && { [`memo_${letters(n)}`]: stray(n) }),
    }));
  const properties = { host: string, retries: integer, backup: { type: "boolean" } };

  test.each([300, 6000])("that are alike make a map beside the fields, in %i records", (count) => {
    expect(infer(records(count, () => "x"))).toEqual({ type: "object", properties, additionalProperties: string });
  });

  test("that differ are left free", () => {
    expect(infer(records(300, (n) => [n, "x", [n], { n }][n % 4]))).toEqual({ type: "object", properties });
  });

  test("the threshold can be moved, and a closed object still lists them", () => {
    const samples = records(300, (n) => (n % 2 ? n : "x"));
    const keysOf = (options) => Object.keys(infer(samples, options).properties);
    expect(keysOf({ minShare: 0.1 }).sort()).toEqual(["host", "retries"]);
    expect(keysOf({ minShare: 0 })).toHaveLength(103);
    expect(keysOf({ closed: true })).toHaveLength(103);
    expect(infer(samples, { closed: true, minShare: 0.1 }).properties.backup).toEqual({});
  });

  test("a few rare keys stay", () => {
    expect(infer([...times(500, (n) => ({ n })), { n: 0, error: "x" }]).properties.error).toEqual(string);
  });
});

test("definitions are named for what they are", () => {
  const namesFor = (value) => Object.keys(infer([value]).$defs);
  const [a, b] = [
    { level: "warn", max: 1 },
    { url: "a", hash: "b" },
  ];
  expect(namesFor({ rules: { "no-tabs": a, width: a } })).toEqual(["rule"]);
  expect(namesFor({ architecture: { "64bit": b, "32bit": b } })).toEqual(["architectureEntry"]);
  expect(namesFor({ slot1: a, slot2: a })).toEqual(["slot"]);
  expect(namesFor({ rules: { tabs: a, width: a, "doc-start": b, "doc-end": b } })).toEqual(["rule", "docRule"]);
  expect(namesFor({ x: { auth: a }, y: { auth: a, n: 1 }, db: { auth: b }, mq: { auth: b, n: 1 } })).toEqual([
    "auth",
    "dbAuth",
  ]);
});
