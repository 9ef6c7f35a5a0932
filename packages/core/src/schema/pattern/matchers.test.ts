import fc from "fast-check";
import { expect, test } from "vitest";
import { backtrack } from "./backtrack.ts";
import { worstCaseSteps } from "./cost.ts";
import { nativePattern } from "./native.ts";
import { parsePattern } from "./parse.ts";
import { scannerFor } from "./scanner.ts";

const ATOMS = String.raw`a a b b . \w \W \d \s [ab] [^a] [] [^] [\]a] \n 😀 \u{1F600} \ud83d\ude00 \ud83d \x61 \p{L} \1 \2 \k<n>`;
const LEGACY_ATOMS = String.raw`\- \c \ca \141 \8 \0 { ] a{,2} \k \u \x6`;
const QUANTIFIERS = ["", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0}", "{0,2}", "{1,3}?", "{2,}"];

const { expression } = fc.letrec((tie) => ({
  expression: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((each) => each.join("|")),
  sequence: fc.array(tie("term"), { maxLength: 3 }).map((each) => each.join("")),
  term: fc.oneof(
    { maxDepth: 3, depthSize: "medium" },
    { weight: 12, arbitrary: quantified(fc.constantFrom(...ATOMS.split(" "))) },
    { weight: 1, arbitrary: quantified(fc.constantFrom(...LEGACY_ATOMS.split(" "))) },
    { weight: 4, arbitrary: fc.constantFrom("^", "$", "^", "$", "\\b", "\\B") },
    { weight: 6, arbitrary: quantified(grouped(["(", "(", "(?:", "(?<n>"], tie("expression"))) },
    { weight: 3, arbitrary: grouped(["(?=", "(?!", "(?<=", "(?<!"], tie("expression")) },
  ),
}));

function quantified(atom) {
  return fc.tuple(atom, fc.constantFrom(...QUANTIFIERS)).map((each) => each.join(""));
}

function grouped(openings, body) {
  return fc.tuple(fc.constantFrom(...openings), body).map(([opening, inside]) => `${opening}${inside})`);
}

const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aaabb1 -\n😀\\c{", "\ud83d"), maxLength: 6 }), {
  minLength: 8,
});

// Tried at each character in turn, as ECMA-262 says: left to itself, V8 also tries the middle of a surrogate pair.
function engineAnswer(native, text) {
  const sticky = new RegExp(native, `${native.flags}y`);
  let at = 0;
  return [...(native.unicode ? text : text.split("")), ""].some((character) => {
    sticky.lastIndex = at;
    at += character.length;
    return sticky.test(text);
  });
}

function compiled(source) {
  try {
    return nativePattern(source);
  } catch {
    return undefined;
  }
}

test("both matchers agree with the engine, and the worst case is not too low", () => {
  const property = fc.property(expression, fc.boolean(), texts, (inner, whole, samples) => {
    const source = whole ? `^(?:${inner})$` : inner;
    const native = compiled(source);
    fc.pre(native !== undefined);
    const parsed = parsePattern(source, native.unicode);
    const scanner = scannerFor(parsed);
    for (const text of samples) {
      const budget = { steps: 1e6 };
      const answer = backtrack(parsed, text, budget);
      // Bookkeeping takes steps here that the bound does not count.
      expect(1e6 - budget.steps).toBeLessThan(20 * worstCaseSteps(parsed, text.length));
      if (answer === undefined) continue;
      expect(answer).toBe(engineAnswer(native, text));
      if (scanner) expect(scanner.scan(text, { steps: 1e6 })).toBe(answer);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test.each([
  ["^(?i:a[b-c](?-i:d))e$", "ABde", "ABDe"],
  ["(?m:^b$)", "a\nb\nc", "ab\nc"],
  ["^(?s:.).$", "\na", "\n\n"],
  ["^(?:(?<x>a)|(?<x>b))\\k<x>$", "bb", "ba"],
  ["^(a)(?i:\\1)$", "aA", "ab"],
])("%s, which newer engines accept, keeps its meaning", (source, good, bad) => {
  const answers = [good, bad].map((text) => backtrack(parsePattern(source, true), text, { steps: 1000 }));
  expect(answers).toEqual([true, false]);
});
