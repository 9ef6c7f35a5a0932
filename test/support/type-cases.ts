/** Text that tries to end a comment, a string or a struct tag in TypeScript or Go. */
const hostile = 'a */ b\u2028oops(\r} c\n`d` "e" \\ \ufeff\0 /* ${f}';

const text = { type: "string" };
const variant = (kind, properties) => ({
  type: "object",
  properties: { kind: { const: kind }, ...properties },
  required: ["kind", ...Object.keys(properties)],
});

/** Schemas, with values that their types must hold and values that they must refuse. Go has no literal types. */
export const TYPE_CASES = {
  optional: {
    schema: { properties: { count: { type: "integer" }, on: { type: "boolean" }, name: text }, required: ["name"] },
    good: [{ name: "" }, { name: "a", count: 0, on: false }],
    bad: [{ name: 1 }],
  },
  nullOrMissing: {
    schema: {
      properties: { due: { type: ["string", "null"] }, nullKeys: { type: ["integer", "boolean", "null"] } },
    },
    good: [{}, { due: null }, { due: "", nullKeys: null }, { nullKeys: 0 }],
    bad: [{ due: 1 }],
  },
  nullsAndOtherKeys: {
    schema: { properties: { due: { type: ["string", "null"] } }, additionalProperties: text },
    good: [{ due: null, ",": "a", "-": "b" }],
    bad: [{ due: 1 }],
  },
  untagged: {
    schema: {
      anyOf: [
        { properties: { path: text, size: { type: "integer" } }, required: ["path"] },
        { properties: { url: text, size: text }, required: ["url"] },
      ],
    },
    good: [
      { path: "a", size: 0 },
      { url: "b", size: "1 kB" },
    ],
    bad: [{ path: "a", size: true }],
  },
  recordOrMap: {
    schema: {
      anyOf: [
        { properties: { run: text }, required: ["run"] },
        { additionalProperties: { type: "array", items: text } },
      ],
    },
    good: [{ run: "a" }, { run: ["a"], after: ["b"] }],
    bad: [{ run: 1 }],
  },
  oneOrMany: {
    schema: { additionalProperties: { anyOf: [text, { type: "array", items: text }, { type: "null" }] } },
    good: [{ a: "x", b: ["y"], c: [], d: null }],
    bad: [{ a: 1 }],
  },
  tagged: {
    schema: {
      type: "array",
      items: { oneOf: [variant("circle", { size: { type: "number" } }), variant(hostile, { size: text }), text] },
    },
    good: [[{ kind: "circle", size: 1.5 }, { kind: hostile, size: "big" }, "none"]],
    bad: [[{ kind: "circle", size: "big" }], [{ kind: "other", size: 1 }]],
  },
  optionalTag: {
    schema: { oneOf: [variant("file", { path: text }), { properties: { kind: { const: "inline" }, body: text } }] },
    good: [{ body: "a" }, { kind: "file", path: "b" }],
    bad: [{ kind: 1 }],
  },
  tuple: {
    schema: { type: "array", prefixItems: [text, { type: ["integer", "boolean"] }], minItems: 2, items: false },
    good: [
      ["a", 1],
      ["b", true],
    ],
    bad: [[1, "a"]],
  },
  recursive: {
    schema: { anyOf: [text, { type: "array", items: { $ref: "#" } }, { additionalProperties: { $ref: "#" } }] },
    good: [[["a", { b: ["c"] }]]],
    bad: [[[1]]],
  },
  onlyLists: { schema: { type: "array", items: { $ref: "#" } }, good: [[[], [[]]]], bad: [[[1]]] },
  linked: {
    schema: { properties: { next: { anyOf: [{ $ref: "#" }, { type: "null" }] } }, required: ["next"] },
    good: [{ next: { next: null } }],
    bad: [{ next: 1 }],
  },
  combined: {
    schema: {
      allOf: [{ $ref: "#/$defs/base" }, { properties: { level: { enum: ["a-b", "a_b", "", "+", hostile] } } }],
      if: { required: ["level"] },
      then: { properties: { why: text } },
      $defs: { base: { properties: { id: { type: "integer" } }, required: ["id"] } },
    },
    good: [{ id: 1, level: hostile, why: "x" }],
    bad: [{ id: 1, why: 2 }],
  },
  otherKeys: {
    schema: { properties: { total: text }, additionalProperties: { type: "integer" } },
    good: [{ total: "2", 17: 1 }, {}],
    bad: [{ total: 2 }],
  },
  awkwardKeys: (() => {
    const keys = [
      hostile,
      "",
      "-",
      "a,b",
      "__proto__",
      "constructor",
      "名前",
      "é",
      "1st",
      "id",
      "ID",
      "$",
      "MarshalJSON",
    ];
    const field = { type: "integer", description: hostile };
    return {
      schema: { title: hostile, description: hostile, properties: Object.fromEntries(keys.map((key) => [key, field])) },
      good: [Object.fromEntries(keys.map((key, index) => [key, index]))],
      bad: [{ 名前: "x" }],
    };
  })(),
  awkwardNames: (() => {
    const names = ["string", "Array", "json", "型", "1", "top", "Top"];
    const named = (make) => Object.fromEntries(names.map((name, index) => [name, make(name, index)]));
    return {
      schema: {
        properties: named((name) => ({ $ref: `#/$defs/${name}` })),
        $defs: named((_, index) => ({
          properties: { [`k${index}`]: { type: "array", items: { type: ["string", "integer"] } } },
        })),
      },
      good: [named((_, index) => ({ [`k${index}`]: ["a", 1] }))],
      bad: [{ json: 1 }],
    };
  })(),
  literals: {
    schema: {
      oneOf: [
        { properties: { found: { const: true }, hit: text, rank: { enum: [1, 2.5] } }, required: ["found"] },
        { properties: { found: { const: false }, hit: false, rank: { const: 0 } }, required: ["found"] },
      ],
    },
    good: [
      { found: true, hit: "a", rank: 2.5 },
      { found: false, rank: 0 },
    ],
    bad: [{ found: 1 }],
    badInTypeScript: [
      { found: false, hit: "a" },
      { found: true, rank: 0 },
    ],
  },
  pinnedUnderCondition: {
    schema: {
      properties: { mode: text },
      if: { required: ["mode"] },
      then: { properties: { n: { const: 1 }, x: false } },
    },
    good: [{ n: 2, x: "free" }],
    bad: [{ mode: 1 }],
  },
  open: {
    schema: { properties: { list: { items: text }, any: true, inner: { properties: { a: text } } } },
    flags: ["--open"],
    good: [{ list: [], any: null, more: [1], inner: { a: "x", b: 2 } }, { list: ["a"] }],
    bad: [{ inner: { a: 1 } }],
  },
  lengths: {
    schema: { properties: { some: { items: text, minItems: 1 }, few: { items: text, minItems: 1, maxItems: 2 } } },
    flags: ["--list-lengths"],
    good: [{ some: ["a", "b", "c"], few: ["a"] }],
    bad: [{ some: [1] }],
    badInTypeScript: [{ some: [] }, { few: [] }, { few: ["a", "b", "c"] }],
  },
  copies: (() => {
    const point = { $id: "point", properties: { x: { type: ["integer", "null"] } }, additionalProperties: text };
    return {
      schema: { properties: { from: point, to: point } },
      good: [{ from: { x: null }, to: { x: 1, note: "a" } }],
      bad: [{ to: { x: "1" } }],
      badInTypeScript: [{ to: { note: true } }],
    };
  })(),
  scalar: { schema: { type: ["string", "null"] }, good: ["a"], bad: [1] },
  nullableRecord: { schema: { type: ["object", "null"], properties: { a: text } }, good: [{ a: "x" }], bad: [1] },
  constant: { schema: { const: "a", description: hostile }, good: ["a"], bad: [1] },
  anything: { schema: true, good: [{ a: [1] }], bad: [] },
};
