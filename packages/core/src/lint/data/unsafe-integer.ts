import { shorten, subjectOf } from "../../explain/phrases.ts";
import { repairEdits } from "../../explain/repair/repair-edits.ts";
import type { ValueRule } from "./rule.ts";

export const unsafeInteger: ValueRule = {
  id: "data/unsafe-integer",
  severity: "warning",
  summary: "An integer is too large for a double to hold.",
  why: "JavaScript and many other readers keep every number as a double, and round this one without a word. An id that is rounded names another record. Unless you set its level, the rule leaves YAML and TOML alone, whose readers keep integers of 64 bits.",
  examples: {
    bad: [{ text: `{ "id": «9007199254740993» }`, fixed: `{ "id": "9007199254740993" }` }],
    good: [`{ "id": 9007199254740991, "mass": 1.989e30 }`],
  },
  *report({ path }) {
    // A bound that is rounded is still a bound.
    if (/^(?:exclusive)?(?:min|max)(?:imum)?$/i.test(String(path.at(-1)))) return;
    yield {
      path,
      words: (spot) => {
        const written = String(spot.node.value);
        const rounded = spot.isSecret ? "another number" : shorten(String(Number(written)));
        const edits = repairEdits(spot.parsed, spot, { kind: "quote", value: written, cost: 0 }, spot.isSecret);
        return {
          message: `${subjectOf(spot.path)} is too large for a double: JavaScript reads it as ${rounded}`,
          help: "write it as a string",
          fix: edits?.length ? { safe: false, edits } : undefined,
        };
      },
    };
  },
};
