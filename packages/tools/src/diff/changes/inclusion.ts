import { Evaluation, type SchemaNode } from "@schemafit/core/schema";
import { JobError, type Value } from "@schemafit/syntax";
import { ANYTHING, type Literal } from "../logic/terms.ts";
import type { Outcome } from "../solve/outcome.ts";
import type { Solver } from "../solve/solver.ts";
import type { DroppedKey } from "./dropped-keys.ts";
import type { Goals } from "./goals.ts";
import { type Both, type Edit, otherSide } from "./pair.ts";

const STEPS = { whole: 10_000_000, each: 2_000_000, inAll: 40_000_000, afterThat: 2_000 };

/** Whether one side rejects documents that the other accepts. A value in an outcome is such a document. */
export class InclusionCheck {
  readonly whole: Outcome;

  /** @param documents no others count as witnesses */
  constructor(
    readonly goals: Goals,
    readonly solver: Solver,
    readonly roots: Both<SchemaNode>,
    readonly documents: Literal = ANYTHING,
  ) {
    this.whole = this.#confirmed(solver.decide([goals.at(goals.root), documents], STEPS.whole));
  }

  /** Whether a document that the other side accepts can use a key that this side no longer declares. */
  aboutKey({ goal }: DroppedKey): Outcome {
    if (this.solver.steps > STEPS.inAll) return "unknown";
    const root = this.roots[otherSide(this.goals.side)];
    const outcome = this.#decide(this.#charged(goal), this.goals.semantics.literalOf(root), this.documents);
    return typeof outcome === "string" || unlessUnjudged(() => accepts(root, outcome.value)) ? outcome : "unknown";
  }

  /** Whether it does so because of this edit. */
  about(edit: Edit): Outcome {
    if (this.whole === "empty") return "empty";
    const effects = edit.effects.filter((effect) => this.#decide(this.goals.local(effect)) !== "empty");
    if (!effects[0]) return "empty";
    const nearest = this.#confirmed(this.#decide(this.goals.nearest(effects[0]), this.documents));
    if (typeof nearest === "object" || this.solver.steps > STEPS.inAll)
      return nearest === "empty" ? "unknown" : nearest;
    return this.#confirmed(
      this.#decide(
        this.#charged(() => this.goals.anywhere(effects)),
        this.documents,
      ),
    );
  }

  /** Making the terms of a large goal is work too. */
  #charged(makeGoal: () => Literal): Literal {
    const { list } = this.solver.terms;
    const termsBefore = list.length;
    const goal = makeGoal();
    this.solver.steps += 20 * (list.length - termsBefore);
    return goal;
  }

  #decide(...goal: Literal[]): Outcome {
    return this.solver.decide(goal, this.solver.steps > STEPS.inAll ? STEPS.afterThat : STEPS.each);
  }

  /** The evaluator has the last word on every witness, against the whole schemas. */
  #confirmed(outcome: Outcome): Outcome {
    return typeof outcome === "string" || this.#isWitness(outcome.value) ? outcome : "unknown";
  }

  #isWitness(value: Value): boolean {
    const { side } = this.goals;
    return unlessUnjudged(() => accepts(this.roots[otherSide(side)], value) && !accepts(this.roots[side], value));
  }
}

const accepts = (root: SchemaNode, value: Value): boolean => new Evaluation().accepts(root, value);

/** False when the evaluator cannot give a verdict. */
function unlessUnjudged(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof RangeError || (error instanceof JobError && error.details.rule !== "load/ref-cycle"))
      return false;
    throw error;
  }
}
