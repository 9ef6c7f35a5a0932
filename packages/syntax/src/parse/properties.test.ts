import fc from "fast-check";
import JSON5 from "json5";
import { parse as parseToml } from "smol-toml";
import { describe, expect, test, vi } from "vitest";
import { json5Text, jsonText, tomlText, withSlips } from "../../test/json-texts.ts";
import { RUNS } from "../../test/yaml-texts.ts";
import { applyEdits } from "../text/range.ts";
import { equal } from "../value/equal.ts";
import { ExactNumber } from "../value/number.ts";
import { decode } from "./decode.ts";
import { detectSyntax } from "./detect.ts";
import { parseJsonFast } from "./json/fast.ts";
import { lazyTree } from "./json/lazy-tree.ts";
import { jsoncParser, jsonParser } from "./json/parser.ts";
import { readJson } from "./json/read.ts";
import { parser as json5Parser } from "./json5/parser.ts";
import { parser as linesParser } from "./jsonl/parser.ts";
import { parser as tomlParser } from "./toml/parser.ts";

const forAll = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (each) => void check(each)),
    RUNS,
  );

function attempt(parse, text) {
  try {
    return { value: parse(text) };
  } catch {
    return undefined;
  }
}

/** What a parser with doubles and `Date` can be compared on. */
const roughly = (value) =>
  JSON.stringify(value, (_, each) => {
    if (typeof each === "string" && /^\d\d(?::|\d\d-)/.test(each)) return "a date";
    return each instanceof ExactNumber || typeof each === "bigint" ? Number(`${each}`) : each;
  });

const childrenOf = (node) => node.items ?? node.members?.map((member) => member.node) ?? [];
const outline = (node) => [
  node.kind,
  node.start,
  node.end,
  node.members?.map(({ key, keyRange }) => [key, keyRange]),
  childrenOf(node).map(outline),
];
const isSyntaxError = ({ rule }) => rule !== "syntax/duplicate-key";

test("the fast and the ranged JSON parser agree on verdict, value and tree", () => {
  forAll(withSlips(jsonText), (text) => {
    const fast = parseJsonFast(text);
    const { root, problems } = readJson(text, { dialect: "json" });
    expect(problems.some(isSyntaxError)).toBe(!attempt(JSON.parse, text));
    expect(problems.length > 0).toBe(fast === undefined);
    if (fast === undefined) return;
    expect(equal(fast, root.value)).toBe(true);
    expect(outline(lazyTree(text, fast))).toEqual(outline(root));
  });
});

test("skimming, which huge texts get, changes neither the errors nor the tree", () => {
  forAll(withSlips(jsonText), (text) => {
    const [whole, skimmed] = [false, true].map((skims) => readJson(text, { dialect: "json", skims }));
    expect(skimmed.problems.length > 0).toBe(whole.problems.length > 0);
    if (whole.damaged) return;
    expect(skimmed.problems).toEqual(whole.problems);
    expect(outline(skimmed.root)).toEqual(outline(whole.root));
  });
});

test("JSON5 is read as the json5 package reads it", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  forAll(withSlips(json5Text), (text) => {
    const theirs = attempt(JSON5.parse, text);
    const { documents, problems } = json5Parser.parse(text);
    expect(problems.some(isSyntaxError)).toBe(!theirs);
    if (theirs) expect(JSON.parse(roughly(documents[0].value))).toEqual(JSON.parse(roughly(theirs.value)));
  });
});

test("TOML is read as smol-toml reads it", () => {
  forAll(withSlips(tomlText), (text) => {
    const theirs = attempt((each) => parseToml(each, { integersAsBigInt: "asNeeded" }), text);
    const { documents, problems } = tomlParser.parse(text);
    // smol-toml alone refuses a dotted key that adds to a table which an earlier header only passed through.
    fc.pre(theirs !== undefined || problems.length > 0 || !/^\[.*\..*\..*\].*^\[.*\..*=/ms.test(text));
    expect(problems.length > 0).toBe(!theirs);
    if (theirs) expect(JSON.parse(roughly(documents[0].value))).toEqual(JSON.parse(roughly(theirs.value)));
  });
});

describe.each([
  ["JSON", jsonParser, jsonText, ""],
  ["JSONC", jsoncParser, json5Text, ""],
  ["JSON5", json5Parser, json5Text, ""],
  ["JSON Lines", linesParser, jsonText, ""],
  ["TOML", tomlParser, tomlText, "v = "],
])("%s", (_, parser, valid, lead) => {
  const texts = fc.oneof(
    { weight: 9, arbitrary: withSlips(valid) },
    { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
  );

  test("every range lies in its parent and covers its value", () => {
    forAll(texts, (text) => {
      const { documents, problems, comments } = parser.parse(text);
      const expectWithin = (outer, { start, end }) => {
        expect(outer.start <= start && start <= end && end <= outer.end).toBe(true);
      };
      const whole = { start: 0, end: text.length };
      for (const range of comments()) expectWithin(whole, range);
      for (const { range, fix, related = [] } of problems) {
        for (const each of [range, ...(fix?.edits ?? []), ...related.map((note) => note.range)])
          expectWithin(whole, each);
      }
      const visit = (node, parent) => {
        expectWithin(parent, node);
        for (const child of childrenOf(node)) visit(child, node);
        if (problems.length > 0 || node.style === "table") return;
        const { value } = parser.parse(lead + text.slice(node.start, node.end)).documents[0];
        expect(equal(lead ? value.v : value, node.value)).toBe(true);
      };
      for (const document of documents) {
        expect(equal(document.tree().value, document.value)).toBe(true);
        visit(document.tree(), whole);
      }
    });
  });

  test("fixes settle, and safe ones keep the value", () => {
    forAll(texts, (start) => {
      let parsed = parser.parse(start);
      for (let round = 0; ; round++) {
        const fix = parsed.problems.find((problem) => problem.fix)?.fix;
        if (!fix) return;
        expect(round).toBeLessThan(2 * start.length + 5);
        const next = parser.parse(applyEdits(parsed.text, fix.edits));
        if (fix.safe && parsed.problems.length === 1 && parsed.documents.length === 1 && !parsed.documents[0].damaged) {
          expect(next.problems.filter(isSyntaxError)).toEqual([]);
          expect(equal(next.documents[0].value, parsed.documents[0].value)).toBe(true);
        }
        parsed = next;
      }
    });
  });
});

test("any bytes decode, with a problem inside the text, and get a format", () => {
  forAll(fc.uint8Array(), (bytes) => {
    const { text, problem } = decode(bytes);
    expect(problem?.range.end ?? 0).toBeLessThanOrEqual(text.length);
    expect(detectSyntax("data", text)).toMatch(/json|yaml|toml/);
  });
});
