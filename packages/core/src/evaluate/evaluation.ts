import type { JobError, Value } from "@schemafit/syntax";
import type { SchemaNode } from "../schema/node.ts";
import { Pending, settled } from "../schema/pending.ts";
import type { Fact, Failure } from "./failure.ts";
import type { Evaluator, Seen } from "./keyword.ts";
import { programFor } from "./program.ts";

interface Verdict {
  readonly valid: boolean;
  readonly guessed: boolean;
  readonly seen?: Seen;
}

/** A reference too deep for the call stack: it is judged first, from an empty stack, and remembered. */
class Deferred {
  constructor(
    readonly from: SchemaNode,
    readonly target: SchemaNode,
    readonly value: Value,
    readonly needsSeen: boolean,
  ) {}
}

const REFERENCES_ON_THE_STACK = 200;
/** Remembering only costly verdicts keeps recursive unions polynomial, and costs ordinary records nothing. */
const STEPS_WORTH_REMEMBERING = 256;

export function referenceCycle(at: SchemaNode): JobError {
  const message = "this reference leads back to itself without moving on to a part of the value, so it never ends";
  return at.broken(at.get("$ref") === undefined ? undefined : "$ref", message, "load/ref-cycle");
}

/** Judges values. It remembers verdicts by identity, so use one for a document and change no value meanwhile. */
export class Evaluation implements Evaluator {
  /** Counts the unjudged values (YAML tags) met so far. A pass that met one might as well have been a failure. */
  guesses = 0;
  #steps = 0;
  #depth = 0;
  #memory: Map<SchemaNode, Map<Value, Verdict>> | undefined;
  #loads: Promise<unknown>[] | undefined;

  /** Throws `Pending` when the value reaches documents that are not loaded, and a `JobError` for a broken schema. */
  accepts(node: SchemaNode, value: Value): boolean {
    return this.#fromTheTop(() => this.apply(node, value));
  }

  /** Why `node`'s own keywords reject the value; none when it is valid. */
  failures(node: SchemaNode, value: Value): Failure[] {
    return this.#fromTheTop(() => {
      const program = programFor(node, value);
      const seen: Seen | undefined = program?.needsSeen ? new Set() : undefined;
      return (program?.checks ?? []).flatMap((check, index) => {
        const facts: Fact[] = [];
        check(value, this, seen, facts);
        return facts.map((fact) => ({ ...fact, schema: node, keyword: program?.keywords[index] ?? "" }));
      });
    });
  }

  /** For keywords: judges a value by a subschema, adding what that judged to `seen`. */
  apply(node: SchemaNode, value: Value, seen?: Seen): boolean {
    const program = programFor(node, value);
    if (!program) {
      this.guesses++;
      return true;
    }
    this.#steps++;
    const own: Seen | undefined = program.needsSeen ? new Set() : seen;
    // Indexes, not iterators: a hook's one file is over before V8 has optimised their allocations away.
    const { checks } = program;
    for (let at = 0; at < checks.length; at++) if (!checks[at]?.(value, this, own)) return false;
    if (own !== seen) addAll(seen, own);
    return true;
  }

  /** Like `apply`, for a subschema that may fail without failing its parent: only a pass adds to `seen`. */
  attempt(node: SchemaNode, value: Value, seen?: Seen): boolean {
    const own: Seen | undefined = seen && new Set();
    const valid = this.apply(node, value, own);
    if (valid) addAll(seen, own);
    return valid;
  }

  /** Like `apply`, across a reference: the only way that work can repeat or go on for ever. */
  follow(from: SchemaNode, target: SchemaNode, value: Value, seen?: Seen, mustRemember = false): boolean {
    const known = this.#memory?.get(target)?.get(value);
    if (known && (known.seen || !seen)) {
      if (known.guessed) this.guesses++;
      addAll(seen, known.seen);
      return known.valid;
    }
    if (++this.#depth > REFERENCES_ON_THE_STACK) throw new Deferred(from, target, value, seen !== undefined);
    const steps = this.#steps;
    const guesses = this.guesses;
    const own: Seen | undefined = seen && new Set();
    const valid = this.apply(target, value, own);
    this.#depth--;
    addAll(seen, own);
    if (mustRemember || this.#steps - steps > STEPS_WORTH_REMEMBERING) {
      this.#memory ??= new Map();
      const verdicts = this.#memory.get(target) ?? new Map<Value, Verdict>();
      this.#memory.set(target, verdicts.set(value, { valid, guessed: this.guesses > guesses, seen: own }));
    }
    return valid;
  }

  /** Notes a document that is still loading. The run goes on, to find the others that can load meanwhile. */
  waitFor({ loads }: Pending): void {
    this.#loads = [...new Set([...(this.#loads ?? []), ...loads])];
  }

  #fromTheTop<T>(work: () => T): T {
    let result: T | undefined;
    try {
      result = this.#withDeferrals(work);
    } catch (error) {
      // With a document missing, the run may have strayed into a part that the value never reaches.
      if (!this.#loads) throw error;
    }
    if (!this.#loads) return result as T;
    const pending = new Pending(this.#loads);
    this.#loads = undefined;
    this.#memory = undefined;
    throw pending;
  }

  #withDeferrals<T>(work: () => T): T {
    const waiting: Deferred[] = [];
    for (;;) {
      this.#depth = 0;
      try {
        const next = waiting.at(-1);
        if (!next) return work();
        this.follow(next.from, next.target, next.value, next.needsSeen ? new Set() : undefined, true);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Deferred)) throw error;
        const isSame = ({ target, value }: Deferred): boolean =>
          target === error.target && Object.is(value, error.value);
        if (waiting.some(isSame)) throw referenceCycle(error.from);
        waiting.push(error);
      }
    }
  }
}

/** The verdict on one value, once the documents that it reaches have loaded. */
export const isValid = (node: SchemaNode, value: Value): Promise<boolean> =>
  settled(() => new Evaluation().accepts(node, value));

function addAll(to: Seen | undefined, from: Seen | undefined): void {
  if (to && from) for (const step of from) to.add(step);
}
