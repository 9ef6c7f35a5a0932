import { childrenOf, emptyShape, makeOpen, type Shape, type Variant } from "./shape.ts";

const RARE_SHARE = 0.01;
/** In a million records, a key that a few thousand have is still a field. */
const FEWEST_FOR_A_FIELD = 5;
/** A few rare keys do not clutter a schema. */
const FEWEST_TO_FOLD = 5;

function rareKeysOf({ fields, count }: Variant, minShare: number | undefined): string[] {
  const fewest = minShare === undefined ? Math.min(RARE_SHARE * count, FEWEST_FOR_A_FIELD) : minShare * count;
  const rare = [...fields].flatMap(([key, field]) => (field.count < fewest ? [key] : []));
  return minShare !== undefined || rare.length >= FEWEST_TO_FOLD ? rare : [];
}

/**
 * Leaves the keys that hardly any object at a place has without a schema, and tells how many those were.
 * @param keepsNames they stay, with any value, since a closed object has to list them
 */
export function foldRareKeys(root: Shape, minShare: number | undefined, keepsNames: boolean): number {
  let folded = 0;
  const pending = [root];
  for (const shape of pending) {
    for (const variant of shape.objects?.variants.values() ?? []) {
      const rare = variant.rest ? [] : rareKeysOf(variant, minShare);
      folded += rare.length;
      for (const key of rare) {
        const field = variant.fields.get(key);
        if (keepsNames && field) makeOpen(field);
        else variant.fields.delete(key);
      }
      if (rare.length > 0 && !keepsNames) variant.rest = { ...emptyShape(), open: true };
    }
    for (const child of childrenOf(shape)) pending.push(child);
  }
  return folded;
}
