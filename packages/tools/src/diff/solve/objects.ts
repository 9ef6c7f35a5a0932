import { type JsonObject, setOwn } from "@schemafit/syntax";
import { ANYTHING, type Literal } from "../logic/terms.ts";
import { type Atom, childGoal, firstFound, MOST_CHILDREN, type Oracle, type Outcome, sizeRange } from "./outcome.ts";

/** Of members: as a rule, all with such a key have such a value; as a demand, one with such a key has. */
interface Pairing {
  readonly keys: Literal;
  readonly values: Literal;
}

interface Member {
  readonly key: string;
  readonly goal: readonly Literal[];
}

type Placed = Member | "empty" | "unknown";

/** The members of an object in the making, each with all that its value must satisfy. */
class Members {
  readonly present = new Map<string, readonly Literal[]>();
  readonly #named = new Map<string, Literal[]>();
  readonly #rules: Pairing[] = [];
  readonly demands: Pairing[] = [];

  constructor(
    atoms: readonly Atom[],
    readonly oracle: Oracle,
  ) {
    const required = new Set<string>();
    for (const { literal, term } of atoms) {
      if (term.kind === "member") {
        const value = childGoal({ literal, term });
        if (!this.#named.get(term.key)?.push(value)) this.#named.set(term.key, [value]);
        if (literal > 0) required.add(term.key);
      } else if (term.kind === "some-member") {
        const [keys = ANYTHING, values = ANYTHING] = term.parts;
        if (literal > 0) this.demands.push({ keys, values });
        else this.#rules.push({ keys, values: -values });
      }
    }
    for (const key of required) this.present.set(key, this.#goalOf(key));
  }

  /** A member for a demand: one that is there, one that an atom names, or else one with a new key. */
  place({ keys, values }: Pairing): Placed {
    const { oracle } = this;
    const known = [...new Set([...this.present.keys(), ...this.#named.keys()])];
    const isNew = (): Literal[] => [oracle.terms.type("string"), keys, -oracle.terms.among(known)];
    return firstFound([...known, undefined], (key): Placed => {
      if (key === undefined) return this.#newMember(isNew(), [values], 0);
      if (!oracle.holds(keys, key)) return "empty";
      const goal = [...this.#goalOf(key), values];
      const outcome = oracle.solve(goal);
      return typeof outcome === "object" ? { key, goal } : outcome;
    });
  }

  #goalOf(key: string): readonly Literal[] {
    const ruled = (): Literal[] =>
      this.#rules.flatMap(({ keys, values }) => (this.oracle.holds(keys, key) ? values : []));
    return this.present.get(key) ?? [...(this.#named.get(key) ?? []), ...ruled()];
  }

  /** Tries each way for a key to fall under the rules from `index` on. */
  #newMember(keyGoal: readonly Literal[], goal: readonly Literal[], index: number): Placed {
    const key = this.oracle.solve(keyGoal);
    const value = key === "empty" ? key : this.oracle.solve(goal);
    if (value === "empty") return value;
    const rule = this.#rules[index];
    if (!rule) return typeof key === "object" && value !== "unknown" ? { key: String(key.value), goal } : "unknown";
    return firstFound([false, true], (applies) =>
      this.#newMember(
        [...keyGoal, applies ? rule.keys : -rule.keys],
        applies ? [...goal, rule.values] : goal,
        index + 1,
      ),
    );
  }
}

/** `empty` only for what no choice of keys could change: the later steps are greedy, and their failure proves nothing. */
export function findObject(atoms: readonly Atom[], oracle: Oracle): Outcome {
  const { least, most } = sizeRange(atoms);
  const members = new Members(atoms, oracle);
  const { present, demands } = members;
  if (Math.max(least, present.size, Math.min(demands.length, 1)) > most) return "empty";
  for (const goal of present.values()) if (oracle.solve(goal) === "empty") return "empty";
  if (demands.some((demand) => members.place(demand) === "empty")) return "empty";
  if (least > MOST_CHILDREN) return "unknown";

  for (const demand of demands) {
    const member = members.place(demand);
    if (typeof member === "string") return "unknown";
    present.set(member.key, member.goal);
  }
  while (present.size < least) {
    oracle.spend(present.size);
    const member = members.place({ keys: -oracle.terms.among([...present.keys()]), values: ANYTHING });
    // Which keys can be there does not depend on the others, so running out of them is a proof.
    if (typeof member === "string") return member;
    present.set(member.key, member.goal);
  }
  const object: JsonObject = {};
  for (const [key, goal] of present) {
    const outcome = oracle.solve(goal);
    if (typeof outcome === "string") return "unknown";
    setOwn(object, key, outcome.value);
  }
  return { value: object };
}
