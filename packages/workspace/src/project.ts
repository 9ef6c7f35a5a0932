import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createChecker } from "@schemafit/core/check/checker";
import type { Assignment, CheckOptions } from "@schemafit/core/check/options";
import { addressOf } from "./address.ts";
import type { Config } from "./config/config.ts";
import type { FileRules } from "./config/file-rules.ts";
import { CONFIG_NAME, ownSchemaUri } from "./names.ts";
import { findUp, relativePath } from "./paths.ts";
import type { Project, ProjectHooks, ProjectSettings } from "./project-types.ts";
import { createHost } from "./schemas/host.ts";

function checkOptions(settings: ProjectSettings, config: Config): CheckOptions {
  return {
    dialect: settings.dialect ?? config.dialect,
    formats: settings.formats ?? config.formats,
    rules: { ...config.rules, ...settings.rules },
    strict: settings.strict ?? config.strict,
    requireSchema: settings.requireSchema ?? config.requireSchema,
    asSchema: settings.asSchema,
    excerpts: settings.excerpts,
  };
}

/** Reads the config, if there is one. Throws a `JobError` when it cannot be used. */
export async function openProject(settings: ProjectSettings, hooks: ProjectHooks = {}): Promise<Project> {
  const { cwd } = settings;
  const configPath = settings.config ? resolve(cwd, settings.config) : findUp(cwd, CONFIG_NAME);
  const root = configPath ? dirname(configPath) : cwd;
  let config: Config = {};
  let rules: FileRules | undefined;
  if (configPath) {
    const file = relativePath(cwd, configPath);
    config = await (await import("./config/load-config.ts")).loadConfig(configPath, file, hooks);
    const addresses = (written: string): string => addressOf(written, root);
    rules = await (await import("./config/file-rules.ts")).createFileRules(config, { root, file, addresses });
  }
  const host = createHost({ settings, config, root, hooks });
  const forAll: Assignment[] = settings.schema ? [{ uri: addressOf(settings.schema, cwd), reason: "--schema" }] : [];

  return {
    settings,
    root,
    configPath,
    host,
    checker: createChecker(host, checkOptions(settings, config)),
    isIgnored: (path) => rules?.isIgnored(path) ?? false,
    isListed: (path) => rules?.isListed(path) ?? false,
    describe(path) {
      const isConfig = path === configPath || basename(path) === CONFIG_NAME;
      const listed = isConfig
        ? { syntax: "jsonc" as const, assigned: [{ uri: ownSchemaUri("config"), reason: "built in" }] }
        : rules?.settingsOf(path);
      return {
        uri: pathToFileURL(path).href,
        file: relativePath(cwd, path),
        syntax: settings.syntax ?? listed?.syntax,
        assigned: settings.schema ? forAll : listed?.assigned,
      };
    },
    async close() {},
  };
}
