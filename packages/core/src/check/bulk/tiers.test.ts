import { parseJsonFast, stringify } from "@schemafit/syntax";
import { expect, test } from "vitest";
import { RUNS } from "../../../../syntax/test/yaml-texts.ts";
import { generator } from "../../../test/random-schemas.ts";
import { BASE, hasData, listData, loaderOf, readData, readPublic, SUITE_DRAFTS } from "../../../test/schema-files.ts";
import { advise } from "../../advise/advise.ts";
import { adviceScreen } from "../../compile/advice-screen.ts";
import { compileAcceptor } from "../../compile/ajv-tier.ts";
import { Evaluation, isValid } from "../../evaluate/evaluation.ts";
import { createChecker } from "../checker.ts";
import { createPrefilter } from "./prefilter.ts";

const open = (schema, options) => loaderOf({ "s.json": stringify(schema) }, options, readPublic).open(`${BASE}s.json`);

function skims(schema, text, options = {}) {
  const bytes = Buffer.from(text);
  const prefilter = createPrefilter({ options: { ...options, tier: "skim" } }, schema);
  return prefilter.skim({ bytes, latin1: bytes.toString("latin1") }, 0, false) === bytes.length;
}

test.skipIf(!hasData)(
  "on the official suite the fast paths accept nothing invalid, and Ajv nearly all that is valid",
  async () => {
    const counts = { valid: 0, ajv: 0, skim: 0 };
    for (const [folder, dialect] of Object.entries(SUITE_DRAFTS)) {
      for (const part of ["", "optional/", "optional/format/"].map(
        (each) => `json-schema-test-suite/tests/${folder}/${each}`,
      )) {
        for (const name of listData(part).filter((each) => each.endsWith(".json"))) {
          for (const group of parseJsonFast(readData(part + name))) {
            const schema = await open(group.schema, { dialect, formats: part.includes("format/") });
            const accepts = compileAcceptor(schema.root);
            for (const { data, description } of group.tests) {
              const valid = await isValid(schema.root, data);
              const fast = { ajv: accepts(data), skim: skims(schema, stringify(data)) };
              if (!valid) expect(fast, `${part}${name}: ${description}`).toEqual({ ajv: false, skim: false });
              for (const [key, passed] of Object.entries({ valid, ...fast })) counts[key] += Number(passed);
            }
          }
        }
      }
    }
    expect(counts.ajv / counts.valid).toBeGreaterThan(0.98);
    expect(counts.skim / counts.valid).toBeGreaterThan(0.7);
  },
);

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
    // Type drift makes the skimmer doubt every untyped item, which would leave little to compare.
    const rules = run % 8 < 4 ? {} : { "data/type-drift": "off" };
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
  expect(skims(tagged, deep)).toBe(false);
});
