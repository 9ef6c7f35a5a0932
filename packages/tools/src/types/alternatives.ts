// References, `allOf`, `anyOf` and `oneOf`, multiplied out.
import { inPlaceParts, type SchemaNode, subschemasUnder, UNION_KEYWORDS } from "@schemafit/core/schema";
import { isShaping } from "./keywords.ts";

/** One way to satisfy a schema. */
export interface Alternative {
  /** All of these apply; only their own keywords count. */
  readonly nodes: readonly SchemaNode[];
  /** These apply under some condition, so their properties may be there. */
  readonly maybe: readonly SchemaNode[];
}

const FREE: Alternative = { nodes: [], maybe: [] };
const MAX_COMBINATIONS = 64;

const joined = (a: readonly SchemaNode[], b: readonly SchemaNode[]): SchemaNode[] => [...new Set([...a, ...b])];

const asPossibility = (alternatives: readonly Alternative[]): Alternative[] => [
  { nodes: [], maybe: [...new Set(alternatives.flatMap(({ nodes, maybe }) => [...nodes, ...maybe]))] },
];

function both(left: readonly Alternative[], right: readonly Alternative[]): Alternative[] {
  const isTooMany = left.length > 1 && right.length > 1 && left.length * right.length > MAX_COMBINATIONS;
  const others = isTooMany ? asPossibility(right) : right;
  return distinct(
    left.flatMap((a) => others.map((b) => ({ nodes: joined(a.nodes, b.nodes), maybe: joined(a.maybe, b.maybe) }))),
  );
}

const idsOf = (nodes: readonly SchemaNode[]): string =>
  nodes
    .map(({ id }) => id)
    .sort()
    .join();
const keyOfOne = ({ nodes, maybe }: Alternative): string => `${idsOf(nodes)}?${idsOf(maybe)}`;

/** The same text for the same alternatives. */
export const keyOf = (alternatives: readonly Alternative[]): string => alternatives.map(keyOfOne).sort().join("|");

export const distinct = (alternatives: readonly Alternative[]): Alternative[] => [
  ...new Map(alternatives.map((each) => [keyOfOne(each), each])).values(),
];

const expanded = new WeakMap<SchemaNode, readonly Alternative[]>();

/** The ways to satisfy all of the schemas. Throws `Pending` while a document that they refer to loads. */
export function alternativesOf(nodes: readonly SchemaNode[], inside = new Set<SchemaNode>()): readonly Alternative[] {
  return nodes.map((node) => expand(node, inside)).reduce(both, [FREE]);
}

function expand(node: SchemaNode, inside: Set<SchemaNode>): readonly Alternative[] {
  const known = expanded.get(node);
  if (known) return known;
  if (node.raw === false) return [];
  if (inside.has(node)) return [FREE];
  inside.add(node);
  const anyOf = (nodes: readonly SchemaNode[]): Alternative[] =>
    distinct(nodes.flatMap((each) => expand(each, inside)));
  const shapes = isShaping(node);
  const choices = UNION_KEYWORDS.toReversed()
    .map((keyword) => subschemasUnder(node, keyword))
    .filter(({ length }) => length > 0);
  const result = [
    alternativesOf(inPlaceParts(node, "always"), inside),
    shapes ? [{ nodes: [node], maybe: [] }] : [FREE],
    ...choices.map(anyOf),
    asPossibility(anyOf(conditionalsOf(node))),
  ].reduce(both);
  inside.delete(node);
  expanded.set(node, result);
  return result;
}

/** The `if` itself only asks, and gives no value a type. */
const conditionalsOf = (node: SchemaNode): SchemaNode[] =>
  inPlaceParts(node, "conditional").filter((part) => part !== node.child("if"));
