import { Opaque } from "@schemafit/syntax";
import { Evaluation } from "../src/evaluate/evaluation.ts";
import { GivenSchemas } from "../src/load/given-schemas.ts";
import { DIALECTS } from "../src/schema/dialect.ts";

/** A value that is not judged, as under a YAML tag. */
export const TAGGED = new Opaque("!Ref", "x");

export const rootOf = (schema, options = {}) => new GivenSchemas(options).fromValue(schema).root;

export const inDraft = (name, schema) => ({ $schema: DIALECTS[name].metaSchema, ...schema });

export const pointersOf = (nodes) => nodes.map(({ site }) => site.pointer);

/** A failure on one line: its keyword, its kind and its details, with subschemas as pointers. */
function spell({ keyword, kind, schema: _, subschema, branches, ...details }) {
  const places = pointersOf([subschema ?? [], branches ?? []].flat());
  return [keyword, kind, ...Object.values(details), ...places].filter((part) => part !== undefined).join(" ");
}

/** Why the schema rejects the value. The verdict takes another path through each check, and must agree. */
export function failuresOf(schema, value, options = {}) {
  const root = rootOf(schema, options);
  const failures = new Evaluation().failures(root, value).map(spell);
  const isValid = new Evaluation().accepts(root, value);
  if (isValid !== (failures.length === 0))
    throw new Error(`the verdict is ${isValid}, but the failures are [${failures}]`);
  return failures;
}

export const accepts = (schema, value, options = {}) => failuresOf(schema, value, options).length === 0;

export const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);
