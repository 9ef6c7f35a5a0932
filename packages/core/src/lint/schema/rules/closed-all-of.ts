import { declaredKeys, declaredSchemas, expand, possible } from "../../../evaluate/applicable.ts";
import { quote, shortListOf } from "../../../explain/phrases.ts";
import { keywordsWith, REFERENCE_KEYWORDS } from "../../../model/keywords.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { rename } from "../change.ts";
import { directParts, isClosed, withParts } from "../in-force.ts";
import { defineRule, type RuleReport } from "../rule.ts";
import type { Subschema } from "../subschema.ts";
import { assertingKeys } from "../vocabulary.ts";

/** A closed object that repeats most of another part's keys knows of that part, and leaves the rest out on purpose. */
function rejected(closed: SchemaNode, nodes: readonly SchemaNode[]): string[] {
  const lost = nodes.flatMap((node) => {
    const declared = declaredKeys([node]);
    const keys = [...declared].filter((key) => declaredSchemas(closed, key).length === 0);
    return keys.length * 4 <= declared.size ? [] : keys;
  });
  return [...new Set(lost)];
}

const named = (keys: readonly string[]): string => shortListOf(keys.map(quote), "and", 3);

/** What a value may be asked to fit; the test of an `if` declares nothing. */
const branches = (node: SchemaNode): SchemaNode[] => possible(node).filter((part) => part !== node.child("if"));

function ownClosing({ node, raw }: Subschema): RuleReport | undefined {
  const keys = rejected(node, expand([node], branches).slice(1));
  if (keys.length === 0) return undefined;
  const canSeeParts = node.dialect.keywords.has("unevaluatedProperties") && raw.unevaluatedProperties === undefined;
  return {
    at: ["additionalProperties"],
    message: `additionalProperties sees only the "properties" beside it, so it rejects ${named(keys)}, declared in a subschema`,
    help: canSeeParts ? 'use "unevaluatedProperties"' : 'name those keys in the "properties" here too',
    fix: canSeeParts ? [rename(["additionalProperties"], "unevaluatedProperties")] : undefined,
  };
}

function closedPart({ node }: Subschema): RuleReport | undefined {
  for (const part of directParts(node)) {
    const inside = withParts(part);
    const closed = inside.find(isClosed);
    const keys = closed
      ? rejected(
          closed,
          withParts(node).filter((each) => !inside.includes(each)),
        )
      : [];
    if (!closed || keys.length === 0) continue;
    const index = node.children("allOf").indexOf(part);
    return {
      at:
        index < 0 ? [REFERENCE_KEYWORDS.find((keyword) => node.target(keyword) === part) ?? "$ref"] : ["allOf", index],
      message: `this part has "additionalProperties": false, so it rejects ${named(keys)}, declared beside it`,
      help: 'leave the part open, and close the whole with "unevaluatedProperties" (since 2019-09)',
    };
  }
  return undefined;
}

export const closedAllOf = defineRule({
  id: "lint/closed-all-of",
  severity: "warning",
  summary: "`additionalProperties: false` rejects keys that another part of the same schema declares.",
  why: "It knows only the `properties` beside it, not those in `allOf`, `$ref` or a union. A closed schema cannot be extended.",
  examples: {
    bad: [
      {
        text: `{ "allOf": [{ "properties": { "name": {} } }], «"additionalProperties"»: false }`,
        fixed: `{ "allOf": [{ "properties": { "name": {} } }], "unevaluatedProperties": false }`,
      },
      `{ "allOf": [«{ "additionalProperties": false }», { "properties": { "name": {} } }] }`,
    ],
    good: [
      `{ "allOf": [{ "properties": { "name": {} } }], "properties": { "name": true }, "additionalProperties": false }`,
    ],
  },
  keywords: [...keywordsWith("inPlace", "always", "union"), "if"],
  *check(subschema) {
    if (subschema.isTest || assertingKeys(subschema.node).every((key) => key === "$ref")) return;
    const report = (isClosed(subschema.node) && ownClosing(subschema)) || closedPart(subschema);
    if (report) yield report;
  },
});
