import type { Value } from "@schemafit/syntax";

/** `number` is one with a fraction or an exponent. */
export const KINDS = ["object", "array", "string", "integer", "number", "boolean", "null"] as const;
export type ValueType = (typeof KINDS)[number];

/** A summary of all the values seen at one place. Whatever is done to a shape only widens what it stands for. */
export interface Shape {
  count: number;
  readonly counts: Record<ValueType, number>;
  readonly examples: Partial<Record<ValueType, Value>>;
  strings?: Strings;
  arrays?: Arrays;
  objects?: Objects;
  /** Objects from here that are summarised at another place, as one recursive or repeated shape. */
  links?: Set<Objects>;
  /** Too deep or too varied to follow, so anything may be here. */
  open?: boolean;
}

export interface Strings {
  /** The formats that every string had. */
  formats: readonly string[];
  /** How often each was seen, while they are few and short. */
  values: Map<string, number> | undefined;
  /** How many spell a number. */
  numeric: number;
  /** What those hold that are JSON objects or lists. */
  decoded?: Shape;
}

export interface Arrays {
  /** One shape for each position while all lists have the same small length; after that, one for all items. */
  items: Shape[];
  positional: boolean;
  /** The length that all lists have. */
  length: number | undefined;
}

export interface Objects {
  /** The keys that may yet prove to tell the variants of a union apart. */
  tags: readonly string[];
  /** One for each combination of the tags' values. */
  variants: Map<string, Variant>;
  mergedInto?: Objects;
  /** The fields that all variants had alike. They are set apart last of all: nothing merges them. */
  common?: Variant;
}

export interface Variant {
  count: number;
  tagValues: readonly string[];
  readonly fields: Map<string, Shape>;
  /** The values under all other keys, once those are taken for data. No field is added from then on. */
  rest?: Shape;
}

export function emptyShape(): Shape {
  return {
    count: 0,
    counts: { object: 0, array: 0, string: 0, integer: 0, number: 0, boolean: 0, null: 0 },
    examples: {},
  };
}

export const emptyVariant = (tagValues: readonly string[]): Variant => ({ count: 0, tagValues, fields: new Map() });

/** What was seen there; integers among other numbers are just numbers. */
export function kindsOf({ counts }: Shape): ValueType[] {
  return KINDS.filter((kind) => counts[kind] > 0 && !(kind === "integer" && counts.number > 0));
}

/** The JSON types that were seen, null aside. */
export function typesOf(shape: Shape): ValueType[] {
  return kindsOf(shape).flatMap((kind) => (kind === "null" ? [] : kind === "integer" ? "number" : kind));
}

/** The shapes of the objects seen there, wherever they are summarised. */
export function objectsOf({ objects, links = new Set() }: Shape): Objects[] {
  return [...new Set([...(objects ? [objects] : []), ...links].map(current))];
}

export function current(objects: Objects): Objects {
  let found = objects;
  while (found.mergedInto) found = found.mergedInto;
  return found;
}

/** With the key that each lies under; none for the values of free keys. */
export function membersOf({ variants, common }: Objects): [string | undefined, Shape][] {
  return [...(common ? [common] : []), ...variants.values()].flatMap(
    ({ fields, rest }): [string | undefined, Shape][] => (rest ? [...fields, [undefined, rest]] : [...fields]),
  );
}

/** What its lists and encoded strings hold. */
export function contentsOf({ arrays, strings }: Shape): Shape[] {
  return [...(arrays?.items ?? []), ...(strings?.decoded ? [strings.decoded] : [])];
}

export function childrenOf(shape: Shape): Shape[] {
  return [...contentsOf(shape), ...(shape.objects ? membersOf(shape.objects).map(([, member]) => member) : [])];
}

/** The root, its children, theirs, and so on. */
export function levelsOf(root: Shape): Shape[][] {
  const levels: Shape[][] = [];
  for (let level = [root]; level.length > 0; level = level.flatMap(childrenOf)) levels.push(level);
  return levels;
}

export function makeOpen(shape: Shape): void {
  shape.open = true;
  shape.strings = shape.arrays = shape.objects = undefined;
}

/** Takes the objects out of a shape, to be merged into `target`, and leaves a link in their place. */
export function detach(shape: Shape, target: Objects): void {
  shape.objects = undefined;
  shape.links = (shape.links ?? new Set()).add(target);
}
