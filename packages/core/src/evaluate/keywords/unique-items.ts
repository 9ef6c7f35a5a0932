import { canonicalKey, Opaque, type Value } from "@schemafit/syntax";
import { fail, type Prepare } from "../keyword.ts";

const SHORT_LIST = 12;

const isFirstOfItsString = (item: Value, index: number, items: readonly Value[]): boolean =>
  typeof item === "string" && items.indexOf(item) === index;

export const uniqueItems: Prepare<"array"> = (raw) => {
  if (raw !== true) return undefined;
  return (items, _run, _seen, facts) => {
    if (items.length < 2 || (items.length <= SHORT_LIST && items.every(isFirstOfItsString))) return true;
    const primitives = new Map<Value, number>();
    const others = new Map<Value, number>();
    let valid = true;
    for (const [index, item] of items.entries()) {
      if (item instanceof Opaque) continue;
      const isPrimitive = typeof item !== "object";
      const table = isPrimitive ? primitives : others;
      const key = isPrimitive ? item : canonicalKey(item);
      const first = table.get(key);
      if (first === undefined) table.set(key, index);
      else if (facts) valid = fail(facts, { kind: "repeated-item", first, index });
      else return false;
    }
    return valid;
  };
};
