import { statSync } from "node:fs";
import type { Project } from "@schemafit/workspace";
import { type Input, readInput } from "../../../inputs.ts";

function textOf(input: Input): string {
  try {
    // A pipe must keep its content for the check.
    return statSync(input.path).isFile() ? readInput(input).text : "";
  } catch {
    // It names no schema then, and the check says why it cannot be read.
    return "";
  }
}

/** The other local files that decide an input's result: the config, its schema, and what that refers to. */
export function dependenciesOf(input: Input, project: Project): Promise<ReadonlySet<string>> {
  const described = project.describe(input.path);
  const isDecided = described.assigned?.some(({ when }) => when === undefined);
  return project.dependenciesOf({ ...described, text: isDecided ? "" : textOf(input) });
}
