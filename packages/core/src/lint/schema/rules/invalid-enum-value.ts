import { listedValues } from "../../../evaluate/applicable.ts";
import { Evaluation } from "../../../evaluate/evaluation.ts";
import { literal } from "../../../explain/phrases.ts";
import { traitsOf } from "../../../model/keywords.ts";
import { ownTypes, typeNames } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { assertingKeys } from "../vocabulary.ts";

/** Subschemas for the same value may narrow a list on purpose. */
const combines = (keyword: string): boolean => traitsOf(keyword)?.inPlace !== undefined;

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
  *check({ node, raw }) {
    if (assertingKeys(node).length < 2) return;
    const values = listedValues(node) ?? [];
    const run = new Evaluation();
    const failing = values.flatMap((value, index) => {
      const failure = run.failures(node, value).find(({ keyword }) => !combines(keyword));
      return failure && !(value === null && raw.nullable === true) ? [{ value, index, keyword: failure.keyword }] : [];
    });
    const types = ownTypes(node);
    if (types && values.length > 1 && failing.filter(({ keyword }) => keyword === "type").length === values.length) {
      yield {
        at: ["enum"],
        message: `the type is ${typeNames(types)}, but no value of this enum is, so nothing is accepted`,
        help: types.includes("array") ? 'move the enum into "items"' : "change the type or the values",
      };
      return;
    }
    for (const { value, index, keyword } of failing) {
      yield {
        at: node.get("const") === undefined ? ["enum", index] : ["const"],
        isOfValue: true,
        message: `${literal(value)} is listed, but never accepted: it fails "${keyword}": ${literal(raw[keyword] ?? null)}`,
        help: `remove it, or let ${keyword} allow it`,
      };
    }
  },
});
