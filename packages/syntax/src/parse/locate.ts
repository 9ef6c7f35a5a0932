import type { Range } from "../text/range.ts";
import type { Path } from "../value/pointer.ts";
import type { Member, Node, ObjectNode } from "./document.ts";

export interface Located {
  readonly node: Node;
  /** Absent for the root and for the items of a list. */
  readonly member?: Member;
  /** The first YAML alias or merge on the way: where the content is used, as against written. */
  readonly usedAt?: Range;
}

const SCAN_UP_TO = 16;
const memberIndexes = new WeakMap<ObjectNode, Map<string, Member>>();

/** Of a repeated key, the member whose value counts. */
export function memberOf(object: ObjectNode, key: string): Member | undefined {
  if (object.members.length <= SCAN_UP_TO) return object.members.findLast((member) => member.key === key);
  let index = memberIndexes.get(object);
  if (!index) {
    index = new Map(object.members.map((member) => [member.key, member]));
    memberIndexes.set(object, index);
  }
  return index.get(key);
}

/** The node at `path`, or the deepest one on the way when the path leaves the tree. */
export function locate(root: Node, path: Path): Located {
  let found: Located = { node: root };
  for (const step of path) {
    const parent = found.node;
    const member = parent.kind === "object" ? memberOf(parent, String(step)) : undefined;
    const node = parent.kind === "array" ? parent.items[Number(step)] : member?.node;
    if (!node) break;
    found = { node, member, usedAt: found.usedAt ?? member?.mergedBy ?? node.alias };
  }
  return found;
}
