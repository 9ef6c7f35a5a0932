import { compareNumbers, isNumeric, isObject, type Value } from "@schemafit/syntax";

/** Orders two numbers, or two strings by code point; NaN for any other pair. */
export function order(a: Value | undefined, b: Value | undefined): number {
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  if (typeof a !== "string" || typeof b !== "string") return Number.NaN;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** Code points of a string, items of a list, members of an object. */
export function lengthOf(value: Value | undefined): number | undefined {
  if (typeof value === "string") return [...value].length;
  return Array.isArray(value) ? value.length : isObject(value) ? Object.keys(value).length : undefined;
}

export type Slice = readonly [start?: number, end?: number, step?: number];

/** Both languages slice as Python does. */
export function sliceIndexes(length: number, [start, end, step = 1]: Slice): number[] {
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (index: number): number => Math.min(Math.max(index < 0 ? index + length : index, low), high);
  const first = start === undefined ? (step > 0 ? low : high) : clamp(start);
  const stop = end === undefined ? (step > 0 ? high : low) : clamp(end);
  const indexes: number[] = [];
  for (let index = first; (stop - index) * step > 0; index += step) indexes.push(index);
  return indexes;
}
