import { mergeObjects } from "./merge.ts";
import { contentsOf, current, detach, membersOf, type Objects, type Shape, typesOf } from "./shape.ts";
import { soundsLikeTag } from "./tags.ts";

/** Levels of objects between a shape and its own repetition. */
const MAX_DISTANCE = 3;

type KeyTypes = Map<string, Set<string>>;

function keyTypesOf(objects: Objects): KeyTypes {
  const found: KeyTypes = new Map();
  for (const [key, member] of membersOf(objects)) {
    if (key !== undefined) found.set(key, new Set([...(found.get(key) ?? []), ...typesOf(member)]));
  }
  return found;
}

/** Whether objects found under `via` are of the outer kind: they have that key again, and mostly the same others. */
function repeats(outer: KeyTypes, via: string, inner: Objects): boolean {
  if (![...inner.variants.values()].some(({ fields }) => fields.has(via))) return false;
  const keys = keyTypesOf(inner);
  const shared = [...keys].filter(([key]) => outer.has(key));
  const agree = shared.every(([key, types]) => {
    const expected = outer.get(key) ?? types;
    return types.size === 0 || expected.size === 0 || [...types].some((type) => expected.has(type));
  });
  return agree && shared.length >= 2 && 2 * shared.length >= outer.size + keys.size - shared.length;
}

/** Whether a key that sounds like a tag shows the inner objects to be variants that the outer ones have too. */
function areVariantsOf(outer: Objects, inner: Objects): boolean {
  const tag = outer.tags.find((each) => soundsLikeTag(each) && inner.tags.includes(each));
  if (tag === undefined) return false;
  const outlinesOf = ({ tags, variants }: Objects): string[] =>
    [...variants.values()].map(({ tagValues, fields }) =>
      JSON.stringify([tagValues[tags.indexOf(tag)], ...[...fields.keys()].sort()]),
    );
  const known = outlinesOf(outer);
  return outlinesOf(inner).every((outline) => known.includes(outline));
}

/** Merges the objects that repeat these, at any depth, into them, and leaves links. Tells whether there were any. */
export function foldRecursion(objects: Objects): boolean {
  let folded = false;
  for (let found = detachRepeats(objects); found.length > 0; found = detachRepeats(objects)) {
    for (const each of found) mergeObjects(objects, each);
    folded = true;
  }
  return folded;
}

function detachRepeats(outer: Objects): Objects[] {
  const keys = keyTypesOf(outer);
  const found = [outer];

  function search(shape: Shape, via: string, distance: number): void {
    const { objects, links = [] } = shape;
    for (const content of contentsOf(shape)) search(content, via, distance);
    if (!objects) return;
    // Whatever shares a place with a repetition is one too: a tree's leaves may look nothing like its branches.
    if ([...links].map(current).includes(outer) || repeats(keys, via, objects) || areVariantsOf(outer, objects)) {
      detach(shape, outer);
      found.push(objects);
    } else if (distance < MAX_DISTANCE) {
      for (const [, member] of membersOf(objects)) search(member, via, distance + 1);
    }
  }

  for (const each of found) for (const [key, member] of membersOf(each)) if (key !== undefined) search(member, key, 1);
  return found.slice(1);
}
