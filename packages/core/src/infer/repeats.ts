import { mergeObjects } from "./merge.ts";
import { contentsOf, current, detach, type Objects, type Shape, typesOf, type Variant } from "./shape.ts";

/** Merges the records that have the same keys and types, wherever they are, and leaves links. */
export function shareRepeats(root: Shape): void {
  const numbers = new Map<unknown, number>();
  const firsts = new Map<number, Objects>();

  function numberOf(thing: unknown): number {
    const number = numbers.get(thing) ?? numbers.size;
    numbers.set(thing, number);
    return number;
  }

  /** The same number for shapes that differ only in nulls, enums and what is required. */
  function visit(shape: Shape): number {
    const links = [...(shape.links ?? [])].map((each) => numberOf(current(each)));
    const parts = [typesOf(shape), shape.open, shape.strings?.formats, contentsOf(shape).map(visit), links];
    return numberOf(JSON.stringify([...parts, shape.objects && share(shape, shape.objects)]));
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
}
