import { Evaluation, everyCheckOf, reachFrom, type SchemaNode } from "@schemafit/core/schema";
import { fromJavaScript, JobError, jsonFromJavaScript, type Value } from "@schemafit/syntax";
import { judge } from "./judge.ts";
import { assertOptions, COMPILE_RULES } from "./options.ts";
import { prepare } from "./prepare.ts";
import type { CompileOptions, StandardResult, ValidationResult, Validator } from "./types.ts";

/** Gives a quick test that may only accept; after false, the evaluator decides. */
type Accelerate = (root: SchemaNode, assumeJson: boolean) => ((value: unknown) => boolean) | undefined;

function asJson(value: unknown): Value | JobError {
  try {
    return jsonFromJavaScript(value, "the value");
  } catch (error) {
    if (error instanceof JobError) return error;
    throw error;
  }
}

export function createValidator<T>(schema: unknown, options: CompileOptions, accelerate?: Accelerate): Validator<T> {
  assertOptions(options, COMPILE_RULES);
  const others = fromJavaScript(options.schemas ?? {}, "the schemas option");
  const { root } = prepare(fromJavaScript(schema, "the schema"), others, options);
  // Evaluation is lazy, so a broken reference or pattern would otherwise wait for the first value that reaches it.
  for (const node of reachFrom(root)) everyCheckOf(node);
  const accepts = accelerate?.(root, options.assumeJson === true) ?? ((): boolean => false);

  function isValid(value: unknown): boolean {
    const json = asJson(value);
    return !(json instanceof JobError) && new Evaluation().accepts(root, json);
  }

  function standard(value: unknown): StandardResult<T> {
    if (accepts(value)) return { value: value as T };
    const json = asJson(value);
    if (json instanceof JobError) return { issues: [{ message: json.message }] };
    const { valid, errors } = judge(root, json);
    return valid ? { value: value as T } : { issues: errors };
  }

  return {
    is: (value): value is T => accepts(value) || isValid(value),
    validate: (value): ValidationResult =>
      accepts(value) ? { valid: true, errors: [] } : judge(root, jsonFromJavaScript(value, "the value")),
    "~standard": { version: 1, vendor: "schemafit", validate: standard },
  };
}
