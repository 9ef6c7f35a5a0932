import type { Value } from "@schemafit/syntax";
import { firstPart, type Literal, type Term, type Terms } from "../logic/terms.ts";

/** A value that satisfies a goal, a proof that there is none, or neither. */
export type Outcome = { readonly value: Value } | "empty" | "unknown";

/** A term other than `all` and `exactly-one`, which the value must satisfy, or must not. */
export interface Atom {
  readonly literal: Literal;
  readonly term: Term;
}

export interface Oracle {
  readonly terms: Terms;
  /** For a part of the value at hand, never for the value itself: see `Solver`. */
  solve(goal: readonly Literal[]): Outcome;
  holds(literal: Literal, value: Value): boolean;
  /** Counts work, and throws when the question has had its share. */
  spend(steps: number): void;
}

/** A witness that is larger helps nobody. */
export const MOST_CHILDREN = 10_000;

/** What an atom about one member or item asks of it, if it is there. */
export const childGoal = ({ literal, term }: Atom): Literal => Math.sign(literal) * firstPart(term);

export const fitsAll = (atoms: readonly Atom[], value: Value, oracle: Oracle): boolean =>
  atoms.every(({ literal }) => oracle.holds(literal, value));

export function sizeRange(atoms: readonly Atom[]): { least: number; most: number } {
  let [least, most] = [0, Infinity];
  for (const { literal, term } of atoms) {
    if (term.kind !== "size") continue;
    if (literal > 0) least = Math.max(least, term.least);
    else most = Math.min(most, term.least - 1);
  }
  return { least, most };
}

export const excludedValues = (atoms: readonly Atom[]): Value[] =>
  atoms.flatMap(({ literal, term }) => (literal < 0 && term.kind === "among" ? [...term.values.values()] : []));

/** The first that finds something; `empty` only when every one is. */
export function firstFound<Option, Found extends object>(
  options: Iterable<Option>,
  attempt: (option: Option) => Found | "empty" | "unknown",
): Found | "empty" | "unknown" {
  let failure: "empty" | "unknown" = "empty";
  for (const option of options) {
    const outcome = attempt(option);
    if (typeof outcome === "object") return outcome;
    if (outcome === "unknown") failure = outcome;
  }
  return failure;
}
