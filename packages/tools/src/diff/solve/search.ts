import type { JsonType } from "@schemafit/syntax";
import type { Literal } from "../logic/terms.ts";
import { findValue } from "./find-value.ts";
import { type Atom, childGoal, type Oracle, type Outcome } from "./outcome.ts";

/** The ways that are left to satisfy a literal; each is some more literals to assume. */
type Options = readonly (readonly Literal[])[];

interface Disjunction {
  readonly literal: Literal;
  readonly options: Options;
}

/** How far into a literal's parts to look for whether it is settled already. */
const GLANCE = 2;

/**
 * Looks for a value of one type. It builds one for the atoms assumed so far, and branches only on a choice that this
 * value fails, so the many conditions of a large schema that have no bearing on a goal are never unfolded.
 */
export class Search {
  readonly #assumed = new Set<Literal>();
  readonly #trail: Literal[] = [];
  readonly #atoms: Atom[] = [];
  readonly #choices: Literal[] = [];
  readonly #atomsByKey = new Map<string, Atom[]>();
  /** How often each choice had no way out; those are tried first. */
  readonly #deadEnds = new Map<Literal, number>();

  constructor(
    readonly oracle: Oracle,
    readonly type: JsonType,
    readonly goal: readonly Literal[],
  ) {}

  run(): Outcome {
    return this.#with(this.goal);
  }

  #with(literals: readonly Literal[]): Outcome {
    const [trail, atoms, choices] = [this.#trail.length, this.#atoms.length, this.#choices.length];
    const isPossible = this.#assume(literals) && (trail === 0 || !this.#emptiesAMember(this.#atoms.slice(atoms)));
    const open = isPossible ? this.#openChoices() : undefined;
    const outcome = open ? this.#branch(open) : "empty";
    for (const literal of this.#trail.splice(trail)) this.#assumed.delete(literal);
    for (const { term } of this.#atoms.splice(atoms)) if (term.kind === "member") this.#atomsByKey.get(term.key)?.pop();
    this.#choices.length = choices;
    return outcome;
  }

  #branch(open: readonly Disjunction[]): Outcome {
    const draft = findValue(this.type, this.#atoms, this.goal, this.oracle);
    if (draft === "empty") return draft;
    if (draft !== "unknown" && this.goal.every((literal) => this.oracle.holds(literal, draft.value))) return draft;
    const failed = draft === "unknown" ? open : open.filter(({ literal }) => !this.oracle.holds(literal, draft.value));
    const cost = ({ literal, options }: Disjunction): number =>
      options.length / (1 + (this.#deadEnds.get(literal) ?? 0));
    const choice = failed.reduce((best, each) => (best && cost(best) <= cost(each) ? best : each), failed[0]);
    if (!choice) return "unknown";
    let failure: Outcome = "empty";
    for (const option of choice.options) {
      const outcome = this.#with(option);
      if (typeof outcome === "object") return outcome;
      if (outcome === "unknown") failure = outcome;
      // More atoms will hardly yield a value where fewer did not, and the proof has just failed.
      if (outcome === "unknown" && draft === "unknown") break;
    }
    if (failure === "empty") this.#deadEnds.set(choice.literal, (this.#deadEnds.get(choice.literal) ?? 0) + 1);
    return failure;
  }

  /** False when that contradicts what is assumed. */
  #assume(literals: readonly Literal[]): boolean {
    const waiting = literals.toReversed();
    for (let literal = waiting.pop(); literal !== undefined; literal = waiting.pop()) {
      const truth = this.#truth(literal, 0);
      if (truth === false) return false;
      if (truth) continue;
      this.#assumed.add(literal);
      this.#trail.push(literal);
      const term = this.oracle.terms.at(literal);
      if (term.kind === "all" && literal > 0) for (const part of term.parts.toReversed()) waiting.push(part);
      else if (term.kind === "all" || term.kind === "exactly-one") this.#choices.push(literal);
      else this.#addAtom({ literal, term });
    }
    return true;
  }

  #addAtom(atom: Atom): void {
    this.#atoms.push(atom);
    if (atom.term.kind === "member" && !this.#atomsByKey.get(atom.term.key)?.push(atom))
      this.#atomsByKey.set(atom.term.key, [atom]);
  }

  /** A shortcut past the whole object: most options fail on one member, such as a union's tag. */
  #emptiesAMember(added: readonly Atom[]): boolean {
    return added.some(({ term }) => {
      const atoms = (term.kind === "member" && this.#atomsByKey.get(term.key)) || [];
      return (
        atoms.length > 1 &&
        atoms.some(({ literal }) => literal > 0) &&
        this.oracle.solve(atoms.map(childGoal)) === "empty"
      );
    });
  }

  /** Takes every choice that has one option left, and gives the others; nothing when one has none. */
  #openChoices(): Disjunction[] | undefined {
    for (;;) {
      const open: Disjunction[] = [];
      const before = this.#trail.length;
      for (const literal of this.#choices) {
        const options = this.#options(literal);
        if (!options) continue;
        if (options.length > 1) open.push({ literal, options });
        else if (!options[0] || !this.#assume(options[0])) return undefined;
      }
      if (this.#trail.length === before) return open;
    }
  }

  /** Nothing for a choice that is satisfied. */
  #options(literal: Literal): Options | undefined {
    const { kind, parts } = this.oracle.terms.at(literal);
    const undecided: Literal[] = [];
    let met = 0;
    for (const part of parts) {
      const wanted = kind === "all" ? -part : part;
      const truth = this.#truth(wanted, GLANCE);
      if (truth && kind === "all") return undefined;
      if (truth) met++;
      else if (truth === undefined) undecided.push(wanted);
    }
    const any = undecided.map((part) => [part]);
    const none = undecided.map((part) => -part);
    if (kind === "all") return any;
    if (literal > 0) return met === 0 ? any : met > 1 ? [] : none.length > 0 ? [none] : undefined;
    return met === 1 ? any : met > 1 || none.length === 0 ? undefined : [none, ...any];
  }

  #truth(literal: Literal, depth: number): boolean | undefined {
    this.oracle.spend(1);
    if (this.#assumed.has(literal)) return true;
    if (this.#assumed.has(-literal)) return false;
    const { kind, type, parts } = this.oracle.terms.at(literal);
    if (type && type !== this.type) return literal < 0;
    if (kind === "type") return literal > 0;
    if (kind !== "all" || (depth === 0 && parts.length > 0)) return undefined;
    let isSettled = true;
    for (const part of parts) {
      const truth = this.#truth(part, depth - 1);
      if (truth === false) return literal < 0;
      isSettled &&= truth === true;
    }
    return isSettled ? literal > 0 : undefined;
  }
}
