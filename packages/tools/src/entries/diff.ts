// Comparing two versions of a schema.
export { type Change, DIRECTIONS, type Diff, type Direction, diffSchemas, type Kind } from "../diff/diff.ts";
