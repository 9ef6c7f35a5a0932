import { canonicalKey } from "@schemafit/syntax";
import { literal } from "../../../explain/phrases.ts";
import { remove } from "../change.ts";
import { defineRule } from "../rule.ts";

export const duplicateEnumValue = defineRule({
  id: "lint/duplicate-enum-value",
  severity: "warning",
  summary: "An `enum` lists the same value twice.",
  why: "The repeat allows nothing new, and often stands where another value was meant.",
  examples: {
    bad: [{ text: `{ "enum": ["dev", "prod", «"dev"»] }`, fixed: `{ "enum": ["dev", "prod"] }` }],
    good: [`{ "enum": [1, "1"] }`],
  },
  keywords: ["enum"],
  *check({ raw }) {
    if (!Array.isArray(raw.enum)) return;
    // Editors pair such lists with the values by position.
    const hasLabels = Object.entries(raw).some(([key, held]) => /.enum|enum./i.test(key) && Array.isArray(held));
    const firsts = new Map<string, number>();
    for (const [index, value] of raw.enum.entries()) {
      const key = canonicalKey(value);
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, index);
      else {
        yield {
          at: ["enum", index],
          message: `${literal(value)} is already in this enum`,
          help: "remove it",
          fix: hasLabels ? undefined : [remove(["enum", index])],
          isSafe: true,
          related: { at: ["enum", first], message: "first here" },
          explainsError: true,
        };
      }
    }
  },
});
