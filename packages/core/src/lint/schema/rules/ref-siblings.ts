import { listedValues } from "../../../evaluate/applicable.ts";
import { shortListOf } from "../../../explain/phrases.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { equal } from "../../../value/equal.ts";
import { typeOf, type Value } from "../../../value/value.ts";
import { rewrite } from "../change.ts";
import { DRAFT_7 } from "../drafts.ts";
import { commonTypes, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { ASSERTING } from "../vocabulary.ts";

/** The target demands as much anyway, so nothing is lost. */
function isImplied(target: SchemaNode, key: string, value: Value): boolean {
  const parts = withParts(target);
  if (key !== "type")
    return value === true && key !== "uniqueItems" ? true : parts.some((part) => equal(part.get(key), value));
  const written = [value].flat();
  const allows = (type: string): boolean =>
    written.includes(type) || (type === "integer" && written.includes("number"));
  const listed = parts.map((part) => listedValues(part)).find(Boolean);
  return listed
    ? listed.every((each) => allows(Number.isInteger(each) ? "integer" : typeOf(each)))
    : commonTypes(parts).every(allows);
}

export const refSiblings = defineRule({
  id: "lint/ref-siblings",
  severity: "warning",
  summary: "Keywords stand beside `$ref` in a draft that ignores them there.",
  why: "Up to draft 7, an object with `$ref` is only a reference. Inside `allOf`, the reference holds together with the other keywords.",
  examples: {
    bad: [
      {
        text: `{ ${DRAFT_7}, "items": { "$ref": "#", «"maxItems"»: 3 } }`,
        fixed: `{ ${DRAFT_7}, "items": { "allOf": [{ "$ref": "#" }], "maxItems": 3 } }`,
      },
    ],
    good: [`{ ${DRAFT_7}, "items": { "$ref": "#", "description": "A child." } }`],
  },
  keywords: ["$ref"],
  *check({ node, raw }) {
    const { $ref } = raw;
    if (!node.dialect.refHidesSiblings || typeof $ref !== "string") return;
    const siblings = Object.keys(raw).filter(
      (key) => key !== "$ref" && ASSERTING.has(key) && node.dialect.keywords.has(key),
    );
    const target = siblings.length > 0 ? reachableTarget(node) : undefined;
    const lost = siblings.filter((key) => (target ? !isImplied(target, key, raw[key] ?? null) : key !== "type"));
    const [first] = lost;
    if (first === undefined) return;
    yield {
      at: [first],
      message: `${shortListOf(lost, "and", 4)} ${lost.length > 1 ? "are" : "is"} ignored beside $ref in ${node.dialect.name}`,
      help: 'put the $ref in an "allOf"',
      fix: raw.allOf === undefined ? [rewrite(["$ref"], "allOf", [{ $ref }])] : undefined,
    };
  },
});

const reachableTarget = (node: SchemaNode): SchemaNode | undefined =>
  withParts(node).length > 1 ? node.target("$ref") : undefined;
