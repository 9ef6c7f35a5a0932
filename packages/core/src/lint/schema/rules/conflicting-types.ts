import { isUnion } from "../../../model/keywords.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { chainOf, commonTypes, directParts, ownTypes, typeNames, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { oncePer } from "../subschema.ts";

const typesOf = oncePer((node: SchemaNode) => commonTypes(withParts(node)));

export const conflictingTypes = defineRule({
  id: "lint/conflicting-types",
  severity: "warning",
  summary: "Parts of a schema that must hold together have no type in common.",
  why: "A branch adds to the demands of the schema around it, and cannot widen them. No value ever fits this one.",
  examples: {
    bad: [
      `{ "type": "object", "anyOf": [{ "required": ["url"] }, { «"type"»: "string" }] }`,
      `{ «"allOf"»: [{ "type": "string" }, { "type": "integer" }] }`,
    ],
    good: [`{ "type": "number", "allOf": [{ "type": "integer" }] }`],
  },
  keywords: ["type", "$ref", "allOf"],
  *check(subschema) {
    const { node, keyword, isTest } = subschema;
    const [first = "$ref"] = ["type", "allOf"].filter((key) => node.get(key) !== undefined);
    const isBranch = isUnion(keyword ?? "");
    if (isTest || (first === "$ref" && !isBranch)) return;
    const types = typesOf(node);
    if (types.length === 0 && directParts(node).every((part) => typesOf(part).length > 0)) {
      const demanded = new Set(
        withParts(node).flatMap((part) => (ownTypes(part) ? typeNames(ownTypes(part) ?? []) : [])),
      );
      const message = `no value fits, since it would have to be ${[...demanded].join(" and also ")}`;
      yield { at: [first], message, help: 'change one of the types, or use "anyOf"' };
    }
    if (types.length === 0 || !isBranch) return;
    const around = chainOf(subschema)
      .slice(1)
      .map((each) => typesOf(each.node));
    const outer = around.find((allowed) => allowed.length > 0 && !types.some((type) => allowed.includes(type)));
    if (!outer) return;
    yield {
      at: [first],
      message: `this branch is for ${typeNames(types)}, but the schema around it allows only ${typeNames(outer)}`,
      help: "widen or remove the outer type, or remove the branch",
    };
  },
});
