import { append, rewrite } from "../change.ts";
import { defineRule } from "../rule.ts";
import { verdictOf } from "../subschema.ts";

export const nullable = defineRule({
  id: "lint/nullable",
  severity: "warning",
  summary: "`nullable: true` stands in a schema that rejects `null`.",
  why: "The keyword comes from OpenAPI 3.0. Ajv honours it, but it is no part of JSON Schema, and other validators and editors reject `null` here.",
  examples: {
    bad: [
      { text: `{ "type": "string", «"nullable"»: true }`, fixed: `{ "type": ["string", "null"], "nullable": true }` },
    ],
    good: [`{ "type": ["string", "null"] }`],
  },
  keywords: ["nullable"],
  *check({ node, raw }) {
    if (raw.nullable !== true || verdictOf(node, null) !== false) return;
    const types = [node.get("type") ?? []].flat();
    const listed = node.get("enum");
    const fix = [
      types.length > 0 && !types.includes("null") ? [rewrite(["type"], "type", [...types, "null"])] : [],
      Array.isArray(listed) && !listed.includes(null) ? [append(["enum"], null)] : [],
    ].flat();
    yield {
      at: ["nullable"],
      message: "nullable is not a keyword of JSON Schema, so null is still rejected",
      help: fix.length > 0 ? "add null to what the schema allows" : 'allow { "type": "null" } in an "anyOf"',
      fix: fix.length > 0 ? fix : undefined,
    };
  },
});
