import { escapeStep, isObject } from "@schemafit/syntax";
import { quote } from "../../../explain/phrases.ts";
import { SUBSCHEMA_KEYWORDS } from "../../../schema/subschemas.ts";
import { moveBefore } from "../change.ts";
import { ownTypes } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline, type Subschema } from "../subschema.ts";
import { fitsKeyword, isUnknown, keywordMeant, looksLikeSchema } from "../vocabulary.ts";

const targetsOf = oncePer(({ referrers }: SchemaOutline) => [...referrers.keys()].map((pointer) => `${pointer}/`));

function isMisplaced(subschema: Subschema, key: string): boolean {
  const { raw, node, file } = subschema;
  const value = raw[key] ?? null;
  if (!looksLikeSchema(value)) return false;
  // A property may have the name of a keyword, such as "title".
  if (node.dialect.keywords.has(key)) return !fitsKeyword(subschema, key, value) && !SUBSCHEMA_KEYWORDS.has(key);
  const pointer = `${node.site.pointer}/${escapeStep(key)}/`;
  return isUnknown(key) && !keywordMeant(subschema, key) && !targetsOf(file).some((each) => each.startsWith(pointer));
}

export const misplacedProperty = defineRule({
  id: "lint/misplaced-property",
  severity: "warning",
  summary: "The schema of a property stands outside `properties`.",
  why: "There it is an unknown keyword, and the property is not checked at all.",
  examples: {
    bad: [
      {
        text: `{ "properties": { "name": {} }, «"age"»: { "type": "integer" } }`,
        fixed: `{ "properties": { "age": { "type": "integer" }, "name": {} } }`,
      },
    ],
    good: [`{ "properties": { "age": { "type": "integer" } }, "x-editor": { "type": "object" } }`],
  },
  *check(subschema) {
    const { raw, node } = subschema;
    const keys = Object.keys(raw).filter((key) => isMisplaced(subschema, key));
    if (keys.length === 0 || ownTypes(node)?.includes("object") === false) return;
    const declared = isObject(raw.properties) ? Object.keys(raw.properties) : [];
    for (const key of keys) {
      const [first] = declared;
      yield {
        at: [key],
        message: `${quote(key)} looks like a property, but is outside "properties" and so checks nothing`,
        help: 'move it into "properties"',
        fix: first === undefined || declared.includes(key) ? undefined : [moveBefore([key], ["properties", first])],
        explainsError: true,
      };
    }
  },
});
