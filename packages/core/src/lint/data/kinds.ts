import { ExactNumber, Opaque, type Value } from "@schemafit/syntax";

// The kinds of value that drift tells apart, as bits, so that a field's whole history is one number.
export const NUMBER = 1;
const NUMERIC_STRING = 2;
export const BOOLEAN = 4;
const BOOLEAN_STRING = 8;
export const TEXT = 16;
export const LIST = 32;
export const OBJECT = 64;
export const STRING = NUMERIC_STRING | BOOLEAN_STRING | TEXT;

/** "007" and "3.10" have to be strings: as numbers they would lose a digit. */
const NUMERIC = /^-?(?:0|[1-9]\d*)(?:\.\d*[1-9]|\.0)?$/;

export function kindOfString(text: string): number {
  if (text.charCodeAt(0) <= 0x39) return NUMERIC.test(text) ? NUMERIC_STRING : TEXT;
  return text === "true" || text === "false" ? BOOLEAN_STRING : TEXT;
}

/** 0 for `null` and for tagged nodes, which say nothing of a field's type. */
export function kindOf(value: Value): number {
  if (typeof value === "string") return kindOfString(value);
  if (typeof value === "number" || value instanceof ExactNumber) return NUMBER;
  if (typeof value === "boolean") return BOOLEAN;
  if (value === null || value instanceof Opaque) return 0;
  return Array.isArray(value) ? LIST : OBJECT;
}

/** With all strings counted as one kind. */
export const broad = (kinds: number): number => (kinds & STRING ? kinds | STRING : kinds);

/** The two sets of kinds between which a field drifts, given all that it has held and that its lists have held. */
export function driftBetween(kinds: number, itemKinds: number): readonly [number, number] | undefined {
  if (kinds === (NUMBER | NUMERIC_STRING)) return [NUMBER, NUMERIC_STRING];
  if (kinds === (BOOLEAN | BOOLEAN_STRING)) return [BOOLEAN, BOOLEAN_STRING];
  const single = broad(kinds & ~LIST);
  return kinds & LIST && single !== 0 && single === broad(itemKinds) ? [LIST, single] : undefined;
}
