import { type Diagnostic, withoutSchemaKey } from "@schemafit/core";
import { quote } from "@schemafit/core/explain";
import { Evaluation, settled } from "@schemafit/core/schema";
import type { Value } from "@schemafit/syntax";
import type { Coverage } from "./coverage.ts";
import type { Example, TestGroup } from "./example.ts";
import { errorsIn } from "./mistakes.ts";
import { ownExamples } from "./own-examples.ts";
import { subjectsOf } from "./subjects.ts";

/** Placed at the example's document. */
export interface TestResult {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly name: string;
  readonly schema: string;
  readonly expected: "valid" | "invalid";
  readonly passed: boolean;
  /** For a failure: what went wrong, and the errors that the schema gave. */
  readonly message?: string;
  readonly diagnostics?: readonly Diagnostic[];
}

type Failure = Pick<TestResult, "message" | "diagnostics">;

function judgedValue({ against, document: { value }, isLikeAFile }: Example): Value {
  return isLikeAFile && !new Evaluation().accepts(against, value) ? withoutSchemaKey(against.schema, value) : value;
}

function failureOf(example: Example, value: Value): Failure | undefined {
  const { text, document, against, valid, rule, pointer } = example;
  if (new Evaluation().accepts(against, value))
    return valid ? undefined : { message: "must be invalid, but the schema accepts it", diagnostics: [] };
  if (!valid && rule === undefined && pointer === undefined) return undefined;
  const diagnostics = errorsIn(text, document, against, value);
  if (valid) return { message: "must be valid, but the schema rejects it", diagnostics };
  if (diagnostics.some((each) => (rule ?? each.rule) === each.rule && (pointer ?? each.pointer) === each.pointer))
    return undefined;
  const wanted = [rule && `for ${rule}`, pointer !== undefined && `at ${quote(pointer)}`].filter(Boolean).join(" ");
  return { message: `must be rejected ${wanted}, but is rejected only for other reasons`, diagnostics };
}

/** Runs groups of examples. A schema's own examples are run once, however many groups ask for them. */
export class TestRun {
  readonly results: TestResult[] = [];
  readonly #ownExamplesRun = new Set<string>();

  constructor(readonly coverage?: Coverage) {}

  /** Gives the number of tests that the group has. Rejects with a `JobError` for a broken schema. */
  async run({ schema, examples, withOwnExamples }: TestGroup): Promise<number> {
    const subjects = withOwnExamples || this.coverage ? await subjectsOf(schema) : [];
    this.coverage?.include(subjects);
    for (const example of examples) await this.#runExample(example);
    const own = withOwnExamples ? await ownExamples(subjects) : [];
    for (const example of own) {
      const key = `${example.document.start} ${example.name} ${example.text.uri}`;
      if (!this.#ownExamplesRun.has(key)) await this.#runExample(example);
      this.#ownExamplesRun.add(key);
    }
    return examples.length + own.length;
  }

  async #runExample(example: Example): Promise<void> {
    const { name, text, document, against, valid } = example;
    const value = await settled(() => judgedValue(example));
    const failure = await settled(() => failureOf(example, value));
    await this.coverage?.record(against, value);
    const { line, column } = text.lines.span(document.tree());
    const expected = valid ? "valid" : "invalid";
    this.results.push({
      file: text.file,
      line,
      column,
      name,
      schema: against.schema.name,
      expected,
      passed: !failure,
      ...failure,
    });
  }
}
