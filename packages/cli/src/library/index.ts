export { JobError as SchemafitError } from "@schemafit/syntax/model/job-error";
export { checkText } from "./check-text.ts";
export type * from "./types.ts";
export { validate } from "./validate.ts";
