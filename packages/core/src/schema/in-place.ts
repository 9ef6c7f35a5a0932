import { type InPlace, isReference, KEYWORD_TABLE, type KeywordName, keywordsWith } from "../model/keywords.ts";
import type { SchemaNode } from "./node.ts";

const IN_PLACE = keywordsWith("inPlace", "always", "union", "conditional", "negated");

/** What one keyword in force holds or refers to. Throws `Pending` while a document loads, or a `JobError`. */
export function subschemasUnder(node: SchemaNode, keyword: KeywordName): SchemaNode[] {
  const held = node.get(keyword);
  if (held === undefined) return [];
  if (isReference(keyword)) return [node.target(keyword) ?? []].flat();
  const { holds, role } = KEYWORD_TABLE[keyword];
  if (!holds || (role === "modifier" && node.get("if") === undefined)) return [];
  if (holds === "list" || (holds === "one-or-list" && Array.isArray(held))) return node.children(keyword);
  if (holds !== "named") return [node.child(keyword) ?? []].flat();
  // A list in `dependencies` names keys.
  return Object.entries(node.members(keyword)).flatMap(([key, each]) =>
    Array.isArray(each) ? [] : (node.child(keyword, key) ?? []),
  );
}

/**
 * The subschemas one step away that apply to the same value in one of these ways: for `always`, the targets of the
 * references and then `allOf`. `expand` follows such steps to the end. Throws as `subschemasUnder` does.
 */
export const inPlaceParts = (node: SchemaNode, ...ways: readonly InPlace[]): SchemaNode[] =>
  IN_PLACE.flatMap((keyword) =>
    ways.some((way) => way === KEYWORD_TABLE[keyword].inPlace) ? subschemasUnder(node, keyword) : [],
  );
