import { expect, test } from "vitest";
import { accepts, inDraft } from "../../test/evaluate.ts";
import { DIALECT_NAMES } from "../model/dialect-name.ts";

const since = (first) => DIALECT_NAMES.slice(DIALECT_NAMES.indexOf(first));
const until = (last) => DIALECT_NAMES.slice(0, DIALECT_NAMES.indexOf(last) + 1);
const nothing = { not: {} };
const definitions = { any: {}, none: nothing };

test.each([
  [{ const: 1 }, 2, since("draft4")],
  [{ if: {}, then: nothing }, 1, ["draft4", ...since("draft7")]],
  [{ contains: nothing }, [1], since("draft6")],
  [{ propertyNames: nothing }, { a: 1 }, since("draft6")],
  [{ contains: {}, minContains: 2 }, [1], since("2019-09")],
  [{ contains: {}, maxContains: 1 }, [1, 2], since("2019-09")],
  [{ dependencies: { a: ["b"] } }, { a: 1 }, since("draft4")],
  [{ dependentRequired: { a: ["b"] } }, { a: 1 }, since("2019-09")],
  [{ dependentSchemas: { a: nothing } }, { a: 1 }, since("2019-09")],
  [{ unevaluatedProperties: false }, { a: 1 }, since("2019-09")],
  [{ unevaluatedItems: false }, [1], since("2019-09")],
  [{ contains: {}, unevaluatedItems: false }, [1], ["2019-09"]],
  [{ prefixItems: [nothing] }, [1], ["2020-12"]],
  [{ prefixItems: [{}], items: nothing }, [1], until("2019-09")],
  [{ $ref: "#/definitions/any", maximum: 0, definitions }, 1, since("2019-09")],
  [{ $recursiveRef: "#/definitions/none", definitions }, 1, ["2019-09"]],
  [{ $dynamicRef: "#/definitions/none", definitions }, 1, ["2020-12"]],
  [{ format: "hostname" }, "xn--n3h.example", since("draft7")],
  [{ format: "relative-json-pointer" }, "0+1", until("2019-09")],
])("%j rejects %j in %j", (schema, value, drafts) => {
  expect(DIALECT_NAMES.filter((name) => !accepts(inDraft(name, schema), value))).toEqual(drafts);
});

test.each([
  [{ minimum: 1, exclusiveMinimum: true }, [2, 3]],
  [{ minimum: 1, exclusiveMinimum: false }, [1, 2, 3]],
  [{ maximum: 2, exclusiveMaximum: true }, [1]],
  [{ maximum: 2, exclusiveMinimum: true }, [1, 2]],
  [{ exclusiveMaximum: 3 }, [1, 2]],
])("in draft 4, %j accepts %j", (schema, good) => {
  expect([1, 2, 3].filter((value) => accepts(inDraft("draft4", schema), value))).toEqual(good);
});

test.each([
  [{ id: "#a" }, ["draft4"]],
  [{ $id: "#a" }, since("draft6")],
  [{ $anchor: "a" }, since("2019-09")],
  [{ $dynamicAnchor: "a" }, ["2020-12"]],
])("%j names a subschema in %j", (named, drafts) => {
  const resolves = (name) => {
    try {
      return accepts(inDraft(name, { allOf: [{ $ref: "#a" }], definitions: { named } }), 1);
    } catch (error) {
      expect(error.details.rule).toBe("load/unresolved-ref");
      return false;
    }
  };
  expect(DIALECT_NAMES.filter(resolves)).toEqual(drafts);
});

test("an embedded resource keeps its own draft", () => {
  const old = inDraft("draft7", { $id: "urn:example:old", items: [{ type: "string" }] });
  const schema = inDraft("2020-12", { $ref: "urn:example:old", $defs: { old } });
  expect([["a", 1], [1]].map((value) => accepts(schema, value))).toEqual([true, false]);
});
