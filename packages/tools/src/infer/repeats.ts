import { merge, mergeObjects } from "./merge.ts";
import {
  childrenOf,
  contentsOf,
  current,
  detach,
  emptyVariant,
  type Objects,
  type Shape,
  typesOf,
  type Variant,
} from "./shape.ts";

/** The same number for shapes that differ only in nulls, enums and what is required. */
type Outlines = ReadonlyMap<Shape, number>;

/** Merges the records that have the same keys and types, wherever they are, and leaves links. */
export function shareRepeats(root: Shape): Outlines {
  const outlines = new Map<Shape, number>();
  const numbers = new Map<unknown, number>();
  const firsts = new Map<number, Objects>();

  function numberOf(thing: unknown): number {
    const number = numbers.get(thing) ?? numbers.size;
    numbers.set(thing, number);
    return number;
  }

  function visit(shape: Shape): number {
    const links = [...(shape.links ?? [])].map((each) => numberOf(current(each)));
    const parts = [typesOf(shape), shape.open, shape.strings?.formats, contentsOf(shape).map(visit), links];
    const outline = numberOf(JSON.stringify([...parts, shape.objects && share(shape, shape.objects)]));
    outlines.set(shape, outline);
    return outline;
  }

  function share(shape: Shape, objects: Objects): number {
    const variants = [...objects.variants.values()];
    const number = numberOf(JSON.stringify([objects.tags, variants.map(describe).sort()]));
    const first = firsts.get(number);
    if (first) {
      detach(shape, first);
      mergeObjects(current(first), objects);
    } else if (variants.some(({ fields }) => fields.size >= 2)) firsts.set(number, objects);
    return number;
  }

  function describe({ tagValues, fields, rest }: Variant): string {
    const members = [...fields].map(([key, field]) => `${visit(field)} ${key}`);
    return JSON.stringify([tagValues, members.sort(), rest && visit(rest)]);
  }

  visit(root);
  return outlines;
}

/** In each union, merges the fields that all variants have alike, so that they are written once. */
export function setCommonFieldsApart(shape: Shape, outlines: Outlines): void {
  const { objects } = shape;
  const variants = [...(objects?.variants.values() ?? [])];
  // A variant's free keys would take in the fields that it no longer names.
  if (objects && variants.length > 1 && variants.every(({ rest }) => !rest || rest.open)) {
    const common = { ...emptyVariant([]), count: variants.reduce((sum, { count }) => sum + count, 0) };
    for (const [key, first] of variants[0]?.fields ?? []) {
      const alike = variants
        .flatMap(({ fields }) => fields.get(key) ?? [])
        .filter((each) => outlines.get(each) === outlines.get(first));
      if (alike.length < variants.length || objects.tags.includes(key)) continue;
      common.fields.set(key, alike.reduce(merge));
      for (const { fields } of variants) fields.delete(key);
    }
    objects.common = common;
  }
  for (const child of childrenOf(shape)) setCommonFieldsApart(child, outlines);
}
