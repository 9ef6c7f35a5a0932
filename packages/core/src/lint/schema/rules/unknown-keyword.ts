import { quote } from "../../../explain/phrases.ts";
import { defineRule } from "../rule.ts";
import { isUnknown } from "../vocabulary.ts";

export const unknownKeyword = defineRule({
  id: "lint/unknown-keyword",
  severity: "off",
  summary: "A key is no keyword of any draft, and no well-known extension.",
  why: "It has no effect on validation, and strict validators refuse it. Many schemas carry keys for their own tools, so this rule is for projects that want each of those to start with `x-`.",
  examples: {
    bad: [`{ "type": "string", «"optional"»: true }`],
    good: [`{ "type": "string", "x-optional": true, "markdownDescription": "A *name*." }`],
  },
  *check({ raw }) {
    for (const key of Object.keys(raw).filter(isUnknown)) {
      yield {
        at: [key],
        message: `${quote(key)} is not a keyword, so it is ignored`,
        help: `remove it, or name it ${quote(`x-${key}`)}`,
      };
    }
  },
});
