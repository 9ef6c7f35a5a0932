import type { Schema } from "@schemafit/core/schema";
import { equal, fromJavaScript, jsonFromJavaScript, type Value } from "@schemafit/syntax";
import { judge } from "./judge.ts";
import { assertOptions, VALIDATE_RULES } from "./options.ts";
import { prepare } from "./prepare.ts";
import type { ValidateOptions, ValidationResult } from "./types.ts";

const prepared = new WeakMap<object, { readonly input: Value; readonly schema: Schema }>();

/** The same schema object is prepared once, for as long as it and the options stay the same. */
function schemaFor(given: unknown, options: ValidateOptions): Schema {
  const { schemas = {}, customFormats, ...plain } = options;
  const [root, others] = [fromJavaScript(given, "the schema"), fromJavaScript(schemas, "the schemas option")];
  // Functions cannot be compared.
  if (customFormats || typeof given !== "object" || given === null) return prepare(root, others, options);
  const input = [root, others, fromJavaScript(plain, "the options")];
  const known = prepared.get(given);
  if (known && equal(known.input, input)) return known.schema;
  const schema = prepare(root, others, options);
  prepared.set(given, { input, schema });
  return schema;
}

/** Validates a value, with one error for each mistake. Throws a `SchemafitError` when the schema is broken. */
export function validate(schema: unknown, value: unknown, options: ValidateOptions = {}): ValidationResult {
  assertOptions(options, VALIDATE_RULES);
  return judge(schemaFor(schema, options).root, jsonFromJavaScript(value, "the value"));
}
