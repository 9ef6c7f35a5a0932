import type { Node, Parsed } from "../parse/document.ts";
import type { Range } from "../text/range.ts";

export interface Token extends Range {
  readonly kind: "key" | "string" | "literal" | "comment";
}

/** The keys, scalars and comments of a text, in order and without overlap. */
export function tokensOf(parsed: Parsed): Token[] {
  const tokens: Token[] = parsed.comments().map(({ start, end }) => ({ kind: "comment", start, end }));
  const pending: Node[] = parsed.documents.map((document) => document.tree());
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { start, end, value } = node;
    if (node.alias) continue;
    if (node.kind === "scalar") tokens.push({ kind: typeof value === "string" ? "string" : "literal", start, end });
    if (node.kind === "array") for (const item of node.items) pending.push(item);
    for (const member of node.kind === "object" ? node.members : []) {
      if (member.mergedBy) continue;
      tokens.push({ kind: "key", start: member.keyRange.start, end: member.keyRange.end });
      pending.push(member.node);
    }
  }
  let covered = 0;
  return tokens
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < covered) return false;
      covered = end;
      return true;
    });
}
