import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Schema } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { openProject, type Project } from "@schemafit/workspace";
import { readTextFile } from "@schemafit/workspace/files";
import { notice } from "./output.ts";
import { type ProjectFlags, settingsFromFlags } from "./project-flags.ts";

/** Standard input counts as a file in the working directory, where its relative references lead. */
const pipedAddress = (): string => pathToFileURL(resolve("<stdin>")).href;

function pipedText(): string {
  const { text, problem } = readTextFile(0, { name: "standard input" });
  if (problem) throw new JobError(`standard input: ${problem.message}`);
  return text;
}

/** The project of a command whose arguments are schemas: paths, addresses, catalog names, or `-`. */
export function openProjectFor(schemas: readonly string[], flags: ProjectFlags): Promise<Project> {
  const addresses = schemas.filter((typed) => typed !== "-");
  if (schemas.length - addresses.length > 1) throw new JobError("only one schema can come from standard input");
  const piped = schemas.includes("-") ? pipedText() : undefined;
  return openProject(
    { ...settingsFromFlags(flags), addresses },
    { notice, overlay: (uri) => (uri === pipedAddress() ? piped : undefined) },
  );
}

/** One of the schemas that `openProjectFor` was given. */
export async function openSchema(typed: string, project: Project): Promise<Schema> {
  return project.checker.schemas.open(typed === "-" ? pipedAddress() : await project.resolveSchema(typed), "user");
}
