import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { isInside, isProjectFile } from "../paths.ts";
import { findProjectRoot } from "../project-root.ts";
import { codeOf } from "./failure.ts";
import { targetOf, writeAtomically } from "./write.ts";

/** The path as it reads from the project's real root, should it reach the project by way of a link. */
function respelt(path: string, realRoot: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  const parent = respelt(folder, realRoot);
  return isInside(realRoot, parent) ? join(parent, basename(path)) : targetOf(path);
}

function leadsOut(path: string, projectRoot: string): boolean {
  try {
    const realRoot = realpathSync.native(projectRoot);
    return isProjectFile(realRoot, respelt(path, realRoot)) && !isProjectFile(realRoot, targetOf(path));
  } catch (error) {
    // The write fails for the same reason, and says why.
    if (codeOf(error) === undefined) throw error;
    return false;
  }
}

/**
 * Writes a file that a flag or the config names, such as a report. A link that came with a checkout must not choose
 * what is overwritten, so a path in the project has to stay there. Throws a `JobError`.
 */
export function writeOutputFile(name: string, content: string | Uint8Array, cwd = process.cwd()): void {
  const path = resolve(cwd, name);
  if (leadsOut(path, findProjectRoot(cwd))) {
    throw new JobError(`cannot write ${name}: a symbolic link leads out of the project, or into .git`, {
      rule: "load/unwritable",
      help: "if that is intended, give the path that the link leads to",
    });
  }
  writeAtomically(path, content, { name });
}
