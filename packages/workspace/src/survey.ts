import type { Source } from "@schemafit/core";
import { JobError, syntaxOfName } from "@schemafit/syntax";
import type { FoundFile } from "./files/discover.ts";
import { readTextFile } from "./files/read.ts";
import type { Project } from "./project-types.ts";

const AT_ONCE = 16;
const LARGEST_STREAM = 4 * 2 ** 20;

function sourceOf(project: Project, { path, file, failure }: FoundFile): Source | undefined {
  if (failure) return undefined;
  const known = project.describe(path);
  const isStream = (known.syntax ?? syntaxOfName(path)) === "jsonl";
  try {
    const { text, problem } = readTextFile(path, { name: file, maxSize: isStream ? LARGEST_STREAM : undefined });
    return problem ? undefined : { ...known, text };
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    // A data dump can be any size; its name or the config may still give it a schema.
    return error.details.rule === "load/limit" ? { ...known, syntax: "json", text: "{}" } : undefined;
  }
}

/** Visits the files that can be read, several at once so that their downloads overlap. `check` reports the others. */
export async function survey(
  project: Project,
  files: readonly FoundFile[],
  visit: (source: Source, path: string) => Promise<void>,
): Promise<void> {
  const queue = files.values();
  async function lane(): Promise<void> {
    for (const file of queue) {
      const source = sourceOf(project, file);
      if (source) await visit(source, file.path);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
}
