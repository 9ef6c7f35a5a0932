import { JobError } from "@schemafit/syntax";
import { describe, expect, test } from "vitest";
import { inDraft, pointersOf, rootOf } from "../../test/evaluate.ts";
import {
  certain,
  childSchemas,
  declaredKeys,
  declaredSchemas,
  expand,
  isConditional,
  listedValues,
  longestTuple,
  matching,
  possible,
  requiredKeys,
  tagValues,
} from "./applicable.ts";
import { Evaluation } from "./evaluation.ts";
import { appliedParts, definitionsOf, reachFrom } from "./reach.ts";

const expanded = (schema, choose) => pointersOf(expand([rootOf(schema)], choose)).slice(1);
const withParts = (schema) => expand([rootOf(schema)], certain);

describe("the subschemas that apply to one value", () => {
  const schema = {
    "x-note": {},
    $ref: "#/$defs/base",
    allOf: [{ $ref: "#" }],
    anyOf: [{ required: ["a"] }, { required: ["b"] }],
    oneOf: [{ required: ["c"] }],
    not: {},
    if: { required: ["a"] },
    then: {},
    else: {},
    dependentSchemas: { a: {} },
    dependencies: { a: ["b"], b: {}, 0: {} },
    properties: { a: {} },
    $defs: { base: { allOf: [true] } },
  };
  const always = ["/$defs/base", "/allOf/0"];
  const conditional = (choose) => expanded(schema, choose).slice(2, -1);

  test("for certain are the references and allOf, outermost first", () => {
    expect(expanded(schema, certain)).toEqual([...always, "/$defs/base/allOf/0"]);
    expect(certain(rootOf(schema))).toEqual([]);
  });

  test("possibly are the branches, conditions and dependencies too", () => {
    expect(conditional(possible).join(" ")).toBe(
      "/anyOf/0 /anyOf/1 /oneOf/0 /if /then /else /dependentSchemas/a /dependencies/0 /dependencies/b",
    );
    expect(expanded({ anyOf: [{}], then: {} }, possible)).toEqual(["/anyOf/0"]);
  });

  test.each([
    [{ a: 1 }, ["/dependentSchemas/a", "/anyOf/0", "/then"]],
    [{ b: 1, c: 1 }, ["/dependencies/b", "/anyOf/1", "/oneOf/0", "/else"]],
    [[1], ["/anyOf/0", "/anyOf/1", "/oneOf/0", "/then"]],
  ])("for %j are those that it meets", (value, parts) => {
    expect(conditional(matching(value, new Evaluation()))).toEqual(parts);
  });

  test("of a union that fails are the caller's choice", () => {
    const choose = (value) =>
      matching(value, new Evaluation(), (branches, union) => [branches[1] ?? union.child("not")]);
    const union = { anyOf: [{ type: "string" }, false], not: {} };
    expect([1, ""].map((value) => expanded(union, choose(value)))).toEqual([["/anyOf/1"], ["/anyOf/0"]]);
  });

  test("leave out what is broken, but do not hide a limit or a bug", () => {
    expect(expanded({ $ref: "#/gone", allOf: [{}], anyOf: 1 }, possible)).toEqual(["/allOf/0"]);
    expect(expanded({ anyOf: [{ type: "text" }, {}] }, matching(1, new Evaluation()))).toEqual(["/anyOf/1"]);
    for (const error of [new JobError("too much", { rule: "load/limit" }), new TypeError("a bug")]) {
      const choose = () => {
        throw error;
      };
      expect(() => expanded({ anyOf: [{}] }, choose)).toThrow(error);
      expect(expanded({ allOf: [{}] }, choose)).toEqual(["/allOf/0"]);
    }
  });

  test("depend on the value only under a union, an if or a dependency in force", () => {
    const conditions = [{ oneOf: [] }, { if: {} }, { dependencies: {} }, inDraft("draft6", { anyOf: [], if: {} })];
    const others = [true, { allOf: [] }, { not: {} }, { then: {} }, { items: {} }, inDraft("draft6", { if: {} })];
    expect([...conditions, ...others].filter((each) => isConditional(rootOf(each)))).toEqual(conditions);
  });
});

const members = { properties: { ab: {} }, patternProperties: { a: {}, z: {} }, additionalProperties: {} };

test.each([
  [members, "ab", ["/properties/ab", "/patternProperties/a"]],
  [members, "q", ["/additionalProperties"]],
  [members, 0, []],
  [{ allOf: [{ properties: { a: {} } }], unevaluatedProperties: {} }, "a", ["/allOf/0/properties/a"]],
  [{ allOf: [{}], unevaluatedProperties: {}, unevaluatedItems: {} }, "0", ["/unevaluatedProperties"]],
  [{ prefixItems: [{}], unevaluatedProperties: {}, unevaluatedItems: {} }, 1, ["/unevaluatedItems"]],
  [{ prefixItems: [{}], items: {} }, 0, ["/prefixItems/0"]],
  [{ prefixItems: [{}], items: {} }, 1, ["/items"]],
  [inDraft("draft7", { items: [{}], additionalItems: {} }), 1, ["/additionalItems"]],
])("%j gives %j the subschemas %j", (schema, step, pointers) => {
  expect(pointersOf(childSchemas(withParts(schema), step))).toEqual(pointers);
});

test("what a schema declares, lists and requires", () => {
  expect(declaredSchemas(rootOf(members), "q")).toEqual([]);
  const keys = declaredKeys(withParts({ properties: { a: {}, b: false }, allOf: [{ properties: { c: true } }] }));
  expect([...keys]).toEqual(["a", "c"]);
  const lists = [{ const: null, enum: [1] }, { enum: [1, 2] }, { enum: 1 }].map((each) => listedValues(rootOf(each)));
  expect(lists).toEqual([[null], [1, 2], undefined]);
  expect([{ required: ["a", 1] }, {}].map((each) => requiredKeys(rootOf(each)))).toEqual([["a"], []]);
  const branch = { allOf: [{ properties: { kind: { allOf: [{ const: "a" }] } } }] };
  expect(tagValues(rootOf(branch), "kind")).toEqual(["a"]);
  expect(longestTuple(withParts({ prefixItems: [{}], allOf: [{ prefixItems: [{}, {}] }] }))).toBe(2);
});

describe("what a schema reaches", () => {
  const schema = inDraft("draft7", {
    items: { $ref: "#/definitions/used", not: {} },
    additionalItems: {},
    prefixItems: [{}],
    properties: { a: true },
    definitions: { used: { items: [{ $ref: "#" }], additionalItems: {} }, idle: {} },
    $defs: { other: {} },
  });
  const used = ["/definitions/used", "/definitions/used/items/0", "/definitions/used/additionalItems"];

  test("one level down is what is in force, and apart from it the definitions", () => {
    const steps = (parts) => parts.map((part) => part.steps.join("/"));
    expect(steps(appliedParts(rootOf(schema)))).toEqual(["items", "properties/a"]);
    expect(steps(definitionsOf(rootOf(schema)))).toEqual(["definitions/used", "definitions/idle", "$defs/other"]);
    expect(appliedParts(rootOf(null))).toEqual([]);
  });

  test("in all is what it applies or refers to, less what is known", () => {
    const root = rootOf(schema);
    const reached = (...known) => pointersOf([...reachFrom(root, new Set(known))]);
    expect(pointersOf([...reachFrom(root)])).toEqual(["", "/items", "/properties/a", ...used]);
    expect(reached(root)).toEqual([]);
    expect(reached(root.child("items"))).toEqual(["", "/properties/a"]);
    expect(reached(root.child("items").target("$ref"))).toEqual(["", "/items", "/properties/a"]);
  });

  test("has a limit", () => {
    const known = (size) => ({ size, has: () => false });
    expect(reachFrom(rootOf({}), known(999_999)).size).toBe(1);
    const limit = { message: expect.stringContaining("more than 1000000 subschemas"), details: { rule: "load/limit" } };
    expect(() => reachFrom(rootOf({}), known(1_000_000))).toThrow(expect.objectContaining(limit));
  });
});
