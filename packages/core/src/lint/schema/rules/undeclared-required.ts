import { own } from "@schemafit/syntax";
import { childSchemas, declaredKeys, declaredSchemas, expand, possible } from "../../../evaluate/applicable.ts";
import { quote } from "../../../explain/phrases.ts";
import { traitsOf } from "../../../model/keywords.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { chainOf } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type Subschema } from "../subschema.ts";
import { hasMisspelt, looksLikeSchema } from "../vocabulary.ts";

/** The subschemas that the parent, and all that is combined with it, give to the same member or item. */
function alongside({ parent, keyword, path, node }: Subschema, seen: Set<Subschema>): SchemaNode[] {
  if (!parent || traitsOf(keyword ?? "")?.role === "definitions") return [];
  const outer = combinedWith(parent, seen);
  const step = path.at(-1);
  if (keyword === "properties" || typeof step === "number") return childSchemas(outer, step ?? "");
  if (keyword === "items" || keyword === "contains") return childSchemas(outer, parent.node.tupleLength());
  // A schema for other keys can meet that of any key.
  const declared = [...declaredKeys(outer)].filter((key) => !parent.node.property(key));
  const others = outer.flatMap((each) => [
    ...each.patternProperties().map(([, schema]) => schema),
    each.child("additionalProperties") ?? node,
  ]);
  return [...others, ...declared.flatMap((key) => childSchemas(outer, key))];
}

/** All that may judge the same value as the subschema. Throws a `JobError` if a part of it is out of reach. */
function combinedWith(subschema: Subschema, seen: Set<Subschema>): SchemaNode[] {
  if (seen.has(subschema)) return [];
  seen.add(subschema);
  const chain = chainOf(subschema);
  const referrers = chain.flatMap(({ file, node }) => file.referrers.get(node.site.pointer) ?? []);
  const nodes = expand(
    [
      ...chain.map(({ node }) => node),
      ...referrers.flatMap((each) => combinedWith(each, seen)),
      ...alongside(chain.at(-1) ?? subschema, seen),
    ],
    possible,
  );
  for (const node of nodes) node.target("$ref");
  return nodes;
}

const contextOf = oncePer((subschema: Subschema) => combinedWith(subschema, new Set()));

const describes = (node: SchemaNode, key: string): boolean =>
  declaredSchemas(node, key).length > 0 ||
  own(node.annotation("properties"), key) !== undefined ||
  looksLikeSchema(node.annotation(key)) ||
  ["additionalProperties", "unevaluatedProperties"].some((keyword) => looksLikeSchema(node.get(keyword)));

export const undeclaredRequired = defineRule({
  id: "lint/undeclared-required",
  severity: "info",
  summary: "`required` lists a key that the object does not declare, although it declares others.",
  why: "The key must then be there but may hold anything, and editors do not offer it. Often it was renamed or removed in `properties` alone, or the list stands at the wrong level.",
  examples: {
    bad: [`{ "properties": { "name": {} }, "required": ["name", «"owner"»] }`],
    good: [
      `{ "required": ["id"] }`,
      `{ "allOf": [{ "properties": { "id": {} } }, { "properties": { "name": {} }, "required": ["id"] }] }`,
    ],
  },
  keywords: ["required"],
  *check(subschema) {
    const { node, isTest } = subschema;
    const listed = node.get("required");
    const chain = chainOf(subschema);
    if (isTest || !Array.isArray(listed) || declaredKeys(chain.map((each) => each.node)).size === 0) return;
    for (const [index, key] of listed.entries()) {
      if (typeof key !== "string" || chain.some((each) => describes(each.node, key))) continue;
      if (hasMisspelt(subschema, "properties") || contextOf(subschema).some((each) => describes(each, key))) continue;
      yield {
        at: ["required", index],
        message: `${quote(key)} is required, but not declared`,
        help: 'declare it in "properties", or take it off this list',
      };
    }
  },
});
