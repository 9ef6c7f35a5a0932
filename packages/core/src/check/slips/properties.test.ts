import { applyEdits, LineIndex, parseText } from "@schemafit/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { RUNS } from "../../../../syntax/test/yaml-texts.ts";
import { memoryHost } from "../../../test/check.ts";
import { PIPELINE } from "../../../test/slips.ts";
import { createChecker } from "../checker.ts";
import { fixText } from "../fix/fix-text.ts";

const word = fc.constantFrom("alpha", "make all", "v1.2", "dist/app");
const some = (keys, requiredKeys) => fc.record(keys, { requiredKeys, noNullPrototype: true });
const pipelines = some(
  {
    name: word,
    tags: fc.array(word, { minLength: 1, maxLength: 3 }),
    server: some({ host: word, port: fc.nat(999), tls: some({ cert: word, verify: fc.boolean() }, ["cert"]) }, [
      "host",
    ]),
    steps: fc.array(some({ title: word, run: word, env: some({ A: word, B: word }, ["A"]) }, ["run"]), {
      minLength: 1,
      maxLength: 3,
    }),
  },
  ["server"],
);

function toml(table, path = []) {
  const isTable = (value) => typeof [value].flat()[0] === "object";
  const entries = Object.entries(table);
  const pairs = entries
    .filter(([, value]) => !isTable(value))
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
  const tables = entries
    .filter(([, value]) => isTable(value))
    .flatMap(([key, value]) => {
      const name = [...path, key].join(".");
      return [value]
        .flat()
        .map((each) => `${Array.isArray(value) ? `[[${name}]]` : `[${name}]`}\n${toml(each, [...path, key])}`);
    });
  return [...pairs, ...tables].join("");
}

const WRITERS = [
  ["a.yaml", (value) => stringify(value)],
  ["a.yaml", (value) => stringify(value, { indent: 4, indentSeq: false })],
  ["a.json", (value) => JSON.stringify(value, null, 2)],
  ["a.toml", toml],
];
const SLIPS = [
  [/^(?=.)/gm, " "],
  [/^(?=.)/gm, "  "],
  [/^ /gm, ""],
  [/^ {2}/gm, ""],
  [/^ +/gm, "\t"],
  [/- /g, "  "],
  [/(?<=[-:]) /g, ""],
  [/[:,"=[\]{}]/g, ""],
  [/$/gm, ","],
  [/ =/g, ":"],
];

/** A valid pipeline in some format, with one slip. */
const slipped = fc
  .tuple(pipelines, fc.constantFrom(...WRITERS), fc.constantFrom(...SLIPS), fc.nat(999))
  .map(([value, [file, write], [pattern, typed], choice]) => {
    const meant = write(value);
    const places = [...meant.matchAll(pattern)];
    const place = places[choice % places.length];
    return {
      value,
      file,
      text: place && meant.slice(0, place.index) + typed + meant.slice(place.index + place[0].length),
    };
  })
  .filter(({ text }) => text !== undefined);

const checker = createChecker(memoryHost({ "schema.json": PIPELINE }));
const sourceOf = (file, text) => ({
  uri: `file:///project/${file}`,
  file,
  text,
  assigned: [{ uri: "file:///project/schema.json", reason: "" }],
});

/** Syntax errors weigh more, since mending one may bring the schema's errors to light. */
async function damage(file, text) {
  const { diagnostics } = await checker.check(sourceOf(file, text));
  return diagnostics.reduce(
    (sum, { rule, severity }) => sum + (rule.startsWith("syntax/") && severity === "error" ? 100 : 1),
    0,
  );
}

test("no fix leaves the file as broken as it was", async () => {
  let fixes = 0;
  const property = fc.asyncProperty(slipped, async ({ file, text }) => {
    const lines = new LineIndex(text);
    for (const { fix, message } of (await checker.check(sourceOf(file, text))).diagnostics) {
      if (!fix) continue;
      fixes++;
      const mended = applyEdits(
        text,
        fix.edits.map((edit) => ({ ...lines.range(edit), text: edit.text })),
      );
      expect(await damage(file, mended), `${text}\n${message}\n${mended}`).toBeLessThan(await damage(file, text));
    }
  });
  await fc.assert(property, RUNS);
  expect(fixes).toBeGreaterThan(RUNS.numRuns / 4);
});

test("a safe fix never guesses: it gives the value that was meant", async () => {
  let fixes = 0;
  const property = fc.asyncProperty(slipped, async ({ value, file, text }) => {
    const { text: mended, count } = await fixText(checker, sourceOf(file, text));
    if (count === 0) return;
    fixes++;
    expect((await parseText(file, mended)).documents[0].value, `${text}\n${mended}`).toEqual(value);
  });
  await fc.assert(property, RUNS);
  expect(fixes).toBeGreaterThan(0);
});
