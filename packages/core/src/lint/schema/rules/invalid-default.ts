import { firstMistake, reportOn } from "../own-values.ts";
import { defineRule } from "../rule.ts";

export const invalidDefault = defineRule({
  id: "lint/invalid-default",
  severity: "warning",
  summary: "A `default` fails the schema that it is in.",
  why: "Editors insert the default and some validators fill it in, and the document is then invalid. A default of `null` is left to `lint/null-default`.",
  examples: {
    bad: [{ text: `{ "type": "boolean", "default": «"false"» }`, fixed: `{ "type": "boolean", "default": false }` }],
    good: [`{ "enum": ["dev", "prod"], "default": "dev" }`],
  },
  keywords: ["default"],
  *check(subschema) {
    const value = subschema.raw.default ?? null;
    const mistake = value !== null && firstMistake(subschema, value);
    if (mistake) yield reportOn(subschema, ["default"], mistake, "the default fails its own schema");
  },
});
