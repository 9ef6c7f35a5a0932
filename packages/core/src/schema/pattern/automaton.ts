import type { CharacterSet, Edge, Look, Term } from "./term.ts";

/** A node of a nondeterministic automaton; one with neither a set nor a condition is a plain fork. */
export interface Node {
  readonly id: number;
  /** Reads one of these characters on the way to `next`. */
  readonly set?: CharacterSet;
  /** Must hold at the position. */
  readonly condition?: Edge | Look;
  readonly next: Node[];
}

export interface Automaton {
  readonly start: Node;
  readonly accept: Node;
  readonly size: number;
  readonly looks: readonly Look[];
}

/** How many nodes the term becomes once its counted repeats are written out. */
export function expandedSize(term: Term): number {
  if ("terms" in term) return term.terms.reduce((sum, each) => sum + expandedSize(each), 1);
  if (term.kind !== "repeat") return "body" in term ? expandedSize(term.body) + 1 : 1;
  return (expandedSize(term.body) + 1) * (term.max === Infinity ? term.min + 1 : term.max + 1);
}

/** For a term without backreferences. Whether a match exists depends neither on greed nor on the order of choices. */
export function buildAutomaton(root: Term, backward: boolean): Automaton {
  let size = 0;
  const looks = new Set<Look>();
  const node = (next: Node[], set?: CharacterSet, condition?: Edge | Look): Node => ({
    id: size++,
    set,
    condition,
    next,
  });

  function build(term: Term, then: Node): Node {
    switch (term.kind) {
      case "set":
        return node([then], term);
      case "look":
        looks.add(term);
        return node([then], undefined, term);
      case "edge":
        return node([then], undefined, term);
      case "group":
        return build(term.body, then);
      case "choice":
        return node(term.terms.map((each) => build(each, then)));
      case "sequence":
        return (backward ? term.terms : term.terms.toReversed()).reduce((rest, each) => build(each, rest), then);
      case "repeat": {
        let entry = node([then]);
        if (term.max === Infinity) entry.next.push(build(term.body, entry));
        else for (let round = term.min; round < term.max; round++) entry = node([then, build(term.body, entry)]);
        for (let round = 0; round < term.min; round++) entry = build(term.body, entry);
        return entry;
      }
      case "backreference":
        throw new Error("an automaton cannot match a backreference");
    }
  }

  const accept = node([]);
  const start = build(root, accept);
  return { start, accept, size, looks: [...looks] };
}
