import { expect, test } from "vitest";
import { check } from "../../../test/check.ts";

const object = (properties, required = []) => ({ type: "object", properties, required, additionalProperties: false });
const text = { type: "string" };
const file = object({ kind: { const: "file" }, path: text }, ["kind", "path"]);
const queue = object({ kind: { const: "queue" }, topic: text, batch: { type: "integer" } }, ["kind", "topic"]);
const sinks = { items: { oneOf: [file, queue] } };

test("the tag picks the branch, and all its mistakes are reported", async () => {
  expect(await check(sinks, "a.yaml", "- «{ kind: queue, batch: «big» }»")).toMatchInlineSnapshot(`
    "item [0] is missing the key "topic", which is required when kind is "queue" | add "topic", set to a string
    batch must be an integer, but is the string "big""
  `);
});

test("the tag wins over the keys that fit another branch", async () => {
  expect(await check(sinks, "a.yaml", "- { kind: file, path: a, «topic»: b }")).toMatchInlineSnapshot(
    `""topic" is not a known key when kind is "file" | the keys allowed here are "kind" and "path""`,
  );
});

test("a tag that no branch has is one error", async () => {
  expect(await check(sinks, "a.yaml", "- { kind: «qeue», topic: a }")).toMatchInlineSnapshot(
    `"kind must be "queue" or "file", but is "qeue"; did you mean "queue"? | change it to "queue""`,
  );
  expect(await check(sinks, "a.yaml", "- { kind: «socket», port: 1 }")).toMatchInlineSnapshot(
    `"kind must be "file" or "queue", but is "socket""`,
  );
});

test("a missing or misspelt tag is one error", async () => {
  expect(await check(sinks, "a.yaml", "- «{ topic: a }»")).toMatchInlineSnapshot(
    `"item [0] is missing the key "kind" | add "kind", set to "queue""`,
  );
  expect(await check(sinks, "a.yaml", "- { «knd»: queue, topic: a }")).toMatchInlineSnapshot(
    `""knd" is not a known key here; did you mean "kind"? | rename it to "kind""`,
  );
});

test("a missing tag that lets several branches match is a missing key", async () => {
  const schema = { oneOf: ["a", "b"].map((tag) => ({ properties: { kind: { const: tag } } })) };
  expect(await check(schema, "a.yaml", "«size: 1»")).toMatchInlineSnapshot(
    `"the document is missing the key "kind" | add "kind", set to "a" or "b""`,
  );
});

test("the type picks the branch", async () => {
  const schema = { additionalProperties: { anyOf: [text, { type: "array", items: text }] } };
  expect(await check(schema, "a.yaml", "a: [x, «null»]\nb: «{}»")).toMatchInlineSnapshot(`
    "a[1] must be a string, but is null
    b must be a string or a list, but is an empty object"
  `);
});

test("a number in quotes is told to lose them, although a branch takes strings", async () => {
  const schema = { anyOf: [{ type: "string", pattern: "^\\$" }, { type: "integer" }] };
  expect(await check(schema, "a.json", '«"30"»')).toMatchInlineSnapshot(
    `"the document must be an integer, but is the string "30" | remove the quotes"`,
  );
});

test("discriminator picks the branch by its name", async () => {
  const schema = {
    oneOf: [{ $ref: "#/$defs/Cat" }, { $ref: "#/$defs/Dog" }],
    discriminator: { propertyName: "pet" },
    $defs: { Cat: { required: ["lives"] }, Dog: { required: ["breed", "lead"] } },
  };
  expect(await check(schema, "a.yaml", "«pet: Dog»")).toMatchInlineSnapshot(`
    "the document is missing the key "breed" | add "breed"
    the document is missing the key "lead" | add "lead""
  `);
});

test("where no branch stands out, one error lists them", async () => {
  expect(
    await check({ anyOf: [{ required: ["run"] }, { required: ["uses"] }] }, "a.yaml", "«name: x»"),
  ).toMatchInlineSnapshot(`"the document needs one of the keys "run" or "uses" | add one of them"`);
  const schema = { anyOf: [object({ a: text, b: {} }), object({ a: {}, b: text })] };
  expect(await check(schema, "a.json", '«{ "a": 1, "b": 2 }»')).toMatchInlineSnapshot(
    `"the document fits none of the allowed forms: an object with keys such as "a" and "b" | mend one of these: a must be a string, but is the number 1; or b must be a string, but is the number 2"`,
  );
});

const chain = {
  properties: { kind: { enum: ["file", "queue"] } },
  required: ["kind"],
  allOf: [
    { if: { properties: { kind: { const: "file" } } }, then: { properties: { path: text }, required: ["path"] } },
    { if: { properties: { kind: { const: "queue" } } }, then: { properties: { topic: text }, required: ["topic"] } },
  ],
  unevaluatedProperties: false,
};

test("a condition is named in what it demands", async () => {
  expect(await check(chain, "a.yaml", "«kind: file»")).toMatchInlineSnapshot(
    `"the document is missing the key "path", which is required when kind is "file" | add "path", set to a string"`,
  );
});

test.each([
  "«path: a»",
  "kind: «fiel»\npath: a",
  "«kidn»: file\npath: a",
  "kind: «7»\npath: a",
  "kind: file\npath: «7»",
])("what follows from one mistake under conditions is not reported: %j", async (marked) => {
  expect((await check(chain, "a.yaml", marked)).split("\n")).toHaveLength(1);
});

test("a separate mistake beside a wrong tag is still reported", async () => {
  expect((await check(chain, "a.yaml", "kind: «fiel»\npath: a\n«colour»: red")).split("\n")).toHaveLength(2);
});

test("a missing key is not also too few keys", async () => {
  expect(await check({ required: ["a"], minProperties: 2 }, "a.yaml", "«b: 1»")).toMatchInlineSnapshot(
    `"the document is missing the key "a" | add "a""`,
  );
});

test("two keys that each pick a branch are named", async () => {
  const schema = { additionalProperties: { oneOf: [{ required: ["run"] }, { required: ["uses"] }] } };
  expect(await check(schema, "a.yaml", "step: «{ run: a, uses: b }»")).toContain('keep only one of "run" and "uses"');
});

test("a near miss of a listed value leaves out the other branches' patterns", async () => {
  const schema = { anyOf: [{ enum: ["auto"] }, { type: "string", pattern: "^\\d+px$" }] };
  expect(await check(schema, "a.yaml", "«atuo»")).toBe(
    'the document must be "auto", but is "atuo"; did you mean "auto"? | change it to "auto"',
  );
});
