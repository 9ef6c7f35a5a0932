import { type JsonType, type Node, own, type Parsed, type Range, typeOf } from "@schemafit/syntax";

/** A key, an item, or one document of several. */
export interface OutlineEntry {
  readonly name: string;
  /** What an item calls itself: its `name`, `id` or `title`. */
  readonly detail?: string;
  readonly type: JsonType | "opaque";
  /** From the key to the end of the value. */
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: OutlineEntry[];
}

/** More than this slows editors down; the deepest entries are the ones left out. */
const MOST_ENTRIES = 5000;

interface Branch {
  readonly name: string;
  readonly node: Node;
  readonly keyRange?: Range;
}

function branchesOf(node: Node): Branch[] {
  if (node.kind === "scalar" || node.alias) return [];
  if (node.kind === "array") return node.items.map((item, index) => ({ name: String(index), node: item }));
  return node.members
    .filter(({ mergedBy }) => !mergedBy)
    .map(({ key, keyRange, node }) => ({ name: key, node, keyRange }));
}

function entryOf({ name, node, keyRange }: Branch): OutlineEntry {
  const { start, end } = node.alias ?? node;
  const nameRange = keyRange ?? { start, end };
  const label = keyRange
    ? undefined
    : ["name", "id", "title"].map((key) => own(node.value, key)).find((each) => typeof each === "string");
  const range = { start: Math.min(start, nameRange.start), end: Math.max(end, nameRange.end) };
  return { name, detail: label, type: typeOf(node.value), range, nameRange, children: [] };
}

export function outlineOf({ documents }: Parsed): OutlineEntry[] {
  const trees = documents.slice(0, MOST_ENTRIES).map((document) => document.tree());
  const roots =
    trees.length === 1
      ? trees.flatMap(branchesOf)
      : trees.map((node, index) => ({ name: `document ${index + 1}`, node }));
  const outline: OutlineEntry[] = [];
  const queue = roots.slice(0, MOST_ENTRIES).map((branch): [Branch, OutlineEntry[]] => [branch, outline]);
  for (const [branch, siblings] of queue) {
    const entry = entryOf(branch);
    siblings.push(entry);
    const room = MOST_ENTRIES - queue.length;
    if (room > 0) for (const child of branchesOf(branch.node).slice(0, room)) queue.push([child, entry.children]);
  }
  return outline;
}
