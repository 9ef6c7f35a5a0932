import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { edited, printed, RUNS, tokenSoup } from "../../../test/yaml-texts.ts";
import { parseJsonFast } from "../json/fast.ts";
import { yamlToJson } from "./fast.ts";
import { parser } from "./parser.ts";

function read(text) {
  const json = yamlToJson(Buffer.from(text).toString("latin1"));
  return json === undefined ? undefined : parseJsonFast(Buffer.from(json, "latin1").toString());
}

/** Whether the fast reader took the text. */
function agrees(text) {
  const value = text.isWellFormed() ? read(text) : undefined;
  if (value === undefined) return false;
  const { problems, documents } = parser.parse(text);
  expect({ problems, values: documents.map((each) => each.value) }, text).toEqual({ problems: [], values: [value] });
  return true;
}

const WORKFLOW = `---
# Builds every push.
name: Build and test # on two systems
on:
  push: { branches: [main, "release/*"], tags: [] }

env:
  'QUOTED KEY': 'it''s'
  200: ok
  url: https://example.com/a#b
  empty:
jobs:
- steps:
    - run: |
        make

          make check # kept
      retries: 3
    - - nested
      - -1.5
    -
      text: >-
        one
        two

        three
  long: a plain text
    that goes on

    and on
  quoted: "née \\u00e9\\n
    more \\
    \\ joined"
  list: [
    a, b,
    ]
`;

test.each([WORKFLOW, WORKFLOW.replaceAll("\n", "\r\n"), "a: |\n  no line end", "- ~\n- True\n- 2024-01-02\n"])(
  "reads common YAML as the parser does (%#)",
  (text) => expect(agrees(text)).toBe(true),
);

test.each([
  "a: &x 1\nb: *x\n",
  "a: !cancelled()\n",
  "%YAML 1.1\n---\na: 1\n",
  "a: 1\n---\nb: 2\n",
  "a: no\n",
  "a: [on]\n",
  "no: 1\n",
  "a: 0755\n",
  "a: 22:22\n",
  "python: 3.10\n",
  "a:\n\t- 1\n",
  "- a\n  - b\n",
  'a: "C:\\new"\n',
  "a: 1 # schemafit-ignore\n",
  "a: {{ b }}\n",
  "just text\n",
  "",
])("leaves %j to the parser", (text) => expect(read(text)).toBeUndefined());

test("gives up at once on a quote that is never closed", () => {
  expect([read(`a: "${"word ".repeat(10_000)}\n`), read(`a: b\n  ${"word ".repeat(10_000)}: c\n`)]).toEqual([
    undefined,
    undefined,
  ]);
});

const inMapping = tokenSoup.map((soup) => `a:\n  - b: ${soup}\n    c: 1\n`);
const editedWorkflow = fc
  .tuple(fc.nat(WORKFLOW.length), fc.nat(3), tokenSoup, fc.nat(3))
  .map(([at, cut, soup, size]) => WORKFLOW.slice(0, at) + soup.slice(0, size) + WORKFLOW.slice(at + cut));
const prose = fc
  .tuple(
    fc.array(fc.lorem({ maxCount: 30 }), { minLength: 1 }),
    fc.constantFrom("PLAIN", "QUOTE_DOUBLE", "BLOCK_FOLDED"),
  )
  .map(([lines, defaultStringType]) =>
    stringify({ lines, all: lines.join("\n") }, { defaultStringType, defaultKeyType: "PLAIN", lineWidth: 30 }),
  );

test.each(Object.entries({ printed, edited, tokenSoup, inMapping, editedWorkflow, prose }))(
  "whatever it takes, the parser reads alike and without a problem: %s",
  (name, texts) => {
    const taken = fc.sample(texts, { seed: RUNS.seed, numRuns: 3 * RUNS.numRuns }).filter(agrees);
    expect(taken.length).toBeGreaterThan(name === "tokenSoup" ? 0 : RUNS.numRuns / 20);
  },
);
