import {
  type ArrayNode,
  type Document,
  type Member,
  type Node,
  type ObjectNode,
  rewriteTree,
  withItems,
  withMembers,
  withTree,
} from "@schemafit/syntax";
import { unjudged } from "../placeholders.ts";

export const isExpression = ({ key }: Member): boolean => key.includes("${{");

const isDirective = ({ key }: Member): boolean => /^\$\{\{\s*(?:if|elseif|else|each|insert)\b/.test(key);

/** What an item stands for: itself, or the items under its `${{ if }}` and `${{ each }}` keys. */
function spliced(item: Node): readonly Node[] {
  if (item.kind !== "object" || item.members.length === 0 || !item.members.every(isDirective)) return [item];
  if (!item.members.some(({ node }) => node.kind === "array")) return [item];
  return item.members.flatMap(({ node }) => (node.kind === "array" ? node.items.flatMap(spliced) : []));
}

/** Branches may exclude each other, so a mapping is judged with the keys of its first one only. */
function merged(node: ObjectNode): Node {
  if (!node.members.some(isExpression)) return node;
  const plain = node.members.filter((member) => !isExpression(member));
  const first = node.members.find(isDirective)?.node;
  const branch = first?.kind === "object" ? merged(first) : undefined;
  const added = branch?.kind === "object" ? branch.members : [];
  return plain.length + added.length === 0 ? unjudged(node) : withMembers(node, [...plain, ...added]);
}

const inList = (node: ArrayNode): Node => withItems(node, node.items.flatMap(spliced));

/** The pipeline as if the conditions of its template expressions held, and its loops ran once. */
export function withExpressionsExpanded(document: Document): Document {
  const expand = (node: Node): Node =>
    node.kind === "array" ? inList(node) : node.kind === "object" ? merged(node) : node;
  return withTree(document, rewriteTree(document.tree(), expand));
}
