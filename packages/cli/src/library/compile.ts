import { compileAcceptor } from "@schemafit/core/schema";
import type { CompileOptions, Validator } from "./types.ts";
import { createValidator } from "./validator.ts";

/** A page's content security policy, or a flag of Node, may forbid it. */
function mayGenerateCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

/** Prepares a schema for many values. Throws a `SchemafitError` at once when the schema is broken. */
export function compile<T = unknown>(schema: unknown, options: CompileOptions = {}): Validator<T> {
  return createValidator(schema, options, (root, isPlain) => {
    if (!mayGenerateCode()) return undefined;
    return compileAcceptor(root, { isPlain }) as (value: unknown) => boolean;
  });
}
