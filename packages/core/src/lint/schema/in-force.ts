import { certain, expand } from "../../evaluate/applicable.ts";
import { keywordsWith } from "../../model/keywords.ts";
import { inPlaceParts } from "../../schema/in-place.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { oncePer, type Subschema } from "./subschema.ts";

// The test of an `if` demands nothing.
const SAME_VALUE: ReadonlySet<string> = new Set(
  keywordsWith("inPlace", "always", "union", "conditional").filter((name) => name !== "if"),
);

/** The parent, when it judges the same value and the subschema adds to its demands. */
export const enclosing = ({ parent, keyword = "" }: Subschema): Subschema | undefined =>
  SAME_VALUE.has(keyword) && parent?.node.get(keyword) !== undefined ? parent : undefined;

/** The subschema and all that enclose it in that way, innermost first. */
export function chainOf(subschema: Subschema): Subschema[] {
  const chain: Subschema[] = [];
  for (let each: Subschema | undefined = subschema; each; each = enclosing(each)) chain.push(each);
  return chain;
}

/** A node with what its references and `allOf` bring in. */
export const withParts = oncePer((node: SchemaNode): readonly SchemaNode[] => expand([node], certain));

/** The nodes that its references and `allOf` name directly. */
export const directParts = (node: SchemaNode): SchemaNode[] => inPlaceParts(node, "always");

export const isClosed = (node: SchemaNode): boolean => node.get("additionalProperties") === false;

/** The types that a node's own `type` allows, where `number` includes `integer`; nothing when it allows all. */
export function ownTypes(node: SchemaNode): string[] | undefined {
  const written = node.get("type");
  const names = [written].flat().filter((name) => typeof name === "string");
  if (names.length === 0 || !names.every((name) => TYPE_NAMES.includes(name))) return undefined;
  return names.includes("number") ? [...names, "integer"] : names;
}

export const TYPE_NAMES: readonly string[] = ["null", "boolean", "integer", "number", "string", "array", "object"];

/** The types that all of the nodes allow. */
export const commonTypes = (nodes: readonly SchemaNode[]): readonly string[] =>
  nodes.reduce((left, node) => {
    const types = ownTypes(node);
    return types ? left.filter((name) => types.includes(name)) : left;
  }, TYPE_NAMES);

/** As the author would write them. */
export const typeNames = (types: readonly string[]): string =>
  [...new Set(types)].filter((name) => name !== "integer" || !types.includes("number")).join(" or ");
