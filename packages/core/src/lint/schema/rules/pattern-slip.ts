import { printable } from "@schemafit/syntax";
import { readPattern } from "../../../schema/pattern/reading.ts";
import { PATTERN_KEYWORDS, patternsOf } from "../patterns.ts";
import { defineRule } from "../rule.ts";

interface Slip {
  readonly sign: RegExp;
  readonly message: string;
  readonly help: string;
  /** Takes the place of the sign. */
  readonly mended?: string;
}

const SLIPS: readonly Slip[] = [
  {
    sign: /^\/(\^.*|.*\$)\/[gimsu]*$/g,
    message: "the slashes around this pattern are part of it, so it matches nothing",
    help: "remove the slashes",
    mended: "$1",
  },
  {
    sign: /(?<=\[[^\]]{0,99})A-z/g,
    message: "the range A-z also holds [, \\, ], ^, _ and `",
    help: "write A-Za-z",
    mended: "A-Za-z",
  },
  {
    sign: /(?<!\[[^\]]{0,99})[\b]/g,
    message: "this pattern holds a backspace, which is what \\b means in a quoted string",
    help: "double the backslash",
    mended: "\\b",
  },
  {
    sign: /(?<!\\)\[([A-Za-z]{2,}(?:\|[A-Za-z]{2,})+)\]/g,
    message: "square brackets match one character, not one of the words in them",
    help: "put the words in round brackets",
    mended: "($1)",
  },
];

function foreignSyntaxIn(source: string): string | undefined {
  try {
    return readPattern(source).foreign;
  } catch (error) {
    // `lint/invalid-pattern` reports it.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export const patternSlip = defineRule({
  id: "lint/pattern-slip",
  severity: "warning",
  summary: "A pattern is valid, but does not mean what it seems to.",
  why: "Slashes around it, the range `A-z`, words in square brackets and a single backslash before `b` all give a pattern that matches something else. schemafit translates the `(?i)`, `\\A` and `[:alpha:]` of other languages, but other validators do not.",
  examples: {
    bad: [
      { text: `{ "pattern": «"/^[a-z]+$/"» }`, fixed: `{ "pattern": "^[a-z]+$" }` },
      { text: `{ "pattern": «"^[A-z]+$"» }`, fixed: `{ "pattern": "^[A-Za-z]+$" }` },
      { text: `{ "pattern": «"^[on|off]$"» }`, fixed: `{ "pattern": "^(on|off)$" }` },
      `{ "pattern": «"(?i)^on$"» }`,
    ],
    good: [`{ "pattern": "^/api/[A-Za-z]+/" }`],
  },
  keywords: PATTERN_KEYWORDS,
  *check(subschema) {
    for (const { source, place, changeTo } of patternsOf(subschema)) {
      const slip = SLIPS.find(({ sign }) => source.search(sign) >= 0);
      if (!slip) {
        const foreign = foreignSyntaxIn(source);
        const message = `${foreign} is not JavaScript's syntax, so other validators refuse or misread this pattern`;
        if (foreign) yield { ...place, message: printable(message), help: "write it in the syntax of ECMA-262" };
        continue;
      }
      const { sign, message, help, mended } = slip;
      yield { ...place, message, help, fix: mended === undefined ? undefined : changeTo(source.replace(sign, mended)) };
    }
  },
});
