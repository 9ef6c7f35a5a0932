import { type JsonObject, setOwn } from "../value/value.ts";
import type { ArrayNode, Document, Member, Node, ObjectNode, ScalarNode } from "./document.ts";

// A rewritten tree keeps the ranges of the text and shares every part that did not change.

export function withMembers(node: ObjectNode, members: readonly Member[]): ObjectNode {
  if (members.length === node.members.length && members.every((each, at) => each === node.members[at])) return node;
  const value: JsonObject = {};
  for (const member of members) setOwn(value, member.key, member.node.value);
  return { ...node, members, value };
}

export function withItems(node: ArrayNode, items: readonly Node[]): ArrayNode {
  if (items.length === node.items.length && items.every((each, at) => each === node.items[at])) return node;
  return { ...node, items, value: items.map(({ value }) => value) };
}

/** A scalar in the place of any node. */
export function withScalar(node: Node, value: ScalarNode["value"]): ScalarNode {
  if (node.kind === "scalar") return Object.is(value, node.value) ? node : { ...node, value };
  return { kind: "scalar", start: node.start, end: node.end, alias: node.alias, style: "plain", value };
}

export const withNode = (member: Member, node: Node): Member => (node === member.node ? member : { ...member, node });

export function withTree(document: Document, root: Node): Document {
  if (root === document.tree()) return document;
  const { start, end, damaged } = document;
  return { start, end, damaged, value: root.value, tree: () => root };
}

/** Applies `change` to each node, outermost first, and goes on into what it returns. */
export function rewriteTree(root: Node, change: (node: Node) => Node): Node {
  const node = change(root);
  if (node.kind === "scalar") return node;
  if (node.kind === "array") {
    return withItems(
      node,
      node.items.map((item) => rewriteTree(item, change)),
    );
  }
  return withMembers(
    node,
    node.members.map((member) => withNode(member, rewriteTree(member.node, change))),
  );
}
