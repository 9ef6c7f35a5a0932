import type { Member, Node, Path } from "@schemafit/syntax";

/** The root, a member or an item, where it is written. */
export interface Entry {
  readonly node: Node;
  readonly member?: Member;
  readonly parent?: Entry;
  readonly step?: string | number;
  /** Of the key, or else of the value. */
  readonly start: number;
}

export function pathOf(entry: Entry | undefined): Path {
  const path: (string | number)[] = [];
  for (let at = entry; at?.step !== undefined; at = at.parent) path.push(at.step);
  return path.reverse();
}

/** What an alias or a merge brings is written elsewhere, and is left out. */
export function childrenOf(parent: Entry): Entry[] {
  const { node } = parent;
  if (node.alias || node.kind === "scalar") return [];
  if (node.kind === "array")
    return node.items.map((item, step) => ({ node: item, parent, step, start: (item.alias ?? item).start }));
  return node.members
    .filter(({ mergedBy }) => !mergedBy)
    .map((member) => ({ node: member.node, member, parent, step: member.key, start: member.keyRange.start }));
}

/** Every entry of a tree, each before those inside it. */
export function entriesOf(root: Node): Entry[] {
  const entries: Entry[] = [{ node: root, start: root.start }];
  for (const entry of entries) for (const child of childrenOf(entry)) entries.push(child);
  return entries;
}

export const endOf = ({ node, start }: Entry): number => Math.max(start, (node.alias ?? node).end);

/** The innermost entry that starts at `offset`; failing that, the last that starts before it. */
export function entryAt(entries: readonly Entry[], offset: number): Entry | undefined {
  let found: Entry | undefined;
  for (const entry of entries) if (entry.start <= offset && entry.start >= (found?.start ?? 0)) found = entry;
  return found;
}

/** The entry and those around it, from the inside out. */
export function ancestry(entry: Entry | undefined): Entry[] {
  const chain: Entry[] = [];
  for (let at = entry; at; at = at.parent) chain.push(at);
  return chain;
}
