import { JobError } from "@schemafit/syntax";
import type { SchemaLoader } from "../../load/loader.ts";

/**
 * Nobody asked for a catalog's schema, so its absence is no failure of the job; unless the user pinned it, or wants
 * no file left unchecked for that reason. A flaw in it is never the user's to mend.
 */
export function isExcusable({ details: { rule } }: JobError, schemas?: SchemaLoader): boolean {
  if (rule === "load/limit" || rule === "load/lock") return false;
  return !schemas?.options.failOnUnavailable || rule === "load/invalid-schema";
}

/** The error for something that nobody named and that cannot be had, with the cure. */
export function withWayOut(error: JobError): JobError {
  if (!isExcusable(error)) return error;
  const help = "run `schemafit vendor` once with the network, and commit what it writes; no run needs the network then";
  return new JobError(error.message, { ...error.details, help });
}

/** Tells the user that a catalog's schema is of no use, and gives the note for the file. */
export function unusable(subject: string, { message }: JobError, schemas: SchemaLoader): string {
  schemas.host?.notice?.(`some files are left unchecked for want of a catalog's schema: ${message}`, "unusable");
  return `${subject} cannot be used: ${message}`;
}
