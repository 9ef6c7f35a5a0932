import { pathToFileURL } from "node:url";
import { JobError } from "@schemafit/core/job-error";
import type { ProjectHooks } from "../project-types.ts";
import { readLocalText } from "../schemas/local-text.ts";
import type { Config } from "./config.ts";
import { parseOwnFile } from "./own-file.ts";

export async function loadConfig(path: string, file: string, hooks: ProjectHooks): Promise<Config> {
  const text = hooks.overlay?.(pathToFileURL(path).href) ?? readLocalText(path, file);
  if (text === undefined) throw new JobError(`the config ${file} does not exist`, { rule: "load/config" });
  const document = await parseOwnFile("config", { path, file, text });
  return document.value as Config;
}
