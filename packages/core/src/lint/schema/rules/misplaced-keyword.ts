import type { Value } from "@schemafit/syntax";
import { quote } from "../../../explain/phrases.ts";
import { traitsOf } from "../../../model/keywords.ts";
import { isRawSchema } from "../../../schema/subschemas.ts";
import { moveBefore } from "../change.ts";
import { TYPE_NAMES } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import type { Subschema } from "../subschema.ts";
import { fitsKeyword } from "../vocabulary.ts";

function isMisplaced(subschema: Subschema, key: string, value: Value): boolean {
  if (!subschema.node.dialect.keywords.has(key)) return false;
  const { takesRest, appliesTo } = traitsOf(key) ?? {};
  if (isRawSchema(value)) return value === false && takesRest === true && appliesTo === "object";
  // `"title": "string"` is a property in shorthand, which the meta-schema reports.
  const isShorthand = typeof value === "string" && value !== "object" && TYPE_NAMES.includes(value);
  return !isShorthand && fitsKeyword(subschema, key, value);
}

export const misplacedKeyword = defineRule({
  id: "lint/misplaced-keyword",
  severity: "warning",
  summary: "A keyword stands inside `properties`.",
  why: "There it is the name of a property, and does not do what it was meant to do. It is usually one closing brace or one level of indentation off.",
  examples: {
    bad: [
      {
        text: `{ "properties": { "name": {}, «"additionalProperties"»: false } }`,
        fixed: `{ "additionalProperties": false, "properties": { "name": {} } }`,
      },
      {
        text: `{ "properties": { "name": {}, «"required"»: ["name"] } }`,
        fixed: `{ "required": ["name"], "properties": { "name": {} } }`,
      },
    ],
    good: [`{ "properties": { "required": { "type": "boolean" } } }`],
  },
  keywords: ["properties"],
  *check(subschema) {
    const { raw, node } = subschema;
    const members = node.members("properties");
    // A schema for schemas has keywords for properties, and may forbid one.
    if (members.properties !== undefined || members.$ref === false) return;
    for (const [key, value] of Object.entries(members)) {
      if (!isMisplaced(subschema, key, value)) continue;
      const at = ["properties", key];
      yield {
        at,
        message: `${quote(key)} is inside "properties", where it is the name of a property and not a keyword`,
        help: Object.hasOwn(raw, key) ? "remove it" : 'move it out, beside "properties"',
        fix: Object.hasOwn(raw, key) ? undefined : [moveBefore(at, ["properties"])],
        explainsError: true,
      };
    }
  },
});
