import { firstMistake, reportOn } from "../own-values.ts";
import { defineRule } from "../rule.ts";

export const invalidExample = defineRule({
  id: "lint/invalid-example",
  severity: "warning",
  summary: "One of the `examples` fails the schema that it is in.",
  why: "Either the example is out of date or the schema is stricter than meant. Editors offer examples as completions.",
  examples: {
    bad: [`{ "type": "integer", "minimum": 1, "examples": [8080, «0»] }`],
    good: [`{ "type": "array", "examples": [["a", "b"]] }`],
  },
  keywords: ["examples"],
  *check(subschema) {
    const { examples } = subschema.raw;
    if (!Array.isArray(examples)) return;
    for (const [index, example] of examples.entries()) {
      const mistake = firstMistake(subschema, example);
      if (mistake) yield reportOn(subschema, ["examples", index], mistake, "an example fails its own schema");
    }
  },
});
