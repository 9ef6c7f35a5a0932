import { statSync } from "node:fs";
import { JobError } from "@schemafit/core/job-error";
import type { Project } from "@schemafit/workspace/project-types";
import { type Input, readInput } from "../../inputs.ts";

/** A file that cannot be read names no schema of its own, and a pipe must keep its content for the check. */
function textOf(input: Input): string {
  try {
    return input.failure || !statSync(input.path, { throwIfNoEntry: false })?.isFile() ? "" : readInput(input).text;
  } catch (error) {
    if (error instanceof JobError) return "";
    throw error;
  }
}

/** The other local files that decide an input's result: the config, its schema, and what that refers to. */
export function dependenciesOf(input: Input, project: Project): Promise<ReadonlySet<string>> {
  return project.dependenciesOf({ ...project.describe(input.path), text: textOf(input) });
}
