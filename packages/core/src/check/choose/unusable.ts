import type { JobError } from "@schemafit/syntax";
import type { SchemaLoader } from "../../load/loader.ts";

/** Nobody asked for a catalog's schema, so its absence is no failure of the job; unless the user pinned it. */
export const isExcusable = ({ details: { rule } }: JobError): boolean => rule !== "load/limit" && rule !== "load/lock";

/** Tells the user that a catalog's schema is of no use, and gives the note for the file. */
export function unusable(subject: string, { message }: JobError, schemas: SchemaLoader): string {
  schemas.host?.notice?.(`some files are left unchecked for want of a catalog's schema: ${message}`, "unusable");
  return `${subject} cannot be used: ${message}`;
}
