export { JobError as SchemafitError } from "@schemafit/syntax";
export { checkText } from "./check-text.ts";
export type * from "./types.ts";
export { validate } from "./validate.ts";
