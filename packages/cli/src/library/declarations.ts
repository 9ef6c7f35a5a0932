// What the package declares, together with types.ts. conformance.ts holds the library to it.
import type {
  CheckResult,
  CheckTextOptions,
  CompileOptions,
  Span,
  ValidateOptions,
  ValidationResult,
  Validator,
} from "./types.ts";

/** Validates a value, with one error for each mistake. Throws a `SchemafitError` when the schema is broken. */
export declare function validate(schema: unknown, value: unknown, options?: ValidateOptions): ValidationResult;

/** Prepares a schema for many values. Throws a `SchemafitError` at once when the schema is broken. */
export declare function compile<T = unknown>(schema: unknown, options?: CompileOptions): Validator<T>;

/** Checks a text as `schemafit check` checks a file: syntax, schema and lint rules, with lines, columns and fixes. */
export declare function checkText(text: string, options: CheckTextOptions): Promise<CheckResult>;

/** The job could not be done, and the message says why. A value that is merely invalid never throws. */
export declare class SchemafitError extends Error {
  constructor(message: string);
  readonly details: {
    /** Such as `load/limit`. */
    readonly rule?: string;
    readonly place?: Span & { readonly file: string; readonly uri: string };
    readonly help?: string;
  };
}
