import { expect, test } from "vitest";
import { subjectOf } from "../../../test/assist.ts";
import { hover } from "./hover.ts";

async function hoverAt(schema, marked, file = "a.yaml") {
  const { subject, offset } = await subjectOf(schema, file, marked);
  return hover(subject, offset);
}

test("the branch that the value belongs to is described, and all types are named", async () => {
  const anyOf = [
    { type: "string", description: "A name.", maxLength: 9 },
    { type: "integer", description: "A number.", minimum: 1 },
    { type: "object", description: "In full." },
  ];
  const bare = { properties: { port: { anyOf } } };
  expect((await hoverAt(bare, "po«»rt: 80")).facts).toMatchObject({
    description: { text: "A number." },
    bounds: [["minimum", 1]],
    types: ["string", "integer", "object"],
  });
  expect((await hoverAt(bare, "po«»rt: {}")).facts.description.text).toBe("In full.");
  const { facts, details } = await hoverAt({ properties: { port: { description: "Where.", anyOf } } }, "port: ht«»tp");
  expect([facts.description.text, details[0].text]).toEqual(["Where.", "A name."]);
});

test("a tag is described by its own branch, beside the values of the others", async () => {
  const branch = (kind) => ({ properties: { kind: { const: kind, description: `Reads a ${kind}.` } } });
  const { facts, current } = await hoverAt({ oneOf: [branch("file"), branch("pipe")] }, "ki«»nd: pipe");
  expect([facts.values.map(({ value }) => value), current.description.text]).toEqual([
    ["file", "pipe"],
    "Reads a pipe.",
  ]);
  expect(facts.description).toBeUndefined();
});

test("each part of an allOf is described, and each branch while the value fits none", async () => {
  const parts = [
    { type: "string", description: "One." },
    { type: "integer", description: "Two." },
  ];
  for (const keyword of ["allOf", "anyOf"]) {
    const { facts, details } = await hoverAt({ properties: { a: { [keyword]: parts } } }, "«»a:");
    expect([facts.description, ...details].map(({ text }) => text)).toEqual(["One.", "Two."]);
  }
});

test("propertyNames describes a key, a list names its items' values, and a bracket stands for its object", async () => {
  const named = { propertyNames: { enum: ["a"], enumDescriptions: ["The first."] } };
  expect((await hoverAt(named, "«»a: 1")).facts.description.text).toBe("The first.");
  const list = { properties: { a: { type: "array", items: { enum: ["x"], description: "An item." } } } };
  expect((await hoverAt(list, "«»a: []")).facts.itemValues).toMatchObject([{ value: "x" }]);
  expect((await hoverAt(list, '{"a": [«»{}]}', "a.json")).facts.description.text).toBe("An item.");
});

test("draft 4's exclusive bounds are told as such", async () => {
  const schema = {
    $schema: "http://json-schema.org/draft-04/schema#",
    properties: { a: { minimum: 0, exclusiveMinimum: true } },
  };
  expect((await hoverAt(schema, "«»a = 1", "a.toml")).facts.bounds).toEqual([["exclusiveMinimum", 0]]);
});

test("an alias shows its content, and a key in an anchor what its use says", async () => {
  const schema = { properties: { job: { properties: { os: { description: "The system." } } } } };
  const text = (a, b) => `x: &base\n  o${a}s: mac\n  more:\n    - 1\njob:\n  <<: *ba${b}se\n`;
  expect((await hoverAt(schema, text("", "«»"))).content.text).toBe("os: mac\nmore:\n  - 1");
  expect((await hoverAt(schema, text("«»", ""))).facts.description.text).toBe("The system.");
});
