import { isObject, type JsonObject, type Value } from "../../value/value.ts";
import type { ArrayNode, Member, Node, ObjectNode } from "../document.ts";
import { isMergeKey, keyText, type Mapping, type Written } from "./written.ts";

/** The tree of a document that has been composed. The content of an anchor is built once, and its aliases share it. */
export function toTree(root: Written): Node {
  const anchored = new Map<Written, Node>();

  function toNode(written: Written): Node {
    if (!written.properties?.anchor) return build(written);
    const node = anchored.get(written) ?? build(written);
    anchored.set(written, node);
    return node;
  }

  function build(written: Written): Node {
    const { start, end, value } = written;
    if (written.kind === "alias" && written.target) return { ...toNode(written.target), alias: { start, end } };
    const style = (written.kind === "list" || written.kind === "mapping") && !written.flow ? "block" : "flow";
    const unfold = "folded" in written && written.folded?.unfold;
    if (unfold) return unfoldedOnUse({ start, end, style }, value, () => build(unfold()));
    if (Array.isArray(value)) {
      return {
        kind: "array",
        start,
        end,
        value,
        style,
        items: written.kind === "list" ? written.items.map(toNode) : [],
      };
    }
    if (isObject(value)) {
      return {
        kind: "object",
        start,
        end,
        value,
        style,
        members: written.kind === "mapping" ? membersOf(written) : [],
      };
    }
    return { kind: "scalar", start, end, value, style: written.kind === "scalar" ? written.style : "plain" };
  }

  function membersOf({ pairs }: Mapping): Member[] {
    const members: Member[] = [];
    for (const { key, node } of pairs) {
      members.push({ key: keyText(key), keyRange: { start: key.start, end: key.end }, node: toNode(node) });
    }
    const merges = new Set(members.filter((_, index) => pairs[index] && isMergeKey(pairs[index].key)));
    return merges.size === 0 ? members : withMerged(members, merges);
  }

  return toNode(root);
}

/** Puts in the place of each `<<` the members that it adds. */
function withMerged(members: readonly Member[], merges: ReadonlySet<Member>): Member[] {
  const taken = new Set(members.filter((member) => !merges.has(member)).map((member) => member.key));
  const added = new Map<Member, Member[]>();
  for (const merge of [...merges].reverse()) {
    const { start, end } = merge.node.alias ?? merge.node;
    const found: Member[] = [];
    for (const source of merge.node.kind === "array" ? merge.node.items : [merge.node]) {
      const offered = source.kind === "object" ? source.members.filter((member) => !taken.has(member.key)) : [];
      for (const member of offered) {
        taken.add(member.key);
        found.push({ ...member, mergedBy: { start, end } });
      }
    }
    added.set(merge, found);
  }
  return members.flatMap((member) => added.get(member) ?? member);
}

/** The entries are read anew at each use, so that a walk over a huge document does not keep them all. */
function unfoldedOnUse(place: Pick<ArrayNode, "start" | "end" | "style">, value: Value, whole: () => Node): Node {
  if (Array.isArray(value)) {
    return {
      kind: "array",
      ...place,
      value,
      get items() {
        return (whole() as ArrayNode).items;
      },
    };
  }
  return {
    kind: "object",
    ...place,
    value: value as JsonObject,
    get members() {
      return (whole() as ObjectNode).members;
    },
  };
}
