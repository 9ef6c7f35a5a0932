import { rewrite } from "../change.ts";
import { firstMistake, reportOn } from "../own-values.ts";
import { defineRule } from "../rule.ts";
import { verdictOf } from "../subschema.ts";

export const invalidExample = defineRule({
  id: "lint/invalid-example",
  severity: "warning",
  summary: "One of the `examples` fails the schema that it is in.",
  why: "Either the example is out of date or the schema is stricter than meant. Editors offer examples as completions.",
  examples: {
    bad: [
      `{ "type": "integer", "minimum": 1, "examples": [8080, «0»] }`,
      { text: `{ "type": "array", «"examples"»: ["a", "b"] }`, fixed: `{ "type": "array", "examples": [["a", "b"]] }` },
    ],
    good: [`{ "type": "array", "examples": [["a", "b"]] }`],
  },
  keywords: ["examples"],
  *check(subschema) {
    const { examples } = subschema.raw;
    if (!Array.isArray(examples)) return;
    const { node } = subschema;
    const areItems = examples.every((each) => !Array.isArray(each)) && verdictOf(node, examples) === true;
    if (areItems && examples.length > 0 && examples.every((each) => verdictOf(node, each) === false)) {
      yield {
        at: ["examples"],
        message: "these are examples of items, but each example must be a whole list",
        help: "put them in one more pair of brackets",
        fix: [rewrite(["examples"], "examples", [examples])],
      };
      return;
    }
    for (const [index, example] of examples.entries()) {
      const mistake = firstMistake(subschema, example);
      if (mistake) yield reportOn(subschema, ["examples", index], mistake, "an example fails its own schema");
    }
  },
});
