import { fold, partitionPoint, type Value } from "@schemafit/syntax";

const COMPARED_IN_FULL = 300;
const NEIGHBOURS = 40;

type Sorted = readonly (readonly [key: string, word: string])[];

const backwards = (text: string): string => [...fold(text)].reverse().join("");
const indexes = new WeakMap<readonly Value[], readonly Sorted[]>();
const ORDERS = [fold, backwards];

function neighbours(sorted: Sorted, key: string): string[] {
  const at = partitionPoint(sorted, ([each]) => each < key);
  return sorted.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS).map(([, word]) => word);
}

/**
 * The part of an `enum` that is worth comparing with what was written, so that many mistakes against a huge one stay
 * cheap. A slip leaves the start or the end of a word as it was, so its neighbours in either order are enough.
 */
export function shortlist(values: readonly Value[], written: Value | undefined): readonly Value[] {
  if (values.length <= COMPARED_IN_FULL) return values;
  if (typeof written !== "string") return values.slice(0, NEIGHBOURS);
  const index =
    indexes.get(values) ??
    ORDERS.map(
      (keyOf): Sorted =>
        values
          .flatMap((word) => (typeof word === "string" ? [[keyOf(word), word] as const] : []))
          .sort(([a], [b]) => (a < b ? -1 : 1)),
    );
  indexes.set(values, index);
  const near = ORDERS.flatMap((keyOf, at) => neighbours(index[at] ?? [], keyOf(written)));
  return [...new Set([...near, ...values.slice(0, NEIGHBOURS)])];
}
