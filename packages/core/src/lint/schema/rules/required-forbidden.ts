import { likelyMeant, own } from "@schemafit/syntax";
import { declaredKeys, declaredSchemas, expand, possible } from "../../../evaluate/applicable.ts";
import { quote } from "../../../explain/phrases.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { respell } from "../change.ts";
import { chainOf, isClosed } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { hasMisspelt, looksLikeSchema } from "../vocabulary.ts";

function forbids(node: SchemaNode, key: string): boolean {
  const declared = declaredSchemas(node, key);
  return declared.length === 0 ? isClosed(node) : declared.some(({ raw }) => raw === false);
}

export const requiredForbidden = defineRule({
  id: "lint/required-forbidden",
  severity: "warning",
  summary: "A key is required, but the object does not allow it.",
  why: "No object can both have the key and lack it, so this schema, or this branch of it, accepts no object at all.",
  examples: {
    bad: [
      `{ "properties": { "name": {} }, "required": [«"id"»], "additionalProperties": false }`,
      {
        text: `{ "properties": { "name": {} }, "required": [«"Name"»], "additionalProperties": false }`,
        fixed: `{ "properties": { "name": {} }, "required": ["name"], "additionalProperties": false }`,
      },
    ],
    good: [`{ "patternProperties": { "^i": {} }, "required": ["id"], "additionalProperties": false }`],
  },
  keywords: ["required"],
  *check(subschema) {
    const listed = subschema.node.get("required");
    if (subschema.isTest || !Array.isArray(listed)) return;
    const chain = chainOf(subschema);
    for (const [index, key] of listed.entries()) {
      const owner = typeof key === "string" && chain.find(({ node }) => forbids(node, key));
      if (!owner || hasMisspelt(owner, "properties") || looksLikeSchema(own(owner.raw, key))) continue;
      // Then the key is declared in a part that the closed object cannot see, which another rule reports.
      if (!owner.node.property(key) && declaredKeys(expand([owner.node], possible)).has(key)) continue;
      const [meant] = likelyMeant(key, declaredKeys([owner.node])).filter((each) => !listed.includes(each));
      const at = ["required", index];
      const cause =
        declaredSchemas(owner.node, key).length > 0 ? "its schema is false" : "additionalProperties forbids it";
      yield {
        at,
        message: `${quote(key)} is required, but ${cause}${meant === undefined ? "" : `; did you mean ${quote(meant)}?`}`,
        help:
          meant === undefined ? 'allow it in "properties", or take it off this list' : `change it to ${quote(meant)}`,
        fix: meant === undefined ? undefined : [respell(at, meant)],
      };
    }
  },
});
