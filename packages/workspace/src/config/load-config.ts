import { pathToFileURL } from "node:url";
import { unknownRule } from "@schemafit/core";
import { placeIn } from "@schemafit/core/schema";
import { JobError, locate, type Path } from "@schemafit/syntax";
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
  const refuse = (message: string, steps: Path): never => {
    const { node, member } = locate(document.tree(), steps);
    throw new JobError(message, {
      rule: "load/config",
      place: placeIn({ uri, name: file }, text, member?.keyRange ?? node),
    });
  };
  const checkIds = (levels: Config["rules"], ...steps: Path): void => {
    for (const rule in levels) {
      const message = unknownRule(rule);
      if (message) refuse(message, [...steps, "rules", rule]);
    }
  };
  checkIds(config.rules);
  config.schemas?.forEach(({ rules, when }, index) => {
    if (rules && when)
      refuse('"rules" hold for whole files, so they need an entry without "when"', ["schemas", index, "rules"]);
    checkIds(rules, "schemas", index);
  });
  return config;
}
