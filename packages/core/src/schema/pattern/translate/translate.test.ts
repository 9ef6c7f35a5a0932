import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFile } from "../../../../test/check.ts";
import { compilePattern } from "../pattern.ts";
import { readPattern } from "../reading.ts";
import { sampleMatching } from "../sample.ts";
import { translatePattern } from "./translate.ts";

const raw = String.raw;

test.each([
  ["(?i)^(on|off)$", ["ON", "oFf"], ["no"]],
  ["^a(?i)b|^c$", ["aB", "C"], ["AB"]],
  ["^(a(?i)b)c$", ["aBc"], ["aBC"]],
  ["^(?i:é)x$", ["Éx"], ["ÉX"]],
  ["(?i)^a(?-i)b[^c]$", ["AbC"], ["ABd", "Abc"]],
  ["(?i)^[^c]$", ["d"], ["C"]],
  [raw`(?i)^(a)\1$`, ["aA"], ["ab"]],
  ["(?s)^a.b$", ["a\nb"], ["ab"]],
  ["(?m)^b$", ["a\nb\nc"], ["ab\nc"]],
  ["(?x) ^ a + # letters\n [ ] \\  $", ["aa  "], ["aa "]],
  ["^a(?#why)+$", ["aa"], ["awhy"]],
  [raw`^(?P<q>['"])\w+(?P=q)$`, ["'a'"], [`'a"`]],
  [raw`^(?'n'a)(b)\k'n'\g{-1}\g1$`, ["ababa"], ["abbaa"]],
  [raw`\A\d+\Z`, ["12"], ["A12Z", "12\n"]],
  [raw`\Aa\z`, ["a"], ["ab"]],
  ["^[[:upper:][:digit:]_]+$", ["A_1"], ["a", ":"]],
  ["^[[:^space:]][^[:punct:]]$", ["🦊a"], [" a", "a~"]],
  ["^a{,2}$", ["", "aa"], ["aaa", "a{,2}"]],
  ["^(?>a|ab)c$", ["ac"], ["abc"]],
  ["^a*+ab|^x{1,2}+$", ["xx"], ["aab", "xxx"]],
  [raw`^(?>a+)(b)++\1$`, [], ["abb", "aba"]],
  [raw`^(?>a+)(b)\1$`, ["abb"], ["aba"]],
  ["(?<=(?>a))b", ["ab"], ["cb"]],
  ["(?U)^(?>a+)a$", ["aa"], ["aaa"]],
  [raw`^[\p{L}\_]+\-$`, ["é_-"], ["{-"]],
  [raw`^\pL\p{Greek}\p{^N}\p{IsLatin}\p{Alnum}\PN$`, ["aβ-z9x"], ["ab-z9x", "aβ1z9x"]],
  [raw`^\x{1F98A}\U0001F98A\e\h\R$`, ["🦊🦊\x1b\t\r\n"], ["🦊🦊eh\n"]],
  [raw`^\Qa.(\E+[\Q^]\E]$`, ["a.((]"], ["ab(]"]],
  ["^[]a]+[^]b]$", ["]ac"], ["a]", "ab"]],
  [raw`^[^]\_[a]$`, ["\n_a"], ["_a"]],
  [raw`^[\w-.]+{x}]$`, ["a-.{x}]"], [",{x}]"]],
  [raw`^.\_$`, ["🦊_"], ["ab_"]],
  [raw`^[\ud800-\udbff][\udc00-\udfff]\_$`, ["🦊_"], ["a_"]],
])("%j", (source, matches, others) => {
  const pattern = compilePattern(source);
  expect([...matches, ...others].filter((text) => pattern.test(text))).toEqual(matches);
});

test("a pattern that is valid in Unicode mode means what it says", () => {
  expect(compilePattern("^[[:alpha:]$").test(":")).toBe(true);
  expect(compilePattern("^[][]$").test("[")).toBe(false);
});

test("only another language's syntax counts as foreign", () => {
  expect([raw`\_{`, "a++", "(?P<n>a)"].map((source) => readPattern(source).foreign)).toEqual([
    undefined,
    "+",
    "(?P<n>",
  ]);
});

test.each([
  "(a(?R)?b)",
  "(a)?(?(1)b|c)",
  raw`a\Kb`,
  raw`\p{InKlingon}`,
  "[[:vowel:]]",
  "[a-z&&[^b]]",
  "(?P=gone)",
  raw`\N{DASH}`,
  raw`\x{110000}`,
  "(?z)a",
  "a)",
  "a\\",
  "(?i)[a",
  "(".repeat(5000),
])("what cannot be translated is the fault of the schema (%#)", async (pattern) => {
  const { status, diagnostics } = await checkFile("a.json", '"ab"', { schema: { pattern } });
  expect({ status, diagnostics }).toMatchObject({
    status: "failed",
    diagnostics: [{ file: "schema.json", rule: "load/invalid-schema" }],
  });
});

test("a translated pattern has samples, and cannot hang", () => {
  expect(sampleMatching(raw`(?i)\A[[:digit:]]{2}x\Z`, {})).toMatch(/^\d\dx$/i);
  expect(compilePattern(raw`(?i)\A(a+)+\Z`).test(`${"a".repeat(5000)}!`)).toBe(false);
});

test("older JavaScript keeps its meaning", () => {
  const pieces = raw`a b - _ . ^ $ | ( ) (?: (?= (?! (?<n> [a [^b ] { } {2} {1,} * ? \_ \- \w \d \b \1 \2 \01 \8 \k \y`;
  const sources = fc.array(fc.constantFrom(...pieces.split(" ")), { maxLength: 8 }).map((list) => list.join(""));
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."ab-_{}]1kxy\x01"), maxLength: 4 }), { minLength: 10 });
  const property = fc.property(sources, texts, (source, samples) => {
    let engine: RegExp;
    try {
      engine = new RegExp(source);
    } catch {
      return;
    }
    const translated = new RegExp(translatePattern(source).source, "u");
    expect(samples.filter((text) => translated.test(text))).toEqual(samples.filter((text) => engine.test(text)));
  });
  fc.assert(property, { numRuns: 3000 });
});
