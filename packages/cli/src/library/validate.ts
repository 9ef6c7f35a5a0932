import { DIALECT_NAMES } from "@schemafit/core";
import { Judge, metaSchemaError, ruleOf, schemaLocationOf, settingFor, wordsFor } from "@schemafit/core/explain";
import { Evaluation, resolveUri, type Schema, SchemaLoader, splitFragment } from "@schemafit/core/schema";
import { equal, fromJavaScript, isObject, JobError, own, toPointer, type Value } from "@schemafit/syntax";
import type { SchemaOptions, ValidateOptions, ValidationResult } from "./types.ts";

const ROOT_URI = "schemafit:/";
const prepared = new WeakMap<object, { readonly input: Value; readonly schema: Schema }>();

export function assertKnownDialect({ dialect }: SchemaOptions): void {
  if (dialect === undefined || DIALECT_NAMES.includes(dialect)) return;
  throw new JobError(`dialect must be one of ${DIALECT_NAMES.join(", ")}, not ${JSON.stringify(dialect)}`);
}

function prepare(root: Value, others: Value, options: SchemaOptions): Schema {
  assertKnownDialect(options);
  const loader = new SchemaLoader(undefined, options);
  const given = Object.entries(isObject(others) ? others : {}).map(([name, value]) =>
    loader.add(resolveUri(splitFragment(name)[0], ROOT_URI) ?? name, value, name),
  );
  const schema = loader.fromValue(root, { uri: ROOT_URI, name: "" });
  for (const document of [schema.document, ...given]) {
    const metaSchema = loader.opened(document.root.dialect.metaSchema);
    if (!new Evaluation().accepts(metaSchema.root, document.file.value)) throw metaSchemaError(metaSchema, document);
  }
  return schema;
}

/** The same schema object is prepared once, for as long as it and the options stay the same. */
function schemaFor(given: unknown, options: ValidateOptions): Schema {
  const input = [fromJavaScript(given, "the schema"), fromJavaScript(options, "the options")] as const;
  const key = typeof given === "object" && given !== null ? given : {};
  const known = prepared.get(key);
  if (known && equal(known.input, [...input])) return known.schema;
  const schema = prepare(input[0], own(input[1], "schemas") ?? {}, options);
  prepared.set(key, { input: [...input], schema });
  return schema;
}

/** Validates a value, with one error for each mistake. Throws a `SchemafitError` when the schema is broken. */
export function validate(schema: unknown, value: unknown, options: ValidateOptions = {}): ValidationResult {
  const { root } = schemaFor(schema, options);
  const data = fromJavaScript(value, "the value");
  const run = new Evaluation();
  if (run.accepts(root, data)) return { valid: true, errors: [] };
  const setting = settingFor(root);
  const errors = new Judge(run).mistakes([root], data).map((mistake) => {
    const { message, help } = wordsFor(mistake, setting);
    const place = { pointer: toPointer(mistake.path), schemaLocation: schemaLocationOf(mistake) };
    return { rule: ruleOf(mistake), message, ...place, ...(help && { help }) };
  });
  return { valid: false, errors };
}
