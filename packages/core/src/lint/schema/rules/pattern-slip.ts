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
    sign: /^\\A|(?<!\\)\\[zZ]$/g,
    message: "\\A and \\z are no anchors in JavaScript's syntax, but the letters themselves",
    help: "write ^ and $",
  },
  {
    sign: /\[:(?:alpha|alnum|digit|xdigit|lower|upper|space|blank|punct|word):\]/g,
    message: "JavaScript's syntax has no POSIX classes, so this one stands for its own letters",
    help: "write the range, such as a-z",
  },
  {
    sign: /(?<!\\)\[([A-Za-z]{2,}(?:\|[A-Za-z]{2,})+)\]/g,
    message: "square brackets match one character, not one of the words in them",
    help: "put the words in round brackets",
    mended: "($1)",
  },
];

export const patternSlip = defineRule({
  id: "lint/pattern-slip",
  severity: "warning",
  summary: "A pattern is valid, but does not mean what it seems to.",
  why: "Slashes around it, the range `A-z`, words in square brackets, a single backslash before `b`, and the `\\A` and `[:alpha:]` of other languages all give a pattern that matches something else.",
  examples: {
    bad: [
      { text: `{ "pattern": «"/^[a-z]+$/"» }`, fixed: `{ "pattern": "^[a-z]+$" }` },
      { text: `{ "pattern": «"^[A-z]+$"» }`, fixed: `{ "pattern": "^[A-Za-z]+$" }` },
      { text: `{ "pattern": «"^[on|off]$"» }`, fixed: `{ "pattern": "^(on|off)$" }` },
    ],
    good: [`{ "pattern": "^/api/[A-Za-z]+/" }`],
  },
  keywords: PATTERN_KEYWORDS,
  *check(subschema) {
    for (const { source, place, changeTo } of patternsOf(subschema)) {
      const slip = SLIPS.find(({ sign }) => source.search(sign) >= 0);
      if (!slip) continue;
      const { sign, message, help, mended } = slip;
      yield { ...place, message, help, fix: mended === undefined ? undefined : changeTo(source.replace(sign, mended)) };
    }
  },
});
