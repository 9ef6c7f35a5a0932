import type { SchemaNode } from "../../schema/node.ts";
import { expectNumber, fail, type Prepare } from "../keyword.ts";

export function containsBounds(schema: SchemaNode): { min: number; max: number } {
  const read = (keyword: string, absent: number): number =>
    Number(String(expectNumber(schema.get(keyword) ?? absent, schema, keyword)));
  return { min: read("minContains", 1), max: read("maxContains", Number.POSITIVE_INFINITY) };
}

export const contains: Prepare<"array"> = (_raw, schema) => {
  const subschema = schema.child("contains");
  if (!subschema) return undefined;
  const { min, max } = containsBounds(schema);
  const marksSeen = schema.dialect.name === "2020-12";
  return (items, run, seen, facts) => {
    let count = 0;
    let sure = 0;
    for (const [index, item] of items.entries()) {
      if (count >= min && !seen && max === Number.POSITIVE_INFINITY) return true;
      const guesses = run.guesses;
      if (!run.apply(subschema, item)) continue;
      count++;
      if (run.guesses === guesses) sure++;
      if (marksSeen) seen?.add(index);
    }
    return (count >= min && sure <= max) || fail(facts, { kind: "match-count", count });
  };
};
