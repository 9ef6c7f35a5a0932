import type { Range } from "../../text/range.ts";
import type { Node } from "../document.ts";
import type { Finding } from "../finding.ts";

export function shiftRange<T extends Range>(range: T, by: number): T {
  return { ...range, start: range.start + by, end: range.end + by };
}

export function shiftFinding(finding: Finding, by: number): Finding {
  const { range, fix, related } = finding;
  return {
    ...finding,
    range: shiftRange(range, by),
    fix: fix && { safe: fix.safe, edits: fix.edits.map((edit) => shiftRange(edit, by)) },
    related: related?.map((each) => ({ ...each, range: shiftRange(each.range, by) })),
  };
}

export function shiftNode(node: Node, by: number): Node {
  if (by === 0) return node;
  if (node.kind === "scalar") return shiftRange(node, by);
  if (node.kind === "array") return { ...shiftRange(node, by), items: node.items.map((item) => shiftNode(item, by)) };
  const members = node.members.map(({ key, keyRange, node: child }) => ({
    key,
    keyRange: shiftRange(keyRange, by),
    node: shiftNode(child, by),
  }));
  return { ...shiftRange(node, by), members };
}
