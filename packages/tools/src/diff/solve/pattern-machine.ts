import {
  type Automaton,
  buildAutomaton,
  type CharacterSet,
  childrenOf,
  contains,
  expandedSize,
  expressionFor,
  type Node,
  type Term,
} from "@schemafit/core/schema";

/** Where a pattern stands after some text. */
export interface State {
  readonly id: number;
  /** The pattern matches if the text ends here. */
  readonly matches: boolean;
  /** No further text changes that. */
  readonly isFinal: boolean;
  readonly readers: readonly Node[];
  readonly next: Map<string, State>;
}

const LARGEST_AUTOMATON = 5000;

const setsIn = (term: Term): CharacterSet[] => (term.kind === "set" ? [term] : childrenOf(term).flatMap(setsIn));

/** A pattern as a deterministic automaton, whose states are made when a text first reaches them. */
class PatternMachine {
  readonly start: State;
  readonly #states = new Map<string, State>();

  constructor(
    readonly automaton: Automaton,
    readonly sets: readonly CharacterSet[],
    readonly unicode: boolean,
  ) {
    this.start = this.#stateAt([], true);
  }

  after(state: State, character: string): State {
    if (state.isFinal) return state;
    if (!this.unicode && character.length > 1)
      return this.after(this.after(state, character.charAt(0)), character.charAt(1));
    let next = state.next.get(character);
    if (!next) {
      const code = character.codePointAt(0) ?? 0;
      next = this.#stateAt(
        state.readers.flatMap((node) => (node.set && contains(node.set, code) ? node.next : [])),
        false,
      );
      state.next.set(character, next);
    }
    return next;
  }

  /** What is reached without reading; a match may also begin here. */
  #closure(nodes: readonly Node[], atStart: boolean, atEnd: boolean): Set<Node> {
    const reached = new Set([...nodes, this.automaton.start]);
    for (const { set, condition, next } of reached) {
      const isBarred = condition?.kind === "edge" && !(condition.end ? atEnd : atStart);
      if (!set && !isBarred) for (const node of next) reached.add(node);
    }
    return reached;
  }

  #stateAt(nodes: readonly Node[], atStart: boolean): State {
    const { accept } = this.automaton;
    const reached = this.#closure(nodes, atStart, false);
    const hasMatched = reached.has(accept);
    const matches = hasMatched || this.#closure(nodes, atStart, true).has(accept);
    const readers = hasMatched ? [] : [...reached].filter(({ set }) => set);
    const isFinal = hasMatched || (readers.length === 0 && !matches);
    const key = `${matches} ${isFinal} ${readers
      .map(({ id }) => id)
      .sort()
      .join()}`;
    const state = this.#states.get(key) ?? { id: this.#states.size, matches, isFinal, readers, next: new Map() };
    this.#states.set(key, state);
    return state;
  }
}

/** A pattern matches when each of its machines gives this verdict. */
export interface Run {
  readonly machine: PatternMachine;
  readonly matches: boolean;
}

/** Lookaheads right after a leading `^`, as in `^(?!-)\w+$`, are patterns of their own. */
function split(root: Term): { readonly term: Term; readonly matches: boolean }[] {
  const [start, ...rest] = root.kind === "sequence" ? root.terms : [];
  if (start?.kind !== "edge" || start.end) return [{ term: root, matches: true }];
  const parts = [];
  for (let look = rest[0]; look?.kind === "look" && !look.behind; look = rest[0]) {
    parts.push({ terms: [start, look.body], matches: !look.negated });
    rest.shift();
  }
  parts.push({ terms: [start, ...rest], matches: true });
  return parts.map(({ terms, matches }) => ({ term: { kind: "sequence", terms }, matches }));
}

/** Nothing for a pattern with other lookarounds or with backreferences, or for a very large one. */
export function runsOf(source: string): Run[] | undefined {
  const { root, unicode, hasBackreference } = expressionFor(source);
  if (hasBackreference || expandedSize(root) > LARGEST_AUTOMATON) return undefined;
  const runs: Run[] = [];
  for (const { term, matches } of split(root)) {
    const automaton = buildAutomaton(term, false);
    if (automaton.looks.length > 0) return undefined;
    const sets = new Map(setsIn(term).map((set) => [`${set.flags} ${set.source}`, set]));
    runs.push({ machine: new PatternMachine(automaton, [...sets.values()], unicode), matches });
  }
  return runs;
}
