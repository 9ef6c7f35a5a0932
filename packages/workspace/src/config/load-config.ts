import { pathToFileURL } from "node:url";
import { unknownRule } from "@schemafit/core";
import { placeIn } from "@schemafit/core/schema";
import { JobError, locate } from "@schemafit/syntax";
import { readLocalText } from "../files/local-text.ts";
import type { ProjectHooks } from "../project-types.ts";
import type { Config } from "./config.ts";
import { parseOwnFile } from "./own-file.ts";

export async function loadConfig(path: string, file: string, hooks: ProjectHooks): Promise<Config> {
  const uri = pathToFileURL(path).href;
  const text = hooks.overlay?.(uri) ?? readLocalText(path, file);
  if (text === undefined) throw new JobError(`the config ${file} does not exist`, { rule: "load/config" });
  const document = await parseOwnFile("config", { path, file, text });
  const config = document.value as Config;
  for (const rule of Object.keys(config.rules ?? {})) {
    const message = unknownRule(rule);
    if (!message) continue;
    const { node, member } = locate(document.tree(), ["rules", rule]);
    throw new JobError(message, {
      rule: "load/config",
      place: placeIn({ uri, name: file }, text, member?.keyRange ?? node),
    });
  }
  return config;
}
