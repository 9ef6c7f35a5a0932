import { resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { type Project, relativePath } from "@schemafit/workspace";
import type { CheckFlags } from "./flags.ts";

/** The baseline that the flag or else the config names, as seen from the working directory. */
export function baselineOf(flags: CheckFlags, { config, root, settings }: Project): string | undefined {
  const name = flags.baseline ?? (config.baseline && relativePath(settings.cwd, resolve(root, config.baseline)));
  if (!name && flags["update-baseline"]) {
    throw new JobError("--update-baseline needs --baseline FILE", {
      help: 'or name the file under "baseline" in schemafit.json',
    });
  }
  return name;
}
