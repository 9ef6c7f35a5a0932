import { type Edit, type Located, locate, type Node, type Parsed, type Path, type Value } from "@schemafit/syntax";
import type { Repair } from "../../explain/mistake.ts";
import { renameEdits, repairEdits } from "../../explain/repair/repair-edits.ts";
import { appendItem, inline, insertMember, moveMember, removeEntry, rewriteMember, unwrapList } from "../edits.ts";

/** A step of a fix, said in terms of values, so that one rule serves every format. */
export type SchemaEdit = (place: (path: Path) => Located, parsed: Parsed) => Edit[] | undefined;

/** Rules give paths from their subschema; this step leads out of it, as `..` does. */
export const UP = -1;

export const rename =
  (at: Path, key: string): SchemaEdit =>
  (place, parsed) => {
    const { member } = place(at);
    return member && renameEdits(parsed, member, key);
  };

export const repair =
  (at: Path, how: Repair): SchemaEdit =>
  (place, parsed) =>
    repairEdits(parsed, place(at), how, false);

export const respell = (at: Path, value: string): SchemaEdit => repair(at, { kind: "respell", value, cost: 0 });

export const remove =
  (at: Path): SchemaEdit =>
  (place, parsed) =>
    removeEntry(parsed, place([...at, UP]).node, place(at));

/** Puts another key and value in the place of a member. */
export const rewrite =
  (at: Path, key: string, value: Value): SchemaEdit =>
  (place, parsed) =>
    rewriteMember(parsed, place([...at, UP]).node, place(at), inline({ key, value }, parsed.syntax));

export const insertBefore =
  (at: Path, key: string, value: Value): SchemaEdit =>
  (place, parsed) =>
    insertMember(parsed, place([...at, UP]).node, place(at), inline({ key, value }, parsed.syntax));

export const append =
  (list: Path, value: Value): SchemaEdit =>
  (place, parsed) =>
    appendItem(parsed, place(list).node, value);

/** Moves a member, as it is written, in front of a member of another object. */
export const moveBefore =
  (at: Path, before: Path): SchemaEdit =>
  (place, parsed) =>
    moveMember(parsed, [place([...at, UP]).node, place(at)], [place([...before, UP]).node, place(before)]);

/** Replaces a list of one item by that item. */
export const unwrap =
  (list: Path): SchemaEdit =>
  (place, parsed) =>
    unwrapList(parsed, place(list).node);

export function resolvePath(base: Path, steps: Path): Path {
  const path = [...base];
  for (const step of steps) {
    if (step === UP) path.pop();
    else path.push(step);
  }
  return path;
}

/** The edits for all of the changes, or none. Content that a YAML alias brings in is changed where it is written. */
export function editsFor(changes: readonly SchemaEdit[], parsed: Parsed, tree: Node, base: Path): Edit[] | undefined {
  let isShared = false;
  const place = (steps: Path): Located => {
    const located = locate(tree, resolvePath(base, steps));
    isShared ||= located.usedAt !== undefined;
    return located;
  };
  const edits = changes.map((change) => change(place, parsed));
  return isShared || edits.some((each) => !each?.length) ? undefined : edits.flatMap((each) => each ?? []);
}
