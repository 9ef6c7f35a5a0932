import { listedValues } from "../../../evaluate/applicable.ts";
import { ownTypes, typeNames } from "../in-force.ts";
import { firstMistake, reportOn } from "../own-values.ts";
import { defineRule } from "../rule.ts";
import { assertingKeys } from "../vocabulary.ts";

export const invalidEnumValue = defineRule({
  id: "lint/invalid-enum-value",
  severity: "warning",
  summary: "A value of `enum` or `const` fails the keywords beside it.",
  why: "A value must pass every keyword, so this one is offered but never accepted.",
  examples: {
    bad: [`{ "type": "string", "enum": ["auto", «null»] }`, `{ "type": "array", «"enum"»: ["read", "write"] }`],
    good: [`{ "type": ["string", "null"], "enum": ["auto", null] }`],
  },
  keywords: ["enum", "const"],
  *check(subschema) {
    const { node, raw } = subschema;
    if (assertingKeys(node).length < 2) return;
    const isConst = node.get("const") !== undefined;
    const values = listedValues(node) ?? [];
    const failing = values.flatMap((value, index) => {
      const mistake = !(value === null && raw.nullable === true) && firstMistake(subschema, value);
      // A `not` or a reference may narrow a list on purpose.
      return mistake && mistake.schema === node && mistake.keyword !== "not" ? [{ mistake, index }] : [];
    });
    const types = ownTypes(node);
    if (
      types &&
      values.length > 1 &&
      failing.filter(({ mistake }) => mistake.keyword === "type").length === values.length
    ) {
      yield {
        at: ["enum"],
        message: `the type is ${typeNames(types)}, but no value of this enum is, so nothing is accepted`,
        help: types.includes("array") ? 'move the enum into "items"' : "change the type or the values",
      };
      return;
    }
    for (const { mistake, index } of failing)
      yield reportOn(subschema, isConst ? ["const"] : ["enum", index], mistake, "a listed value is never accepted");
  },
});
