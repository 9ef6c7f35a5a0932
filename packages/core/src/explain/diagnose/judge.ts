import type { Value } from "@schemafit/syntax";
import { Evaluation, referenceCycle } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Diagnosis, Mistake, Question } from "../mistake.ts";
import { rankBranches } from "../rank/branch-rank.ts";
import { collectMistakes } from "./collect.ts";
import { findMisspeltKeys } from "./misspelt-keys.ts";
import { dropConsequences } from "./root-cause.ts";

function* diagnose(question: Question, run: Evaluation): Diagnosis {
  const collected = yield* collectMistakes(question, run);
  if (collected.mistakes.length === 0) return [];
  const mistakes = yield* findMisspeltKeys(question, collected, run);
  return collected.isConditional && !question.isTrial ? yield* dropConsequences(question, mistakes) : mistakes;
}

const IN_PROGRESS: readonly Mistake[] = [];

/** Turns the evaluator's failures into the fewest mistakes that account for them. Use one for a document. */
export class Judge {
  readonly #answers = new Map<Value, Map<string, readonly Mistake[]>>();

  constructor(readonly run: Evaluation = new Evaluation()) {}

  /** None exactly when the value is valid. Throws `Pending` as the evaluator does. */
  mistakes(schemas: readonly SchemaNode[], value: Value): readonly Mistake[] {
    const stack: { diagnosis: Diagnosis; answers: Map<string, readonly Mistake[]>; key: string }[] = [];
    let answer: readonly Mistake[] = [];
    const ask = (question: Question): void => {
      const answers = this.#answers.get(question.value) ?? new Map<string, readonly Mistake[]>();
      this.#answers.set(question.value, answers);
      const ids = question.schemas.map(({ id }) => id).join();
      const key = question.isTrial ? `${ids} trial` : ids;
      const known = answers.get(ids) ?? answers.get(key);
      if (known === IN_PROGRESS && question.schemas[0]) throw referenceCycle(question.schemas[0]);
      if (known) answer = known;
      else stack.push({ diagnosis: diagnose(question, this.run), answers: answers.set(key, IN_PROGRESS), key });
    };
    try {
      ask({ schemas, value, isTrial: false });
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const step = top.diagnosis.next(answer);
        if (step.done) {
          answer = step.value;
          top.answers.set(top.key, answer);
          stack.pop();
        } else ask(step.value);
      }
      return answer;
    } finally {
      for (const { answers, key } of stack) answers.delete(key);
    }
  }

  /** The branches of a union, the likeliest first; equal scores are a tie. */
  rank(branches: readonly SchemaNode[], union: SchemaNode, value: Value): ReturnType<typeof rankBranches> {
    const judged = branches.map((schema) => ({ schema, mistakes: this.mistakes([schema], value) }));
    return rankBranches(judged, union, value);
  }
}
