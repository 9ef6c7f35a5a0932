import { join, resolve } from "node:path";
import { LOCK_NAME, type Project } from "@schemafit/workspace";
import { changesSince } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import { dependenciesOf } from "./dependencies.ts";

/** The inputs whose result may differ from that at `ref`. What Git cannot know, such as standard input, stays in. */
export async function changedInputs(
  inputs: readonly Input[],
  ref: string,
  project: Project,
  baseline?: string,
): Promise<Input[]> {
  const { hasChanged, isTracked } = changesSince(ref, project.settings.cwd);
  // A lock file that was deleted is no longer at `lockFolder`.
  const locks = [project.lockFolder, project.root, project.projectRoot].map((folder) => join(folder, LOCK_NAME));
  if ([...locks, ...(baseline === undefined ? [] : [resolve(baseline)])].some(hasChanged)) return [...inputs];
  const known = new Map<string, boolean>();
  const isChangedDependency = (path: string): boolean => {
    if (!known.has(path)) known.set(path, hasChanged(path));
    return known.get(path) === true;
  };
  const chosen: Input[] = [];
  for (const input of inputs) {
    const isNew = input.isStdin || input.failure || !isTracked(input.path) || hasChanged(input.path);
    if (isNew || [...(await dependenciesOf(input, project))].some(isChangedDependency)) chosen.push(input);
  }
  return chosen;
}
