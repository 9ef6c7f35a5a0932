import { JobError } from "@schemafit/syntax";
import { inPlaceParts } from "../../../schema/in-place.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { splitFragment } from "../../../schema/uri.ts";
import { defineRule } from "../rule.ts";
import { oncePer, type SchemaOutline } from "../subschema.ts";

/** Cheaper than following the reference, whose error would search every name for the one that was meant. */
function dangles(node: SchemaNode): boolean {
  const reference = node.get("$ref");
  const { resource } = node.site;
  if (typeof reference !== "string" || !reference.startsWith("#")) return false;
  return !resource.document.find(resource, splitFragment(reference)[1]);
}

/** The subschemas that judge the same value as `node`. */
function nextTo(node: SchemaNode): SchemaNode[] {
  if (dangles(node)) return [];
  try {
    return inPlaceParts(node, "always", "union", "conditional", "negated");
  } catch (error) {
    if (error instanceof JobError) return [];
    throw error;
  }
}

/** For each cycle, the last reference of this file on the way round. */
const closingReferences = oncePer(({ subschemas, schema }: SchemaOutline) => {
  const closing = new Set<SchemaNode>();
  const depths = new Map<SchemaNode, number>();
  const stack = [{ node: schema.root, ahead: subschemas.map(({ node }) => node).reverse() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = top.ahead.pop();
    const depth = node && depths.get(node);
    if (!node) stack.pop();
    else if (depth === undefined) depths.set(node, stack.push({ node, ahead: nextTo(node) }) - 1);
    else if (stack[depth]?.node === node) {
      const round = stack.slice(depth).map((step) => step.node);
      const isReference = (each: SchemaNode, index: number): boolean =>
        each.site.resource.document === schema.document && each.target("$ref") === (round[index + 1] ?? node);
      closing.add(round.findLast(isReference) ?? node);
    }
  }
  return closing;
});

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
  *check({ node, file }) {
    if (!closingReferences(file).has(node)) return;
    yield {
      at: ["$ref"],
      isOfValue: true,
      message: "this reference leads back to itself on the same value, so validation never ends",
      help: 'refer to another definition, or move it under "properties" or "items"',
    };
  },
});
