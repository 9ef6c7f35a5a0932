import {
  equal,
  isNumeric,
  type JsonObject,
  type JsonType,
  type Numeric,
  parseJsonFast,
  stringify,
  typeOf,
  type Value,
} from "@schemafit/syntax";
import { objectOf } from "../objects.ts";
import { lengthOf, order } from "../values.ts";
import { absolute, rounded, sum } from "./arithmetic.ts";
import { type Expression, identity } from "./operations.ts";

/** The types that an argument may have. `&key` is an expression that gives what can be ordered. */
export type Parameter = readonly (JsonType | "any" | "numbers" | "strings" | "&any" | "&key")[];

interface Definition {
  readonly takes: readonly Parameter[];
  /** Any number of further arguments, like the first. */
  readonly isVariadic?: boolean;
  readonly run: (...checked: never[]) => Value;
}

function sortBy(list: Value[], keyOf: Expression): Value[] {
  const keyed = list.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => order(a.key, b.key)).map(({ item }) => item);
}

function extreme(direction: 1 | -1): (list: Value[], keyOf?: Expression) => Value {
  return (list, keyOf = identity) => {
    let best: { item: Value; key: Value } | undefined;
    for (const item of list) {
      const key = keyOf(item);
      if (!best || order(key, best.key) * direction > 0) best = { item, key };
    }
    return best?.item ?? null;
  };
}

function contains(subject: string | Value[], sought: Value): boolean {
  if (typeof subject !== "string") return subject.some((item) => equal(item, sought));
  return typeof sought === "string" && subject.includes(sought);
}

function toNumber(value: Value): Value {
  const number = typeof value === "string" ? parseJsonFast(value) : value;
  return isNumeric(number) ? number : null;
}

export const FUNCTIONS: Readonly<Record<string, Definition>> = {
  abs: { takes: [["number"]], run: absolute },
  avg: { takes: [["numbers"]], run: (list: Numeric[]) => (list.length ? Number(`${sum(list)}`) / list.length : null) },
  ceil: { takes: [["number"]], run: (number: Numeric) => rounded(number, 1) },
  contains: { takes: [["array", "string"], ["any"]], run: contains },
  ends_with: { takes: [["string"], ["string"]], run: (text: string, end: string) => text.endsWith(end) },
  floor: { takes: [["number"]], run: (number: Numeric) => rounded(number, -1) },
  join: { takes: [["string"], ["strings"]], run: (glue: string, list: string[]) => list.join(glue) },
  keys: { takes: [["object"]], run: (object: JsonObject) => Object.keys(object) },
  length: { takes: [["string", "array", "object"]], run: (value: Value) => lengthOf(value) ?? null },
  map: { takes: [["&any"], ["array"]], run: (each: Expression, list: Value[]) => list.map(each) },
  max: { takes: [["numbers", "strings"]], run: extreme(1) },
  max_by: { takes: [["array"], ["&key"]], run: extreme(1) },
  merge: {
    takes: [["object"]],
    isVariadic: true,
    run: (...all: JsonObject[]) => objectOf(all.flatMap(Object.entries)),
  },
  min: { takes: [["numbers", "strings"]], run: extreme(-1) },
  min_by: { takes: [["array"], ["&key"]], run: extreme(-1) },
  not_null: { takes: [["any"]], isVariadic: true, run: (...all: Value[]) => all.find((each) => each !== null) ?? null },
  reverse: {
    takes: [["string", "array"]],
    run: (value: string | Value[]) => (Array.isArray(value) ? value.toReversed() : [...value].reverse().join("")),
  },
  sort: { takes: [["numbers", "strings"]], run: (list: Value[]) => list.toSorted(order) },
  sort_by: { takes: [["array"], ["&key"]], run: sortBy },
  starts_with: { takes: [["string"], ["string"]], run: (text: string, start: string) => text.startsWith(start) },
  sum: { takes: [["numbers"]], run: sum },
  to_array: { takes: [["any"]], run: (value: Value) => (Array.isArray(value) ? value : [value]) },
  to_number: { takes: [["any"]], run: toNumber },
  to_string: { takes: [["any"]], run: (value: Value) => (typeof value === "object" ? stringify(value) : `${value}`) },
  type: { takes: [["any"]], run: typeOf },
  values: { takes: [["object"]], run: (object: JsonObject) => Object.values(object) },
};
