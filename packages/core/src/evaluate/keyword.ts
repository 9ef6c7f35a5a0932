import { isNumeric, type JsonObject, type JsonType, type Numeric, type Value } from "@schemafit/syntax";
import type { SchemaNode } from "../schema/node.ts";
import type { Pending } from "../schema/pending.ts";
import { type Fact, UNMET } from "./failure.ts";

/** The keys or indexes that a subschema has judged; kept only below an `unevaluated…` keyword. */
export type Seen = Set<string | number>;

/** What a check may ask of the `Evaluation` that runs it. */
export interface Evaluator {
  guesses: number;
  apply(node: SchemaNode, value: Value, seen?: Seen): boolean;
  attempt(node: SchemaNode, value: Value, seen?: Seen): boolean;
  follow(from: SchemaNode, target: SchemaNode, value: Value, seen?: Seen): boolean;
  waitFor(pending: Pending): void;
}

/** With `facts`, a check records every reason it fails; without, it stops at the first. */
export type Check<T = Value> = (value: T, run: Evaluator, seen?: Seen, facts?: Fact[]) => boolean;

interface ValueOfType {
  number: Numeric;
  string: string;
  array: Value[];
  object: JsonObject;
  any: Value;
}

/**
 * Reads one keyword of one subschema. It runs once, when a value of `type` first gets there, and only for the types
 * that the keyword applies to. Nothing means that every such value passes.
 */
export type Prepare<Type extends keyof ValueOfType = "any"> = (
  raw: Value,
  schema: SchemaNode,
  type: JsonType,
) => Check<ValueOfType[Type]> | undefined;

export function fail(facts: Fact[] | undefined, fact: Fact = UNMET): false {
  facts?.push(fact);
  return false;
}

export function expectNumber(raw: Value, schema: SchemaNode, keyword: string): Numeric {
  if (isNumeric(raw)) return raw;
  throw schema.broken(keyword, `${keyword} must be a number`);
}

export function expectKeys(raw: Value | undefined, schema: SchemaNode, keyword: string): readonly string[] {
  if (Array.isArray(raw) && raw.every((key) => typeof key === "string")) return raw;
  throw schema.broken(keyword, `${keyword} must list key names`);
}
