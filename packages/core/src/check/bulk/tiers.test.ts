import { parseJsonFast, stringify } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { RUNS } from "../../../../syntax/test/yaml-texts.ts";
import { generator } from "../../../test/random-schemas.ts";
import { BASE, loaderOf } from "../../../test/schema-files.ts";
import { skimmerFor, skims, utf8Text } from "../../../test/tiers.ts";
import { advise } from "../../advise/advise.ts";
import { adviceScreen } from "../../compile/advice-screen.ts";
import { compileAcceptor } from "../../compile/ajv-tier.ts";
import { Skimmer } from "../../compile/skim/skimmer.ts";
import { Evaluation, isValid } from "../../evaluate/evaluation.ts";
import { repeatKey, repeatKeyOf } from "../../model/repeat-key.ts";
import { forEachSubschema } from "../../schema/subschemas.ts";
import { createChecker } from "../checker.ts";
import { Prefilter } from "./prefilter.ts";

const open = (schema, options) => loaderOf({ "s.json": stringify(schema) }, options).open(`${BASE}s.json`);

test("on generated schemas Ajv agrees with the evaluator, and the skimmer accepts nothing invalid", async () => {
  const make = generator(RUNS.seed);
  let skimmed = 0;
  for (let run = 0; run < RUNS.numRuns; run++) {
    const raw = make.schema();
    const schema = await open(raw);
    const accepts = compileAcceptor(schema.root);
    for (let each = 0; each < 40; each++) {
      const value = make.value();
      const valid = await isValid(schema.root, value);
      const isSkimmed = skims(schema, JSON.stringify(value));
      if (accepts(value) !== valid || (isSkimmed && !valid))
        expect.fail(JSON.stringify({ raw, value, valid, isSkimmed }));
      skimmed += Number(isSkimmed);
    }
  }
  expect(skimmed).toBeGreaterThan(RUNS.numRuns * 5);
});

test.each([
  [{ required: ["constructor"] }, "{}"],
  [{ required: [""] }, "{}"],
  ['{ "properties": { "__proto__": false } }', '{ "__proto__": 1 }'],
  [{ not: { multipleOf: 0.01 } }, "19.99"],
  [{ type: "object" }, "9007199254740993"],
  [{ maximum: 9007199254740992 }, "9007199254740993"],
  [{ uniqueItems: true }, '["é", "\\u00e9"]'],
  [{ uniqueItems: true }, '["a", "ab", "b", "ab"]'],
  [{ uniqueItems: true }, '[["x", "y"], "a", "a"]'],
  [{ const: 0.1 }, "0.10000000000000000001"],
  [{ maxLength: 1 }, '"éé"'],
  [{ $ref: "#" }, "1"],
  [{ $ref: "#/$defs/gone" }, "1"],
])("neither fast path lets %j take %s", async (raw, text) => {
  const schema = await open(typeof raw === "string" ? JSON.parse(raw) : raw);
  expect([compileAcceptor(schema.root)(parseJsonFast(text)), skims(schema, text)]).toEqual([false, false]);
});

test("Ajv gives up on a recursive union rather than take 2^60 steps", async () => {
  const step = (tag) => ({ properties: { next: { $ref: "#" }, tag: { const: tag } } });
  const schema = await open({ oneOf: [step("a"), step("b")] });
  const value = Array.from({ length: 60 }).reduce((next) => ({ next, tag: "b" }), { tag: "a" });
  expect([compileAcceptor(schema.root)(value), await isValid(schema.root, value)]).toEqual([false, true]);
});

const record = {
  type: "object",
  required: ["count"],
  properties: {
    count: { type: "integer", maximum: 900 },
    label: { anyOf: [{ type: "string", maxLength: 5 }, { type: "null" }] },
    legacy: { deprecated: true },
    parts: { type: "array", items: { $ref: "#" } },
  },
};
const samples = [
  '{"count":120,"label":"né\\n","parts":[{"count":-0,"label":null},{"count":1.0e1}],"free":{"ab":[1.5,2.5,true],"aB2":"x"}}',
  '{ "count": 1, "labels": 0, "label": "a", "free": [{"id": 1}, {"id": 2}, {"id": 3}], "big": 123456789012345, "legacy0": "[1, 2, 3" }',
];
const PIECES = [
  ...'{}[]":,\\ \t\n-.0e9éB\u200b\u0001',
  "null",
  '"count":1,',
  '"label":"",',
  '"id"',
  "]",
  "00",
  "true",
  "false",
  "fals",
];

test.each([
  [record, {}],
  [record, { strict: true }],
  [undefined, {}],
])("the skimmer passes no damaged text on which the checker has anything to say (%#)", async (raw, options) => {
  const loader = loaderOf({ "s.json": raw });
  const checker = createChecker(loader.host, options);
  const schema = raw && (await checker.schemas.open(`${BASE}s.json`));
  const assigned = raw && [{ uri: `${BASE}s.json`, reason: "" }];
  let state = RUNS.seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const texts = [...samples, '{"count":1,"label":"ab","parts":[{"count":2}]}', '{"count":1,"id":7,"x":{"y":null}}'];
  let skimmed = 0;
  for (let run = 0; run < RUNS.numRuns * 10; run++) {
    let text = texts[run % texts.length];
    for (let edits = below(3); edits >= 0; edits--) {
      const at = below(text.length);
      text = text.slice(0, at) + (below(3) ? PIECES[below(PIECES.length)] : "") + text.slice(at + below(2));
    }
    const rules = { "data/*": "warning", "data/type-drift": run % 8 < 4 ? "warning" : "off" };
    if (!skims(schema, text, { ...options, rules })) continue;
    skimmed++;
    const { diagnostics } = await checker
      .withOptions({ rules })
      .check({ uri: `${BASE}a.json`, file: "a.json", text, assigned });
    expect(diagnostics, text).toEqual([]);
  }
  expect(skimmed).toBeGreaterThan(RUNS.numRuns / 10);
});

test("the advice screen misses nothing that another branch would hide", async () => {
  const branch = (tag, data) => ({ properties: { tag: { const: tag }, data: { properties: data } } });
  const schema = await open({
    oneOf: [branch("a", { host: {}, old: { deprecated: true } }), branch("b", { hosts: {} })],
  });
  const screen = adviceScreen(schema.root);
  for (const data of [{ hosts: 1 }, { old: 1 }]) {
    const value = { tag: "a", data };
    expect(advise(schema, value, { nearMiss: true, deprecated: true }, new Evaluation())).toHaveLength(1);
    expect(screen(value)).toBe(true);
  }
  expect(screen({ tag: "a", data: { colour: 1 } })).toBe(false);
});

test("the skimmer decides a union only by a tag that tells every branch apart", async () => {
  const branch = (tag, size) => ({ type: "object", required: ["tag"], properties: { tag, size, next: { $ref: "#" } } });
  const tagged = await open({
    oneOf: [branch({ const: "a" }, { type: "string" }), branch({ enum: ["b", "c"] }, { type: "integer" })],
  });
  const texts = [
    '{"size":1,"tag":"c","next":{"tag":"a"}}',
    '{"size":1,"tag":"a"}',
    '{"size":1}',
    '{"tag":"b","sise":1}',
  ];
  expect(texts.map((text) => skims(tagged, text))).toEqual([true, false, false, false]);
  const overlapping = await open({ oneOf: [branch({ enum: ["a", "b"] }, true), branch({ const: "b" }, true)] });
  expect(skims(overlapping, '{"tag":"b"}')).toBe(false);
  const deep = Array.from({ length: 22 }).reduce((next) => `{"next":${next},"tag":"b"}`, '{"tag":"b"}');
  expect(skims(tagged, deep)).toBe(true);
});

/** Longer names, so that there are near misses, and some subschemas deprecated. */
function withAdvice(raw, run) {
  const places = [raw];
  for (const place of places) forEachSubschema(place, (each) => typeof each === "object" && places.push(each));
  if (run % 2) places[(run >> 1) % places.length].deprecated = true;
  return raw;
}
const NAMES = { a: "colour", b: "color", ab: "Colour", c: "size", z: "sise" };
const renamed = (value) => JSON.stringify(value).replace(/"(a|b|ab|c|z)"/g, (_, key) => `"${NAMES[key]}"`);

test("on generated schemas, what is counted without words is what the checker reports", async () => {
  const make = generator(RUNS.seed);
  const counts = { skimmed: 0, examined: 0 };
  const [uri, rules] = [`${BASE}s.json`, { "data/*": "warning", "data/misplaced-key": "off" }];
  for (let run = 0; run < RUNS.numRuns; run++) {
    const raw = renamed(withAdvice(make.schema(), run));
    const options = { rules, strict: run % 5 === 0 };
    const checker = createChecker(loaderOf({ "s.json": raw }).host, { ...options, tier: "evaluator" });
    const schema = await loaderOf({ "s.json": raw }).open(uri);
    const skim = skimmerFor(schema, options);
    const compiled = new Prefilter({ ...options, tier: "ajv" }, schema);
    for (let each = 0; each < 25; each++) {
      const text = renamed(make.value());
      await compiled.warmUp();
      const found = { skimmed: skim(text), examined: compiled.examine(text, true)?.map(repeatKey).sort() };
      const source = { uri: `${BASE}a.jsonl`, file: "a.jsonl", text, assigned: [{ uri, reason: "" }] };
      const reported = (await checker.check(source)).diagnostics.map(repeatKeyOf).sort();
      for (const [way, keys] of Object.entries(found)) {
        if (keys) expect(keys, `${way} ${text} by ${raw}`).toEqual(reported);
        counts[way] += Number(keys?.length > 0);
      }
    }
  }
  expect(Math.min(counts.skimmed, counts.examined)).toBeGreaterThan(RUNS.numRuns);
});

test.each([
  [{ server: { port: 1, name: "a" } }, true],
  [{ server: { port: 1 }, host: "a" }, true],
  [{ servers: [{ name: "a", port: 1 }] }, true],
  [{ server: { port: 1, colour: "a" }, weight: 1 }, false],
])("both fast paths doubt a key that may be misplaced: %j", async (value, isMisplaced) => {
  const server = { properties: { port: {}, host: {} } };
  const properties = { name: {}, server, servers: { items: server } };
  for (const schema of [await open({ properties }), await open({ if: { required: ["id"] }, else: { properties } })]) {
    expect(advise(schema, value, { misplaced: true }, new Evaluation())).toHaveLength(Number(isMisplaced));
    expect([adviceScreen(schema.root)(value), !skims(schema, JSON.stringify(value))]).toEqual([
      isMisplaced,
      isMisplaced,
    ]);
  }
});

test("an undecided union costs only its own value", async () => {
  const either = { oneOf: [{ properties: { url: { minimum: 5 } } }, { properties: { url: { maximum: 2 } } }] };
  const schema = await open({ properties: { source: either, count: { type: "integer" } } });
  const texts = ['{"source":{"url":1},"count":2}', '{"source":{"url":1},"count":"2"}', '{"source":{},"count":2}'];
  expect(texts.map(skimmerFor(schema))).toEqual([[], ["schema/type/count"], undefined]);
});

test("conditions on an object's keys and tags are decided without building it", async () => {
  const schema = await open({
    allOf: [
      { if: { properties: { kind: { const: "é" } }, required: ["kind"] }, then: { required: ["size"] } },
      { anyOf: [{ required: ["kind"] }, { required: ["né"] }], not: { required: ["old", "size"] } },
    ],
    dependentRequired: { size: ["unit"] },
  });
  const built = [];
  const options = { wanted: {}, doubts: new Set(), accepts: (_, value) => !built.push(value) };
  const skimmer = new Skimmer(schema.root, options);
  const passes = (text) => skimmer.skim(utf8Text(text), 0, false) >= 0;
  const valid = [
    '{"x":[{"kind":"é"}],"kind":"b"}',
    '{"unit":"}","size":1,"\\u006bind" : "\\u00e9"}',
    '{"né":0,"old":1}',
  ];
  expect([valid.map(passes), built]).toEqual([[true, true, true], []]);
  const invalid = [
    '{"kind":"é"}',
    '{"\\u006bind":"\\u00e9"}',
    '{"Kind":1}',
    '{"kind":1,"size":1}',
    '{"kind":1,"kind":"é"}',
  ];
  expect(invalid.filter(passes)).toEqual([]);
});

test("a union of closed objects is decided by the keys that they forbid", async () => {
  const closed = (properties, more) => ({ properties, required: ["name"], additionalProperties: false, ...more });
  const schema = await open({
    anyOf: [
      closed({ name: {}, path: {} }),
      closed({ name: {}, é: { type: "integer" } }),
      closed({ name: {}, file: {} }, { deprecated: true }),
    ],
  });
  const valid = ['{"name":1,"path":2}', '{"é":1,"name":1}', '{"name":1,"\\u0070ath":2}'];
  const others = ['{"name":1,"file":2}', '{"name":1,"é":"x"}', '{"name":1,"path":2,"é":1}'];
  expect([...valid, ...others].filter((text) => skims(schema, text))).toEqual(valid);
});

test("a record that names a dialect is skimmed only while no lint rule is on", async () => {
  const schema = await open({ properties: { timeout: {} } });
  const record = (key) => `{"$schema":"http://json-schema.org/draft-07/schema#","${key}":1}`;
  const withoutLint = skimmerFor(schema, { rules: { "lint/*": "off" } });
  expect([
    skimmerFor(schema)(record("timeout")),
    withoutLint(record("timeout")),
    withoutLint(record("timout")),
  ]).toEqual([undefined, [], undefined]);
});

test("a key is the same key however it is spelt, in a map of any size", async () => {
  const keys = Array.from({ length: 3000 }, (_, at) => `"key-${at}":0`);
  const texts = ["", ',"key-7":1', ',"KEY-7":1', ',"\\u006bey-7":1', ',"\u212aey-7":1'].map(
    (last) => `{${keys}${last}}`,
  );
  for (const schema of [undefined, await open({ patternProperties: { "-": { type: "integer" } } })])
    expect(texts.map((text) => skims(schema, text))).toEqual([true, false, false, false, false]);
});
