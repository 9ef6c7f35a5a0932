import { sizeOf } from "@schemafit/core/schema";
import { type JsonType, typeOf, type Value } from "@schemafit/syntax";
import type { Literal } from "../logic/terms.ts";
import { findArray } from "./arrays.ts";
import { findNumber } from "./numbers.ts";
import { findObject } from "./objects.ts";
import { type Atom, fitsAll, type Oracle, type Outcome } from "./outcome.ts";
import { findString } from "./strings.ts";

const LARGER_TRIES = 3;

/** Every value that could do, when they are few enough to list. */
function listed(type: JsonType, atoms: readonly Atom[]): Value[] | undefined {
  if (type === "null") return [null];
  if (type === "boolean") return [false, true];
  for (const { literal, term } of atoms) {
    if (literal > 0 && term.kind === "among") return [...term.values.values()].filter((each) => typeOf(each) === type);
  }
  return undefined;
}

/** Lists and objects are built with no regard to excluded values, so a larger one is tried when the smallest is one. */
function findContainer(type: JsonType, atoms: readonly Atom[], oracle: Oracle): Outcome {
  const find = type === "array" ? findArray : findObject;
  let outcome = find(atoms, oracle);
  if (outcome === "empty") return outcome;
  for (let tries = 0; typeof outcome === "object" && tries < LARGER_TRIES; tries++) {
    if (fitsAll(atoms, outcome.value, oracle)) return outcome;
    const literal = oracle.terms.size(type, sizeOf(outcome.value) + 1);
    outcome = find([...atoms, { literal, term: oracle.terms.at(literal) }], oracle);
  }
  return "unknown";
}

/** A value of the type that satisfies the atoms, or else the whole goal; `empty` when none satisfies both. */
export function findValue(type: JsonType, atoms: readonly Atom[], goal: readonly Literal[], oracle: Oracle): Outcome {
  oracle.spend(4 * atoms.length);
  const candidates = listed(type, atoms);
  if (candidates) {
    const value = candidates.find((each) => goal.every((literal) => oracle.holds(literal, each)));
    return value === undefined ? "empty" : { value };
  }
  if (type === "number") return findNumber(atoms, oracle);
  return type === "string" ? findString(atoms, oracle) : findContainer(type, atoms, oracle);
}
