// The entry point `schemafit/validate`: validation alone, small enough for a page, and with no generated code.
import type { CompileOptions, Validator } from "./types.ts";
import { createValidator } from "./validator.ts";

export { JobError as SchemafitError } from "@schemafit/syntax";
export { validate } from "./validate.ts";

export function compile<T = unknown>(schema: unknown, options: CompileOptions = {}): Validator<T> {
  return createValidator(schema, options);
}
