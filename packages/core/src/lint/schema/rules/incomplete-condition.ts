import { own } from "@schemafit/syntax";
import { defineRule } from "../rule.ts";
import { hasMisspelt } from "../vocabulary.ts";

export const incompleteCondition = defineRule({
  id: "lint/incomplete-condition",
  severity: "warning",
  summary: "An `if` has no `then` or `else`, or one of those has no `if`.",
  why: "They work only side by side, in one object. Alone, each is ignored.",
  examples: {
    bad: [`{ «"if"»: { "required": ["tls"] } }`, `{ «"then"»: { "required": ["cert"] } }`],
    good: [`{ "if": { "required": ["tls"] }, "else": { "required": ["port"] } }`],
  },
  keywords: ["if", "then", "else"],
  *check(subschema) {
    const { node, keyword, parent } = subschema;
    const outcome = ["then", "else"].find((key) => node.get(key) !== undefined);
    const hasCondition = node.get("if") !== undefined;
    if (hasCondition === (outcome !== undefined) || hasMisspelt(subschema, "if", "then", "else")) return;
    if (outcome === undefined) {
      const isInside = own(node.get("if"), "then") !== undefined;
      const help = isInside ? 'move "then" out of the "if", beside it' : 'add "then" or "else" beside it';
      yield { at: ["if"], message: '"if" has no "then" or "else" beside it, so it has no effect', help };
    } else if (keyword !== "if" || parent?.raw.then !== undefined) {
      const message = `"${outcome}" has no "if" beside it, so it is ignored`;
      yield { at: [outcome], message, help: "put it in the same object as its condition" };
    }
  },
});
