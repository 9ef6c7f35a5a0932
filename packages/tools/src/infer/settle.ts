import { findFreeKeys } from "./maps.ts";
import { keepTags, merge, poolItems } from "./merge.ts";
import { foldRecursion } from "./recursion.ts";
import { type Arrays, contentsOf, detach, emptyShape, membersOf, type Shape, typesOf } from "./shape.ts";
import { chooseTag } from "./unions.ts";

const MAX_PASSES = 4;

/** Decides, from the top down, what is a tuple, a union, a map and a recursive shape. No sample can be added after it. */
export function settle(
  root: Shape,
  { unions, minShare }: { readonly unions: boolean; readonly minShare?: number },
): void {
  let folded = true;

  function visit(shape: Shape, key?: string): void {
    if (shape.arrays && !isTuple(shape.arrays, shape.counts.array)) poolItems(shape.arrays);
    if (unions) poolOneWithMany(shape);
    const { objects } = shape;
    if (objects) {
      folded = foldRecursion(objects) || folded;
      if (unions) chooseTag(objects);
      else keepTags(objects, []);
      for (const variant of objects.variants.values()) findFreeKeys(variant, objects.tags, key, minShare);
      for (const [name, member] of membersOf(objects)) visit(member, name);
    }
    for (const content of contentsOf(shape)) visit(content);
  }

  // Pooling a map's values can bring leaves and branches of a recursive shape together for the first time.
  for (let pass = 0; folded && pass < MAX_PASSES; pass++) {
    folded = false;
    visit(root);
  }
}

/** Each position keeps to one type, and not all to the same. */
function isTuple({ positional, items }: Arrays, count: number): boolean {
  const types = items.map(typesOf);
  return positional && count >= 2 && types.every(({ length }) => length <= 1) && new Set(types.flat()).size > 1;
}

/** Where an object stands alone and in lists too, both are the same thing: the list's items stand for it. */
function poolOneWithMany(shape: Shape): void {
  const { objects, arrays } = shape;
  const items = arrays?.positional ? undefined : arrays?.items[0];
  if (!objects || !items || typesOf(items).some((type) => type !== "object") || items.open) return;
  const single: Shape = { ...emptyShape(), count: shape.counts.object, objects };
  single.counts.object = single.count;
  merge(items, single);
  detach(shape, objects);
}
