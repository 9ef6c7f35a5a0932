export { JobError as SchemafitError } from "@schemafit/syntax";
export { checkText } from "./check-text.ts";
export { compile } from "./compile.ts";
export type * from "./types.ts";
export { validate } from "./validate.ts";
