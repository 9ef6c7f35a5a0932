import { quote } from "../../../explain/phrases.ts";
import { backtracksWithoutEnd } from "../../../schema/pattern/runaway.ts";
import { PATTERN_KEYWORDS, patternsOf } from "../patterns.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline } from "../subschema.ts";

const attacksIn = oncePer((_: SchemaOutline) => new Map<string, string | undefined>());

export const runawayPattern = defineRule({
  id: "lint/runaway-pattern",
  severity: "warning",
  summary: "A pattern can backtrack without end.",
  why: "It can read one text in exponentially many ways, so a short string that nearly matches hangs most validators. Each finding is confirmed by counting the steps on such a string.",
  examples: {
    bad: [`{ "pattern": «"^([a-z]+-?)+$"» }`],
    good: [`{ "pattern": "^[a-z]+(-[a-z]+)*$" }`],
  },
  keywords: PATTERN_KEYWORDS,
  *check(subschema) {
    const attacks = attacksIn(subschema.file);
    for (const { source, place } of patternsOf(subschema)) {
      if (!attacks.has(source)) attacks.set(source, backtracksWithoutEnd(source)?.attack);
      const attack = attacks.get(source);
      if (attack === undefined) continue;
      yield {
        ...place,
        message: `this pattern takes exponential time on a string such as ${quote(attack)}`,
        help: "let each character be matched in only one way: no repeat right inside a repeat, no alternatives that overlap",
      };
    }
  },
});
