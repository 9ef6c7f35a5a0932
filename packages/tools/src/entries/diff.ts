// Comparing two versions of a schema.
export {
  type Change,
  DIRECTIONS,
  type Diff,
  type DiffOptions,
  type Direction,
  diffSchemas,
  type Verdict,
} from "../diff/diff.ts";
export { diffSchemaSets, isLibrary, isSchemaDocument, type SchemaSet } from "../diff/schema-sets.ts";
