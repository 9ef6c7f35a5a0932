import { type Expression, isAnchored, type Term } from "./term.ts";

interface Cost {
  /** How many times the term can succeed from one position; what follows it is tried that often. */
  readonly ways: number;
  /** The work of finding them all. */
  readonly steps: number;
}

const SINGLE: Cost = { ways: 1, steps: 1 };

/** An upper bound on the steps that a backtracking engine takes on any text of this length. */
export function worstCaseSteps({ root }: Expression, length: number): number {
  const { steps } = costOf(root, length, false);
  return isAnchored(root) ? steps + length : steps * (length + 1);
}

function costOf(term: Term, length: number, backward: boolean): Cost {
  switch (term.kind) {
    case "set":
    case "edge":
      return SINGLE;
    case "backreference":
      return { ways: 1, steps: length + 1 };
    case "group":
      return costOf(term.body, length, backward);
    case "look":
      return { ways: 1, steps: costOf(term.body, length, term.behind).steps };
    case "choice": {
      const total = { ways: 0, steps: 0 };
      for (const each of term.terms) {
        const cost = costOf(each, length, backward);
        total.ways += cost.ways;
        total.steps += cost.steps;
      }
      return total;
    }
    case "sequence": {
      const total = { ways: 1, steps: 1 };
      for (const each of backward ? term.terms.toReversed() : term.terms) {
        const cost = costOf(each, length, backward);
        total.steps += total.ways * cost.steps;
        total.ways *= cost.ways;
      }
      return total;
    }
    case "repeat": {
      const { ways, steps } = costOf(term.body, length, backward);
      // Only the required rounds may match nothing.
      const rounds = Math.min(term.max, term.min + length);
      if (ways === 1) return { ways: rounds - term.min + 1, steps: (rounds + 1) * steps };
      if (rounds === 1) return { ways: ways + 1, steps };
      const paths = ways ** rounds;
      return { ways: 2 * paths, steps: 2 * paths * steps };
    }
  }
}
