// Generating types from a schema.
export { generateTypes } from "../types/generate.ts";
