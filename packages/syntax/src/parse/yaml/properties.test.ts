import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAllDocuments, visit } from "yaml";
import { edited, printed, RUNS, tokenSoup } from "../../../test/yaml-texts.ts";
import { applyEdits } from "../../text/range.ts";
import { ExactNumber } from "../../value/number.ts";
import { isObject } from "../../value/value.ts";
import { parser } from "./parser.ts";

const anyText = fc.oneof(tokenSoup, printed, edited);

const DIFFERS_BY_DESIGN = /<<|\*x|!|\r(?!\n)|%/;
// It drops text after an explicit or empty key, takes '' for a closing quote, and miscounts lines of only spaces.
const ORACLE_ERRS = /\?\s|(?:^|\s):|''\s*$|\n +(?:\r?\n|$)/;

/** The other library's values, if it accepts the text and the text has nothing that the two represent differently. */
function oracle(text) {
  const documents = [...parseAllDocuments(text, { logLevel: "silent" })];
  let comparable = documents.length > 0 && !DIFFERS_BY_DESIGN.test(text) && !ORACLE_ERRS.test(text);
  for (const document of documents) {
    comparable &&= document.errors.length === 0;
    visit(document, {
      Pair(_, { key }) {
        comparable &&= typeof key?.value === "string";
      },
    });
  }
  return comparable ? documents.map((document) => document.toJS()).filter((value) => value !== null) : undefined;
}

function rounded(value) {
  if (value instanceof ExactNumber) return Number(value.text);
  if (Array.isArray(value)) return value.map(rounded);
  return isObject(value) ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, rounded(each)])) : value;
}

test("what the yaml package accepts has the same value here", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const expected = oracle(text);
      fc.pre(expected !== undefined);
      const { documents, problems } = parser.parse(text);
      expect(problems).toEqual([]);
      expect(documents.map(({ value }) => rounded(value)).filter((value) => value !== null)).toEqual(expected);
    }),
    RUNS,
  );
});

function checkNode(node, text, damaged) {
  expect(0 <= node.start && node.start <= node.end && node.end <= text.length).toBe(true);
  const children =
    node.kind === "array" ? node.items : (node.members ?? []).filter((m) => !m.mergedBy).map((m) => m.node);
  for (const child of children) {
    const { start, end } = child.alias ?? child;
    expect(node.start <= start && end <= node.end).toBe(true);
    checkNode(child, text, damaged);
  }
  if (damaged) return;
  if (node.kind === "array") expect(node.items.map((item) => item.value)).toEqual(node.value);
  if (node.kind === "object")
    expect(Object.fromEntries(node.members.map((m) => [m.key, m.node.value]))).toEqual(node.value);
  const written = text.slice(node.start, node.end);
  if (/^(?:single|double)$/.test(node.style) && typeof node.value === "string") {
    expect(parser.parse(written.replace(/[\r\n]+/g, "$& ")).documents[0].value).toBe(node.value);
  }
}

test("no text throws, every range lies in its parent, and the tree agrees with the value", () => {
  fc.assert(
    fc.property(fc.oneof(anyText, fc.string({ unit: "binary" })), (text) => {
      const { documents, problems, comments } = parser.parse(text);
      for (const { start, end } of [...problems.map(({ range }) => range), ...documents]) {
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
      }
      for (const { start, end } of comments()) expect(text.slice(start, end)).toMatch(/^#[^\r\n]*$/);
      for (const document of documents) checkNode(document.tree(), text, document.damaged);
      if (documents.some(({ damaged }) => damaged)) expect(problems).not.toEqual([]);
    }),
    RUNS,
  );
});

test("a huge text, whose nodes are folded, gives what a small one gives", () => {
  const padding = `#${"x".repeat(2_200_000)}\n`;
  const outline = (text) => {
    const { documents, problems } = parser.parse(text);
    const shift = (key, value) => (key === "start" || key === "end" ? value - text.length : value);
    return JSON.parse(JSON.stringify([documents.map((each) => each.tree()), problems.map(({ rule }) => rule)], shift));
  };
  fc.assert(
    fc.property(anyText, (text) => void expect(outline(padding + text)).toEqual(outline(`#\n${text}`))),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
});

test("fixes settle", () => {
  fc.assert(
    fc.property(anyText, (start) => {
      let text = start;
      for (let rounds = 0; ; rounds++) {
        const fix = parser.parse(text).problems.find((problem) => problem.fix)?.fix;
        if (!fix) return;
        expect(rounds).toBeLessThan(100);
        text = applyEdits(text, fix.edits);
      }
    }),
    RUNS,
  );
});
