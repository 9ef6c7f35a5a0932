import { MAX_NESTING } from "../../model/limits.ts";
import type { Range } from "../../text/range.ts";
import type { Path } from "../../value/pointer.ts";
import { type JsonObject, setOwn, type Value } from "../../value/value.ts";
import type { Member, Node, ObjectNode } from "../document.ts";
import { duplicateKey, Refusal, tooDeep } from "../problems.ts";
import type { Cursor } from "./cursor.ts";
import type { KeyPart } from "./keys.ts";

/** Where a value stands in the document. */
export interface Place {
  readonly parent?: Place;
  readonly step?: string | number;
  readonly depth: number;
}

/** A table while more can still be added to it. */
export interface Table {
  readonly node: Omit<ObjectNode, "end" | "members"> & { end: number; members: Member[] };
  readonly place: Place;
  readonly entries: Map<string, Entry>;
  /** An `implicit` table was only named on the way to another, and may still be defined once. */
  origin: "implicit" | "header" | "dotted";
}

interface Entry {
  /** Where the key first appears, even when `member` has replaced that one. */
  readonly keyRange: Range;
  readonly member: Member & { repeatedAt?: Range[] };
  /** Absent for a value, which is complete. Of a `[[list]]`, its last table. */
  table?: Table;
  readonly list?: { kind: "array"; style: "table"; start: number; end: number; value: Value[]; items: Node[] };
}

export const ROOT: Place = { depth: 0 };

export function placeIn(parent: Place, step: string | number): Place {
  return { parent, step, depth: parent.depth + 1 };
}

export function checkDepth(place: Place, container: Range): void {
  if (place.depth >= MAX_NESTING) throw new Refusal(tooDeep(container));
}

function pathOf({ parent, step }: Place): Path {
  return parent && step !== undefined ? [...pathOf(parent), step] : [];
}

export function newTable(
  place: Place,
  range: Range,
  origin: Table["origin"],
  style: "table" | "flow" = "table",
): Table {
  checkDepth(place, range);
  const value: JsonObject = {};
  const node = { kind: "object" as const, start: range.start, end: range.end, value, style, members: [] };
  return { node, place, entries: new Map(), origin };
}

/** Adds the member; of a repeated key it takes the place of the earlier one. */
export function addMember(
  cursor: Cursor,
  table: Table,
  part: KeyPart,
  node: Node,
  more: Pick<Entry, "table" | "list"> = {},
): void {
  const { key } = part;
  const keyRange = { start: part.start, end: part.end };
  const earlier = table.entries.get(key);
  if (earlier && node.end > node.start) {
    const finding = duplicateKey(pathOf(placeIn(table.place, key)), keyRange, earlier.keyRange);
    // With a table, it is not known which of the later keys were meant for which.
    if (earlier.table || more.table) cursor.guess({ ...finding, help: helpWith(earlier, more) });
    else cursor.report(finding);
  }
  const member = { key, keyRange, node };
  table.entries.set(key, { keyRange: earlier?.keyRange ?? keyRange, member, table: more.table, list: more.list });
  table.node.members.push(member);
  setOwn(table.node.value, key, node.value);
}

function helpWith(earlier: Entry, later: Pick<Entry, "table" | "list">): string {
  if (!earlier.table)
    return "a key that was given a value with = cannot be added to; rename one, or put it all in one place";
  if (!later.table) return "it is a table already; remove or rename one of the two";
  if (earlier.list || later.list) return "write [[…]] for every table of a list, or rename one of the two";
  return "a table is defined once: move these keys to the first, or write [[…]] for a list of tables";
}

/** The table that the key stands for already, if it is one that `fits`; notes that the key is spelt again. */
function reopen(parent: Table, { key, start, end }: KeyPart, fits: (table: Table) => boolean): Table | undefined {
  const entry = parent.entries.get(key);
  if (!entry?.table || !fits(entry.table)) return undefined;
  entry.member.repeatedAt ??= [];
  entry.member.repeatedAt.push({ start, end });
  return entry.table;
}

function addTable(cursor: Cursor, parent: Table, part: KeyPart, range: Range, origin: Table["origin"]): Table {
  const table = newTable(placeIn(parent.place, part.key), range, origin);
  addMember(cursor, parent, part, table.node, { table });
  return table;
}

/** The table that `a.b` stands for in `a.b.c = …`. */
export function openDotted(cursor: Cursor, from: Table, parents: readonly KeyPart[]): Table {
  let table = from;
  for (const part of parents) {
    table = reopen(table, part, ({ origin }) => origin !== "header") ?? addTable(cursor, table, part, part, "dotted");
    table.origin = "dotted";
  }
  return table;
}

/** The table that a `[header]` or `[[header]]` stands for. */
export function openHeader(
  cursor: Cursor,
  root: Table,
  parts: readonly KeyPart[],
  header: Range & { readonly isList: boolean },
): Table | undefined {
  const last = parts.at(-1);
  if (!last) return undefined;
  let parent = root;
  for (const part of parts.slice(0, -1)) {
    parent = reopen(parent, part, () => true) ?? addTable(cursor, parent, part, header, "implicit");
  }
  if (header.isList) return appendTable(cursor, parent, last, header);
  const known = reopen(parent, last, ({ origin }) => origin === "implicit");
  if (!known) return addTable(cursor, parent, last, header, "header");
  known.origin = "header";
  known.node.end = header.end;
  return known;
}

function appendTable(cursor: Cursor, parent: Table, part: KeyPart, header: Range): Table {
  const entry = parent.entries.get(part.key);
  const { start, end } = header;
  const list = entry?.list ?? { kind: "array", style: "table", start, end, value: [], items: [] };
  const table = newTable(placeIn(placeIn(parent.place, part.key), list.items.length), header, "header");
  list.items.push(table.node);
  list.value.push(table.node.value);
  if (entry?.list && reopen(parent, part, () => true)) entry.table = table;
  else addMember(cursor, parent, part, list, { table, list });
  return table;
}

/** Stretches each table to the end of what it holds, which is known only when the text has been read. */
export function coverChildren(node: Node): number {
  if (node.kind === "scalar") return node.end;
  let { end } = node;
  if (node.kind === "array") for (const item of node.items) end = Math.max(end, coverChildren(item));
  else for (const member of node.members) end = Math.max(end, coverChildren(member.node));
  (node as { end: number }).end = end;
  return end;
}
