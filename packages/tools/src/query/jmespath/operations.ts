import { equal, isObject, own, type Value } from "@schemafit/syntax";
import type { Probe } from "../query-reader.ts";
import { lengthOf, order, type Slice, sliceIndexes } from "../values.ts";

/** A compiled JMESPath expression. */
export type Expression = (current: Value) => Value;

export const identity: Expression = (current) => current;

export function isTruthy(value: Value): boolean {
  return typeof value === "object" ? value !== null && lengthOf(value) !== 0 : value !== false && value !== "";
}

export function field(name: string, probe: Probe | undefined): Expression {
  return (current) => {
    if (probe?.key === name) probe.see(current);
    return isObject(current) ? (own(current, name) ?? null) : null;
  };
}

export function pipe(first: Expression, second: Expression): Expression {
  return (current) => second(first(current));
}

function onList(operation: (list: Value[]) => Value): Expression {
  return (current) => (Array.isArray(current) ? operation(current) : null);
}

export const item = (index: number): Expression => onList((list) => list.at(index) ?? null);
export const flatten: Expression = onList((list) => list.flat());
export const memberValues: Expression = (current) => (isObject(current) ? Object.values(current) : null);

export function slice(bounds: Slice): Expression {
  return onList((list) => sliceIndexes(list.length, bounds).map((index) => list[index] ?? null));
}

export function filter(condition: Expression): Expression {
  return onList((list) => list.filter((each) => isTruthy(condition(each))));
}

/** Applies `rest` to each item of the list that `items` gives, and drops the nulls. */
export function projection(items: Expression, rest: Expression): Expression {
  return pipe(
    items,
    onList((list) => list.map(rest).filter((each) => each !== null)),
  );
}

/** The specification orders only numbers; like its reference implementations, this orders strings too, for dates. */
function ordered(holds: (sign: number) => boolean): (a: Value, b: Value) => Value {
  return (a, b) => {
    const sign = order(a, b);
    return Number.isNaN(sign) ? null : holds(sign);
  };
}

export const COMPARISONS: Readonly<Record<string, (a: Value, b: Value) => Value>> = {
  "==": equal,
  "!=": (a, b) => !equal(a, b),
  "<=": ordered((sign) => sign <= 0),
  ">=": ordered((sign) => sign >= 0),
  "<": ordered((sign) => sign < 0),
  ">": ordered((sign) => sign > 0),
};
