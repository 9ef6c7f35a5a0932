import { equal, type Value } from "@schemafit/syntax";
import { expand, possible } from "../../../evaluate/applicable.ts";
import { shortListOf } from "../../../explain/phrases.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { rewrite } from "../change.ts";
import { DRAFT_7 } from "../drafts.ts";
import { commonTypes, ownTypes, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { ASSERTING } from "../vocabulary.ts";

/** The target demands as much anyway, so nothing is lost. */
function isImplied(target: SchemaNode, key: string, value: Value): boolean {
  if (value === true && key !== "uniqueItems") return true;
  if (key !== "type") return withParts(target).some((part) => equal(part.get(key), value));
  // A type beside a reference mostly describes it; it matters only if the target names another.
  const written = [value].flat();
  const allows = (type: string): boolean =>
    written.includes(type) || (type === "integer" && written.includes("number"));
  return (
    commonTypes(withParts(target)).every(allows) ||
    expand([target], possible).every((part) => ownTypes(part)?.every(allows) ?? true)
  );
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
