import { expand, possible } from "../../../evaluate/applicable.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { defineRule } from "../rule.ts";
import { oncePer } from "../subschema.ts";

const reachedFrom = oncePer(
  (node: SchemaNode) => new Set(expand([node], (each) => [...possible(each), each.child("not") ?? []].flat())),
);

function isInCycle(node: SchemaNode): boolean {
  const target = node.target("$ref");
  return target !== undefined && reachedFrom(target).has(node);
}

export const refCycle = defineRule({
  id: "lint/ref-cycle",
  severity: "error",
  summary: "A `$ref` leads back to itself without moving on to a part of the value.",
  why: "A validator that gets there never ends, or overflows its stack. A schema may refer to itself only under a keyword such as `properties` or `items`.",
  examples: {
    bad: [`{ "anyOf": [{ "type": "string" }, { "$ref": «"#"» }] }`],
    good: [`{ "anyOf": [{ "type": "string" }, { "items": { "$ref": "#" } }] }`],
  },
  keywords: ["$ref"],
  *check({ node }) {
    if (!isInCycle(node)) return;
    // One reference stands for its cycle.
    const isEarlier = (other: SchemaNode): boolean =>
      other.site.resource.document === node.site.resource.document && other.site.pointer < node.site.pointer;
    const others = [...reachedFrom(node)].filter((other) => other.get("$ref") !== undefined && isEarlier(other));
    if (others.some((other) => reachedFrom(other).has(node))) return;
    yield {
      at: ["$ref"],
      isOfValue: true,
      message: "this reference leads back to itself on the same value, so validation never ends",
      help: 'refer to another definition, or move it under "properties" or "items"',
    };
  },
});
