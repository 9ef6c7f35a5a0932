import type { CharacterSet } from "./term.ts";

const expressions = new WeakMap<CharacterSet, RegExp>();

/** The engine's own expression for the set, which cannot backtrack and gives escapes and classes their exact meaning. */
export function expressionOf(set: CharacterSet): RegExp {
  let expression = expressions.get(set);
  if (!expression) {
    expression = new RegExp(set.source, set.flags);
    expressions.set(set, expression);
  }
  return expression;
}

export function contains(set: CharacterSet, code: number): boolean {
  return set.literal === undefined ? expressionOf(set).test(String.fromCodePoint(code)) : set.literal === code;
}

/** The character that a reader at `at` meets next, or -1 at the end: a code point in Unicode mode, else a code unit. */
export function characterFrom(text: string, at: number, backward: boolean, unicode: boolean): number {
  if (at === (backward ? 0 : text.length)) return -1;
  const unit = text.charCodeAt(backward ? at - 1 : at);
  if (unit < 0xd800 || !unicode) return unit;
  const point = text.codePointAt(backward ? at - 2 : at) ?? 0;
  return point > 0xffff ? point : unit;
}

/** How far the position moves when that character is read. */
export const strideOver = (code: number, backward: boolean): number => (code > 0xffff ? 2 : 1) * (backward ? -1 : 1);
