import { parseJsonFast } from "@schemafit/syntax";
import { detached } from "./bytes.ts";
import type { Glance } from "./conditions.ts";

/** The members of one object, as they are written. */
export interface Members {
  has(key: string): boolean;
  /** The JSON text of a short scalar; nothing for any other member, and for an absent one. */
  text(key: string): string | undefined;
  hasKeyOutside(keys: ReadonlySet<string>): boolean;
}

type Reply = string | boolean | undefined;
type Question = (members: Members) => Reply;

interface Step<Outcome> {
  question: Question | undefined;
  outcome: Outcome | undefined;
  readonly next: Map<Reply, Step<Outcome>>;
}

/** A key with free values would otherwise grow the tree without end. */
const MOST_STEPS = 2000;

const newStep = <Outcome>(): Step<Outcome> => ({ question: undefined, outcome: undefined, next: new Map() });

/** Remembers the questions that `decide` has asked about objects, so that an object with the same replies is spared it. */
export class DecisionTree<Outcome> {
  readonly #root = newStep<Outcome>();
  #steps = 0;

  constructor(
    private readonly decide: (object: Glance) => Outcome,
    /** For new replies, once the tree is full. */
    private readonly otherwise: () => Outcome,
  ) {}

  outcomeFor(members: Members): Outcome {
    let step: Step<Outcome> | undefined = this.#root;
    while (step?.question !== undefined) step = step.next.get(step.question(members));
    return step?.outcome ?? (this.#steps < MOST_STEPS ? this.#grow(members) : this.otherwise());
  }

  #grow(members: Members): Outcome {
    const asked = new Map<string, readonly [Question, Reply]>();
    const reply = (id: string, question: Question): Reply => {
      if (!asked.has(id)) asked.set(id, [question, question(members)]);
      return asked.get(id)?.[1];
    };
    const outcome = this.decide({
      has: (key) => reply(`has ${key}`, (each) => each.has(key)) === true,
      hasKeyOutside(node) {
        const keys = new Set(Object.keys(node.members("properties")));
        return reply(`outside ${node.id}`, (each) => each.hasKeyOutside(keys)) === true;
      },
      scalar(key) {
        const text = reply(`text ${key}`, (each) => each.text(key));
        return typeof text === "string" ? parseJsonFast(text) : undefined;
      },
    });
    let step = this.#root;
    for (const [question, given] of asked.values()) {
      step.question = question;
      if (!step.next.has(given)) {
        step.next.set(typeof given === "string" ? detached(given) : given, newStep());
        this.#steps++;
      }
      step = step.next.get(given) ?? step;
    }
    step.outcome = outcome;
    return outcome;
  }
}
