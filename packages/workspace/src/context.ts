import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Config } from "./config/config.ts";
import { CONFIG_NAME } from "./names.ts";
import { relativePath } from "./paths.ts";
import { findLockFolder, findProjectRoot } from "./project-root.ts";
import type { ProjectHooks, ProjectSettings } from "./project-types.ts";
import { refuseLinkOut, refuseOutsidePaths } from "./untrusted.ts";

/** All that the parts of a project share. */
export interface Context {
  readonly settings: ProjectSettings;
  readonly config: Config;
  readonly configPath?: string;
  /** See `Project`. */
  readonly root: string;
  readonly projectRoot: string;
  readonly lockFolder: string;
  readonly overlay?: ProjectHooks["overlay"];
  /** Tells the user, once for each topic; a message is its own topic by default. */
  notice(message: string, topic?: string): void;
}

/** The nearest `name` in `folder` or above it. */
export function findUp(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}

export async function openContext(settings: ProjectSettings, hooks: ProjectHooks): Promise<Context> {
  const { cwd } = settings;
  const nearest = (name: string): string | undefined => (settings.noConfig ? undefined : findUp(cwd, name));
  const configPath = settings.config ? resolve(cwd, settings.config) : nearest(CONFIG_NAME);
  // A config that comes through a pipe has no folder of its own.
  const configFolder = configPath && !/^\/(dev|proc)\/(?!shm\/)/.test(configPath) ? dirname(configPath) : undefined;
  const projectRoot = findProjectRoot(settings.workspaceFolder ?? cwd);
  if (settings.untrusted && configPath) refuseLinkOut(configPath, projectRoot, cwd);
  const told = new Set<string>();
  const context: Context = {
    settings,
    configPath,
    root: configFolder ?? cwd,
    projectRoot,
    lockFolder: findLockFolder(settings, projectRoot, configFolder),
    config: configPath
      ? await (await import("./config/load-config.ts")).loadConfig(configPath, relativePath(cwd, configPath), hooks)
      : {},
    overlay: hooks.overlay?.bind(hooks),
    notice(message, topic = message) {
      if (!told.has(topic)) hooks.notice?.(message, topic);
      told.add(topic);
    },
  };
  refuseOutsidePaths(context);
  return context;
}
