import { ExactNumber } from "@schemafit/syntax";
import { describe, expect, test } from "vitest";
import { accepts, failuresOf, inDraft, TAGGED } from "../../test/evaluate.ts";
import { KEYWORDS } from "./keywords.ts";

const text = { type: "string" };
const whole = { type: "integer" };
const big = (digits) => new ExactNumber(digits);
const letters = [..."abcdefghijklmnop"];
const has = (key) => ({ properties: { [key]: true }, required: [key] });

/** For each keyword: a schema, values that it accepts, and values that it rejects. */
const VERDICTS = {
  type: [
    [text, ["", "1"], [1, null, true, [], {}]],
    [whole, [1, -0, 1e21, big("9007199254740993")], [1.5, "1", true, big("1.00000000000000000001")]],
    [{ type: "number" }, [1.5, big("1e999")], ["1", {}]],
    [{ type: "boolean" }, [false], [0, null]],
    [{ type: ["null", "array"] }, [null, []], [{}, false, 0]],
    [{ type: "object" }, [{}], [[], null]],
  ],
  const: [
    [{ const: null }, [null], [0, false, "null"]],
    [{ const: { a: [1], b: 2 } }, [{ b: 2, a: [1] }], [{ a: [1] }, { a: [true], b: 2 }]],
    [{ const: big("9007199254740993") }, [big("9007199254740993")], [9007199254740992]],
  ],
  enum: [
    [{ enum: [1, "a", [], big("1e999")] }, [1, "a", [], big("1e999")], ["1", "A", true, {}, [1], 2]],
    [{ enum: [] }, [], [null]],
  ],
  minimum: [[{ minimum: 2 }, [2, 3, "1"], [1.9, big("1.99999999999999999999")]]],
  maximum: [[{ maximum: 2 }, [2, -3, "3"], [2.1]]],
  exclusiveMinimum: [[{ exclusiveMinimum: 2 }, [2.1, null], [2, 1]]],
  exclusiveMaximum: [[{ exclusiveMaximum: 2 }, [1.9, null], [2, 3]]],
  multipleOf: [[{ multipleOf: 0.01 }, [19.99, 0, -4, "x"], [19.995]]],
  minLength: [
    [{ minLength: 2 }, ["ab", "abc", "🦊🦊", 1], ["", "a", "🦊"]],
    [{ minLength: 3 }, ["a\uffffb"], ["ab", "🦊🦊"]],
  ],
  maxLength: [[{ maxLength: 2 }, ["", "ab", "🦊🦊", 123], ["abc", "🦊🦊a", "\uffff\uffff\uffff"]]],
  minItems: [[{ minItems: 2 }, [[1, 2], "a"], [[], [1]]]],
  maxItems: [[{ maxItems: 1 }, [[], [1], "ab"], [[1, 2]]]],
  minProperties: [[{ minProperties: 2 }, [{ a: 1, b: 2 }, []], [{}, { length: 9 }]]],
  maxProperties: [[{ maxProperties: 1 }, [{ a: 1 }, [1, 2]], [{ a: 1, length: 0 }]]],
  pattern: [[{ pattern: "b.$" }, ["abc", "b🦊", 1], ["b", "Bc"]]],
  format: [
    [{ format: "date" }, ["2024-02-29", 1], ["2023-02-29"]],
    [{ format: "shoe-size" }, ["x"], []],
    [{ format: ["date"] }, ["x"], []],
  ],
  required: [[{ required: ["a", "constructor"] }, [{ a: null, constructor: 1 }, []], [{ a: 1 }, { constructor: 1 }]]],
  properties: [[{ properties: { a: text, b: false } }, [{}, { a: "", toString: 1 }, 1], [{ a: 1 }, { c: 1, b: 1 }]]],
  patternProperties: [
    [{ patternProperties: { a: whole, b: { minimum: 2 } } }, [{ ab: 2, c: "" }], [{ ab: 1 }, { ab: 2.5 }]],
  ],
  additionalProperties: [
    [{ properties: { a: true }, additionalProperties: text }, [{ a: 1, b: "" }], [{ b: 1 }, { toString: 1 }]],
    [{ patternProperties: { "^x": true, "^y": true }, additionalProperties: false }, [{ x1: 1, y: 1 }], [{ z: 1 }]],
    [{ allOf: [has("a")], additionalProperties: false }, [], [{ a: 1 }]],
  ],
  propertyNames: [[{ propertyNames: { maxLength: 1 } }, [{}, { a: "long" }], [{ a: 1, bb: 1 }]]],
  dependentRequired: [[{ dependentRequired: { a: ["b"] } }, [{}, { b: 1 }, { a: 1, b: 1 }], [{ a: 1 }]]],
  dependentSchemas: [[{ dependentSchemas: { a: has("b") } }, [{}, { a: 1, b: 1 }], [{ a: 1 }]]],
  dependencies: [[{ dependencies: { a: ["b"], c: has("d") } }, [{ a: 1, b: 1, c: 1, d: 1 }], [{ a: 1 }, { c: 1 }]]],
  prefixItems: [[{ prefixItems: [text, whole] }, [[], [""], ["", 1, null]], [[1], ["", ""]]]],
  items: [
    [{ items: text }, [[], ["", ""], { 0: 1 }], [[1], ["", null]]],
    [{ prefixItems: [whole], items: text }, [[1, ""]], [[1, 1], [""]]],
  ],
  additionalItems: [
    [inDraft("draft7", { items: [whole], additionalItems: text }), [[1, ""]], [[1, 1], [""]]],
    [inDraft("draft7", { items: whole, additionalItems: false }), [[1, 2]], [[""]]],
    [inDraft("draft7", { additionalItems: false }), [[1]], []],
  ],
  contains: [
    [{ contains: text }, [[1, ""], ["", ""], {}], [[], [1]]],
    [{ contains: text, minContains: 0 }, [[], [1]], []],
    [
      { contains: text, minContains: 2, maxContains: 3 },
      [
        ["", 1, ""],
        ["", "", ""],
      ],
      [
        ["", 1],
        ["", "", "", ""],
      ],
    ],
  ],
  uniqueItems: [
    [
      { uniqueItems: true },
      [[], ["a"], ["a", "b"], letters, [1, "1", [1], "[1]", null, "null", true]],
      [
        ["a", "b", "a"],
        [1, 1],
        [null, null],
      ],
    ],
    [
      { uniqueItems: true },
      [[{ a: 1 }, { a: 2 }]],
      [
        [...letters, "c"],
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
      ],
    ],
    [{ uniqueItems: false }, [[1, 1]], []],
  ],
  $ref: [
    [{ $ref: "#/$defs/a~1b", $defs: { "a/b": text } }, [""], [1]],
    [{ $ref: "#a", $defs: { x: { $anchor: "a", ...text } } }, [""], [1]],
    [{ type: "array", items: { $ref: "#" } }, [[[[]]]], [[[1]]]],
  ],
  $dynamicRef: [
    [
      {
        $id: "https://example.com/words",
        $ref: "list",
        $defs: {
          item: { $dynamicAnchor: "item", ...text },
          list: { $id: "list", items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } },
        },
      },
      [[""]],
      [[1]],
    ],
  ],
  $recursiveRef: [true, false].map(($recursiveAnchor) => [
    inDraft("2019-09", {
      $id: "https://example.com/short",
      $recursiveAnchor: true,
      $ref: "tree",
      maxItems: 1,
      $defs: { tree: { $id: "tree", $recursiveAnchor, type: "array", items: { $recursiveRef: "#" } } },
    }),
    // With an anchor on the tree, the outer limit holds at every level.
    $recursiveAnchor ? [[[[]]]] : [[[[], []]]],
    $recursiveAnchor ? [[[[], []]]] : [[[1]]],
  ]),
  allOf: [[{ allOf: [whole, { minimum: 2 }] }, [2], [1, 2.5]]],
  anyOf: [[{ anyOf: [whole, { minimum: 2 }] }, [1, 2, 2.5], [1.5]]],
  oneOf: [[{ oneOf: [whole, { minimum: 2 }] }, [1, 2.5], [1.5, 2]]],
  not: [[{ not: text }, [1], [""]]],
  if: [
    [{ if: whole, then: { minimum: 2 }, else: text }, [2, ""], [1, 2.5]],
    [{ if: whole, then: false }, [""], [1]],
    [{ if: whole, else: false }, [1], [""]],
    [{ then: false, else: false }, [1], []],
  ],
  unevaluatedItems: [
    [{ allOf: [{ prefixItems: [true] }], unevaluatedItems: text }, [[1, ""]], [[1, 1]]],
    [{ items: true, unevaluatedItems: false }, [[1]], []],
    [{ contains: text, unevaluatedItems: { const: 0 } }, [["a", 0, "b"]], [["a", 1]]],
    [{ allOf: [{ unevaluatedItems: true }], unevaluatedItems: false }, [[1]], []],
  ],
  unevaluatedProperties: [
    [{ patternProperties: { a: true }, unevaluatedProperties: text }, [{ a: 1, b: "" }], [{ b: 1 }]],
    [{ anyOf: [has("a"), has("b")], unevaluatedProperties: false }, [{ a: 1, b: 1 }], [{ a: 1, c: 1 }, {}]],
    [
      { oneOf: [{ properties: { a: true }, not: {} }, has("b")], unevaluatedProperties: false },
      [{ b: 1 }],
      [{ a: 1, b: 1 }],
    ],
    [
      { if: has("a"), then: has("b"), else: has("c"), unevaluatedProperties: false },
      [{ a: 1, b: 1 }, { c: 1 }],
      [{ b: 1, c: 1 }],
    ],
    [{ not: { not: has("a") }, unevaluatedProperties: false }, [], [{ a: 1 }]],
    [{ $ref: "#/$defs/a", $defs: { a: has("a") }, unevaluatedProperties: false }, [{ a: 1 }], [{ a: 1, b: 1 }]],
    [{ ...has("a"), dependentSchemas: { a: has("b") }, unevaluatedProperties: false }, [{ a: 1, b: 1 }], []],
    [{ ...has("a"), allOf: [{ unevaluatedProperties: false }] }, [], [{ a: 1 }]],
    [{ ...has("a"), allOf: [{ unevaluatedProperties: false }], unevaluatedProperties: true }, [], [{ a: 1 }]],
    [{ properties: { a: has("b") }, unevaluatedProperties: false }, [], [{ a: { b: 1 }, b: 1 }]],
  ],
};

describe.each(KEYWORDS.map(({ name }) => name))("%s", (name) => {
  test("accepts and rejects", () => {
    expect(VERDICTS[name]?.length).toBeGreaterThan(0);
    for (const [schema, good, bad] of VERDICTS[name]) {
      expect(
        [...good, ...bad].filter((value) => accepts(schema, value)),
        JSON.stringify(schema),
      ).toEqual(good);
    }
  });
});

test.each([
  [false, 1, ["false unmet"]],
  [{ maximum: 0, enum: [], type: "string" }, 1, ["type unmet", "enum unmet", "maximum unmet"]],
  [{ required: ["a", "b"] }, {}, ["required missing-key a", "required missing-key b"]],
  [
    { dependentRequired: { a: ["c"], b: ["d"] } },
    { a: 1, b: 1 },
    ["dependentRequired missing-key c a", "dependentRequired missing-key d b"],
  ],
  [{ dependentSchemas: { a: false } }, { a: 1 }, ["dependentSchemas subschema a /dependentSchemas/a"]],
  [
    { patternProperties: { a: false, b: false } },
    { ab: 1, b: 1 },
    [
      "patternProperties child ab /patternProperties/a",
      "patternProperties child ab /patternProperties/b",
      "patternProperties child b /patternProperties/b",
    ],
  ],
  [
    { propertyNames: false },
    { a: 1, b: 1 },
    ["propertyNames key-name a /propertyNames", "propertyNames key-name b /propertyNames"],
  ],
  [{ items: text }, [1, "", 2], ["items child 0 /items", "items child 2 /items"]],
  [inDraft("draft7", { items: text, additionalItems: false }), [1], ["items child 0 /items"]],
  [{ contains: text, maxContains: 1 }, ["", "", ""], ["contains match-count 3"]],
  [{ uniqueItems: true }, [1, 2, 1, 2], ["uniqueItems repeated-item 0 2", "uniqueItems repeated-item 1 3"]],
  [{ allOf: [false, true, false] }, 1, ["allOf subschema /allOf/0", "allOf subschema /allOf/2"]],
  [{ anyOf: [false, text] }, 1, ["anyOf no-branch /anyOf/0 /anyOf/1"]],
  [{ oneOf: [false] }, 1, ["oneOf no-branch /oneOf/0"]],
  [{ oneOf: [true, false, whole] }, 1, ["oneOf many-branches /oneOf/0 /oneOf/2"]],
  [{ if: false, else: false }, 1, ["if subschema /else"]],
  [{ $ref: "#/$defs/a", $defs: { a: false } }, 1, ["$ref subschema /$defs/a"]],
])("%j says why it rejects %j", (schema, value, failures) => {
  expect(failuresOf(schema, value)).toEqual(failures);
});

const first = { prefixItems: [text] };

test.each([
  [false, TAGGED, false],
  [{ not: first }, [TAGGED], true],
  [{ oneOf: [first, { prefixItems: [whole] }] }, [TAGGED], true],
  [{ oneOf: [first, true, true] }, [TAGGED], false],
  [{ if: first, then: false }, [TAGGED], true],
  [{ if: first, then: false, else: true }, [TAGGED], true],
  [{ if: first, then: false, else: false }, [TAGGED], false],
  [{ if: { ...first, minItems: 1, not: {} }, then: true, else: false }, [TAGGED], false],
  [{ contains: text, maxContains: 1 }, ["", TAGGED], true],
  [{ contains: text, minContains: 2 }, ["", TAGGED], true],
  [{ uniqueItems: true }, [TAGGED, TAGGED], true],
  [{ const: [1, { a: 1, b: 2 }] }, [1, { a: 1, b: TAGGED }], true],
  [{ not: { const: [1] } }, [TAGGED], true],
  [{ const: 1 }, [TAGGED], false],
])("an unjudged value gets the benefit of the doubt from %j", (schema, value, isValid) => {
  expect(accepts(schema, value)).toBe(isValid);
});

test.each([
  [{ type: ["null", "text"] }, 1, "type must be one of null, boolean, integer, number, string, array, object", "/type"],
  [{ enum: "a" }, 1, "enum must be a list", "/enum"],
  [{ minimum: "1" }, 1, "minimum must be a number", "/minimum"],
  [inDraft("draft6", { exclusiveMinimum: true }), 1, "exclusiveMinimum must be a number", "/exclusiveMinimum"],
  [{ multipleOf: "1" }, 1, "multipleOf must be a number", "/multipleOf"],
  [{ multipleOf: 0 }, 1, "multipleOf must be greater than 0", "/multipleOf"],
  [{ pattern: 1 }, "", "pattern must be a string", "/pattern"],
  [{ pattern: "(" }, "", '"(" is not a regular expression: Unterminated group', "/pattern"],
  [{ required: true }, {}, "required must list key names", "/required"],
  [{ required: ["a", 1] }, {}, "required must list key names", "/required"],
  [{ dependentRequired: { a: {} } }, {}, "dependentRequired must list key names", "/dependentRequired"],
  [{ dependentSchemas: { a: ["b"] } }, { a: 1 }, "a schema must be an object, true or false", "/dependentSchemas/a"],
  [{ $ref: 1 }, 1, "$ref must be a string", "/$ref"],
])("%j is broken", (schema, value, message, pointer) => {
  expect(() => accepts(schema, value)).toThrow(`${message} (at schemafit:/schema#${pointer})`);
});

test.each([
  [{ allOf: [false, { type: "text" }] }, 1, false],
  [{ anyOf: [true, { type: "text" }] }, 1, true],
  [{ items: { type: "string", minimum: "x" } }, [""], true],
  [{ contains: { minimum: "x" } }, ["", 1], true],
])("a flaw that the verdict does not depend on is not reached: %j", (schema, value, isValid) => {
  expect(accepts({ not: schema }, value)).toBe(!isValid);
});

describe("formats", () => {
  const schema = { prefixItems: [{ format: "date" }, { format: "uuid" }] };
  const failing = (options) => failuresOf(schema, ["x", "x"], options).map((failure) => failure.at(-1));

  test("are turned off together, or one at a time", () => {
    expect([{}, { formats: false }, { skipFormats: ["date"] }].map(failing)).toEqual([["0", "1"], [], ["1"]]);
  });

  test("of the user's own win over the standard ones", () => {
    const customFormats = { date: (value) => value === "x" };
    expect(failing({ customFormats })).toEqual(["1"]);
    expect(accepts({ format: "date" }, "2024-02-29", { customFormats })).toBe(false);
    expect(accepts({ format: "isPrototypeOf" }, "x", { customFormats })).toBe(true);
  });

  test("are not asserted by a meta-schema", () => {
    expect(accepts({ $ref: "http://json-schema.org/draft-07/schema#" }, { $id: "a b" })).toBe(true);
  });
});
