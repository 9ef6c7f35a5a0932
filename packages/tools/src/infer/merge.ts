// Merging uses up its second argument: parts of it live on in the first.
import {
  type Arrays,
  emptyShape,
  KINDS,
  makeOpen,
  type Objects,
  type Shape,
  type Strings,
  type Variant,
} from "./shape.ts";

export const MAX_DISTINCT_STRINGS = 32;

export function merge(into: Shape, from: Shape): Shape {
  into.count += from.count;
  for (const kind of KINDS) into.counts[kind] += from.counts[kind];
  for (const kind of KINDS)
    if (kind in from.examples && outranks(from.examples[kind], into.examples[kind]))
      into.examples[kind] = from.examples[kind];
  into.strings = either(into.strings, from.strings, mergeStrings);
  into.arrays = either(into.arrays, from.arrays, mergeArrays);
  into.objects = either(into.objects, from.objects, mergeObjects);
  into.links = either(into.links, from.links, (a, b) => new Set([...a, ...b]));
  if (into.open || from.open) makeOpen(into);
  return into;
}

/** The first example stays, unless it is empty or the other is a number too long for a double, which readers should know of. */
export function outranks(example: unknown, kept: unknown): boolean {
  return (
    kept === undefined || kept === "" || (typeof example === "object" && String(example).length > String(kept).length)
  );
}

function either<T>(a: T | undefined, b: T | undefined, combine: (a: T, b: T) => T): T | undefined {
  return a && b ? combine(a, b) : (a ?? b);
}

function mergeStrings(into: Strings, from: Strings): Strings {
  into.formats = into.formats.filter((format) => from.formats.includes(format));
  into.numeric += from.numeric;
  into.decoded = either(into.decoded, from.decoded, merge);
  for (const [value, count] of from.values ?? []) into.values?.set(value, (into.values.get(value) ?? 0) + count);
  if (!from.values || (into.values?.size ?? 0) > MAX_DISTINCT_STRINGS) into.values = undefined;
  return into;
}

/** Stops telling positions apart, and gives the shape of all items. */
export function poolItems(arrays: Arrays): Shape {
  const pooled = arrays.items.length > 0 ? arrays.items.reduce(merge) : emptyShape();
  arrays.items = [pooled];
  arrays.positional = false;
  return pooled;
}

function mergeArrays(into: Arrays, from: Arrays): Arrays {
  if (into.length !== from.length) into.length = undefined;
  if (into.positional && from.positional && into.length !== undefined) {
    into.items = into.items.map((item, index) => merge(item, from.items[index] ?? emptyShape()));
  } else merge(poolItems(into), poolItems(from));
  return into;
}

export function mergeObjects(into: Objects, from: Objects): Objects {
  const shared = into.tags.filter((tag) => from.tags.includes(tag));
  keepTags(into, shared);
  moveVariants(from, into);
  from.mergedInto = into;
  return into;
}

/** Merges the variants that only other tags told apart. */
export function keepTags(objects: Objects, tags: readonly string[]): void {
  if (tags.length === objects.tags.length) return;
  const before = { ...objects };
  objects.tags = tags;
  objects.variants = new Map();
  moveVariants(before, objects);
}

/** Tag values hold no spaces. */
export const variantKey = (tagValues: readonly string[]): string => tagValues.join(" ");

function moveVariants(from: Objects, into: Objects): void {
  for (const variant of from.variants.values()) {
    variant.tagValues = into.tags.map((tag) => variant.tagValues[from.tags.indexOf(tag)] ?? "");
    const key = variantKey(variant.tagValues);
    const known = into.variants.get(key);
    if (known) mergeVariants(known, variant);
    else into.variants.set(key, variant);
  }
}

function mergeVariants(into: Variant, from: Variant): void {
  // A side that has free keys may have met any of the other's fields among them.
  const [intoIsFree, fromIsFree] = [into.rest !== undefined, from.rest !== undefined];
  if (intoIsFree) freeKeys(from, (key) => !into.fields.has(key));
  if (fromIsFree) freeKeys(into, (key) => !from.fields.has(key));
  into.count += from.count;
  into.rest = either(into.rest, from.rest, merge);
  for (const [key, field] of from.fields) {
    const known = into.fields.get(key);
    into.fields.set(key, known ? merge(known, field) : field);
  }
}

/** Takes these keys for data, and pools their values. */
export function freeKeys(variant: Variant, isFree: (key: string, field: Shape) => boolean): Shape {
  variant.rest ??= emptyShape();
  for (const [key, field] of variant.fields) {
    if (!isFree(key, field)) continue;
    merge(variant.rest, field);
    variant.fields.delete(key);
  }
  return variant.rest;
}
