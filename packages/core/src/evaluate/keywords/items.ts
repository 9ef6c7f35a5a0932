import type { Value } from "@schemafit/syntax";
import type { SchemaNode } from "../../schema/node.ts";
import { type Check, fail, type Prepare, type Seen } from "../keyword.ts";

/** Judges each item by the subschema that `choose` gives its index, if any. */
function eachItem(choose: (index: number, seen?: Seen) => SchemaNode | undefined): Check<Value[]> {
  return (items, run, seen, facts) => {
    let valid = true;
    for (let index = 0; index < items.length; index++) {
      const subschema = choose(index, seen);
      if (!subschema) continue;
      seen?.add(index);
      if (run.apply(subschema, items[index] ?? null)) continue;
      if (!facts) return false;
      valid = fail(facts, { kind: "child", step: index, subschema });
    }
    return valid;
  };
}

export function items(name: string): Prepare<"array"> {
  return (_raw, schema) => {
    const { first, rest } = schema.itemKeywords();
    const tuple = schema.children(first);
    if (name === first) return eachItem((index) => tuple[index]);
    if (name !== rest) return undefined;
    const subschema = schema.child(rest);
    return eachItem((index) => (index < tuple.length ? undefined : subschema));
  };
}

export const unevaluatedItems: Prepare<"array"> = (_raw, schema) => {
  const subschema = schema.child("unevaluatedItems");
  return eachItem((index, seen) => (seen?.has(index) ? undefined : subschema));
};
