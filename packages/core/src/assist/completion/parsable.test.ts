import { loadParser } from "@schemafit/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { accepted, subjectOf } from "../../../test/assist.ts";
import { errorCount } from "../context/probe.ts";
import { addMissingKeys } from "../edits/missing-keys.ts";
import { hover } from "../hover/hover.ts";
import { definitions } from "../navigation/definition.ts";
import { foldsOf } from "../navigation/folding.ts";
import { linksOf } from "../navigation/links.ts";
import { outlineOf } from "../navigation/outline.ts";
import { complete } from "./complete.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 25);
const AWKWARD = [
  "a",
  "b",
  "on",
  "",
  " ",
  "a b",
  "a.b",
  "x: y",
  "# c",
  "- d",
  "[",
  "}",
  ",",
  '"',
  "'",
  "\\",
  "$1",
  "\n",
  "1",
  "null",
  "<<",
  "*x",
  "é😀",
  "__proto__",
];
const word = fc.constantFrom(...AWKWARD);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(word, fc.constantFrom(null, true, 0, -1.5, "${1:a}", "${1|a,b|}: $2", "^${1:[1]}", "^$1")),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(word, tie("value"), { maxKeys: 2 }),
  ),
}));
const leaf = fc.record(
  {
    type: fc.constantFrom("object", "array", "string", "integer", "boolean", "null", ["array", "string"]),
    default: value,
    const: value,
    defaultSnippets: fc.array(fc.record({ body: value }), { maxLength: 2 }),
  },
  { requiredKeys: [] },
);
/** It applies again at every depth, so that every place has keys and values on offer. */
const schemas = fc
  .tuple(fc.dictionary(word, leaf, { minKeys: 2, maxKeys: 4 }), fc.array(value, { maxLength: 4 }))
  .map(([named, values]) => ({
    properties: Object.fromEntries(Object.entries(named).map(([key, each]) => [key, { ...each, $ref: "#" }])),
    additionalProperties: { $ref: "#" },
    items: { $ref: "#" },
    examples: values,
    defaultSnippets: values.map((body) => ({ body })),
  }));

const JSON_TEXTS = [
  '{ "a": [1, {"b": "x y"} , [ ]], "c" : { } }',
  '{\n  "a": {\n\n    "b": null\n  },\n  "c": [\n\t"\\"",\n\ttrue\n  ]\n}\n',
];
const TEXTS = {
  json: JSON_TEXTS,
  jsonc: [...JSON_TEXTS, '// top\n{ "a": 1, /* , */ "b": [ 2, ], // }\n\n}'],
  json5: ["{ a: 'x', b : [ +1, .5, ], 'c': { }, // c\n d: 'a\\\nb' }"],
  jsonl: ['{"a": 1}\n\n[ {}, "b" ]\n 3 \n'],
  yaml: [
    "a: 1\n\nb:\n  \n  c: 'x' # note\n  d:\n  - e\n  \n  - f: g\n    \n  -\n  - - h\nz:\n",
    "a: &x\n    b: [1, {c: d}, ]\n    \nc: *x\nd:\n  <<: *x\n  \n? e\n: !Tag f\n&k g: {\n  h: i,\n  \n  j\n }\n",
    '--- # one\n- |\n  text\n  \n- two\n  lines\n- "a\n  b"\n- [a: b]\n-\tc\n...\n---\n\n  a:\t1\n  \n',
    "",
  ],
  toml: [
    "a = 1 # note\n\nb.c = 'x'\n \n[t]\n\nd = [ 1, { e = 2 }, ]\n\n[t.'u v']\n\n[[l]]\n\n[[l]]\nf = { g.h = 1 }\n\n",
    'a = """\n\nb\n"""\nc = [\n  1, # one\n\n  [2],\n]\n\n[ b . a ]\nd = 1979-05-27 07:32:00\n\n[b]\n\n',
    "",
  ],
};

test.each(Object.keys(TEXTS))("whatever completion inserts into parsable %s leaves it parsable", async (syntax) => {
  const parser = await loadParser(syntax);
  let insertions = 0;
  const property = fc.asyncProperty(
    schemas,
    fc.constantFrom(...TEXTS[syntax]),
    fc.boolean(),
    async (schema, written, isCrlf) => {
      const { subject, text } = await subjectOf(
        schema,
        `a.${syntax}`,
        isCrlf ? written.replaceAll("\n", "\r\n") : written,
      );
      expect(errorCount(subject.parsed)).toBe(0);
      for (let offset = 0; offset <= text.length; offset++) {
        if (text[offset - 1] === "\r") continue;
        for (const item of await complete(subject, offset)) {
          // A TOML key that only leads to another ends with a dot, and the list opens again.
          const dot = item.kind === "key" && item.reopens ? item.template.indexOf(".") : -1;
          const result = accepted(text, dot < 0 ? item : { ...item, template: item.template.with(dot, ".next") });
          insertions++;
          if (errorCount(parser.parse(result)) > 0 || item.range.start > offset || item.range.end < offset)
            throw new Error(`at ${offset}, ${item.label} gives ${JSON.stringify(result)}`);
        }
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });
  expect(insertions).toBeGreaterThan(500);
});

test.each(Object.keys(TEXTS))("on broken %s, no feature throws and every range is sound", async (syntax) => {
  const damage = fc.record({ at: fc.nat(), cut: fc.nat(12), put: word });
  const property = fc.asyncProperty(
    schemas,
    fc.constantFrom(...TEXTS[syntax]),
    damage,
    async (schema, sound, { at, cut, put }) => {
      const start = at % (sound.length + 1);
      const broken = `${sound.slice(0, start)}${put}«»${sound.slice(start + cut)}`;
      const { subject, text, offset } = await subjectOf({ ...schema, required: ["z z"] }, `a.${syntax}`, broken);
      for (const { range } of await complete(subject, offset)) {
        expect(range.start <= offset && offset <= range.end && range.end <= text.length).toBe(true);
        expect(text.slice(range.start, range.end)).not.toContain("\n");
      }
      for (const { range, nameRange } of outlineOf(subject.parsed))
        expect(range.start <= nameRange.start && nameRange.end <= range.end && range.end <= text.length).toBe(true);
      for (const { line, endLine } of foldsOf(subject.parsed)) expect(endLine).toBeGreaterThan(line);
      expect(linksOf(subject.parsed, subject.source.uri)).toEqual([]);
      await Promise.all([hover(subject, offset), definitions(subject, offset), addMissingKeys(subject, offset, "")]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: RUNS * 8 });
});
