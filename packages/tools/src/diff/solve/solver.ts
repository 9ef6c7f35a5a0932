import { isObject, JobError, type Value } from "@schemafit/syntax";
import { satisfies, Unknowable } from "../logic/satisfies.ts";
import { ANYTHING, ascending, type Literal, type Terms } from "../logic/terms.ts";
import { JSON_TYPES } from "../logic/value-facets.ts";
import { firstFound, type Oracle, type Outcome } from "./outcome.ts";
import { Search } from "./search.ts";

class OutOfSteps {}

/** A goal too deep for the call stack: it is solved first, from an empty stack, and remembered. */
class Deferred {
  constructor(
    readonly goal: readonly Literal[],
    readonly key: string,
  ) {}
}

const GOALS_ON_THE_STACK = 100;
/** Values share their parts, so a few steps can build one that is far too large to write out. */
const HEAVIEST_VALUE = 500_000;

/**
 * Finds a small value that satisfies some literals, or proves that there is none.
 *
 * A goal that comes up again for a part of its own value counts as empty there: values are finite, so if any satisfies
 * it, the smallest holds no other. Should the goal turn out not to be empty, what was proved meanwhile is forgotten.
 */
export class Solver implements Oracle {
  /** Of all questions so far. Work is counted, not timed, so the same input always gets the same answer. */
  steps = 0;
  #lastStep = 0;
  readonly #outcomes = new Map<string, Outcome>();
  readonly #open = new Map<string, { isAssumed: boolean }>();
  readonly #proved: string[] = [];
  readonly #verdicts = new WeakMap<object, Map<Literal, boolean>>();
  readonly #weights = new WeakMap<object, number>();

  constructor(readonly terms: Terms) {}

  decide(goal: readonly Literal[], allowance: number): Outcome {
    this.#lastStep = this.steps + allowance;
    const waiting = [new Deferred(goal, "")];
    let outcome: Outcome = "unknown";
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      try {
        outcome = this.solve(next.goal);
        waiting.pop();
      } catch (error) {
        if (error instanceof OutOfSteps || error instanceof RangeError) return "unknown";
        if (!(error instanceof Deferred)) throw error;
        if (waiting.some(({ key }) => key === error.key)) this.#outcomes.set(error.key, "unknown");
        else waiting.push(error);
      }
    }
    return outcome;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.#lastStep) throw new OutOfSteps();
  }

  holds = (literal: Literal, value: Value): boolean => {
    this.spend(1);
    const positive = Math.abs(literal);
    const term = this.terms.at(positive);
    if (typeof value !== "object" || value === null || term.kind !== "all") {
      return satisfies(term, value, this.holds) === literal > 0;
    }
    const verdicts = this.#verdicts.get(value) ?? new Map<Literal, boolean>();
    this.#verdicts.set(value, verdicts);
    const verdict = verdicts.get(positive) ?? satisfies(term, value, this.holds);
    verdicts.set(positive, verdict);
    return verdict === literal > 0;
  };

  solve(literals: readonly Literal[]): Outcome {
    this.spend(literals.length + 1);
    const goal = [...new Set(literals)].filter((literal) => literal !== ANYTHING);
    const key = ascending(goal).join();
    const known = this.#outcomes.get(key);
    if (known) return known;
    const open = this.#open.get(key);
    if (open) {
      open.isAssumed = true;
      return "empty";
    }
    if (this.#open.size >= GOALS_ON_THE_STACK) throw new Deferred(goal, key);
    const [frame, provedBefore] = [{ isAssumed: false }, this.#proved.length];
    let outcome: Outcome = "unknown";
    this.#open.set(key, frame);
    try {
      outcome = this.#search(goal);
    } finally {
      this.#open.delete(key);
      if (frame.isAssumed && outcome !== "empty")
        for (const each of this.#proved.splice(provedBefore)) this.#outcomes.delete(each);
    }
    if (outcome === "empty") this.#proved.push(key);
    this.#outcomes.set(key, outcome);
    return outcome;
  }

  #search(goal: readonly Literal[]): Outcome {
    return firstFound(JSON_TYPES, (type) => {
      try {
        const outcome = new Search(this, type, goal).run();
        return typeof outcome === "object" && this.#weightOf(outcome.value) > HEAVIEST_VALUE ? "unknown" : outcome;
      } catch (error) {
        // A `JobError` here is a pattern that gave up on a candidate.
        if (error instanceof Unknowable || error instanceof JobError) return "unknown";
        throw error;
      }
    });
  }

  /** Roughly the length of its text. */
  #weightOf(value: Value): number {
    if (!Array.isArray(value) && !isObject(value)) return String(value).length + 1;
    const weight =
      this.#weights.get(value) ?? Object.values(value).reduce((sum: number, child) => sum + this.#weightOf(child), 2);
    this.#weights.set(value, weight);
    return weight;
  }
}
