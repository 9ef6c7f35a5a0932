import { resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { findProjectRoot } from "../project-root.ts";
import { leadsOut } from "./links.ts";
import { writeAtomically } from "./write.ts";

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
