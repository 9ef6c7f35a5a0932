import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { LOCK_NAME } from "./names.ts";
import { isInside } from "./paths.ts";
import type { ProjectSettings } from "./project-types.ts";

/** The nearest folder that holds `name`, from `folder` up to `top` or to the root of the disk. */
function nearestWith(name: string, folder: string, top?: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return folder === top || dirname(folder) === folder ? undefined : nearestWith(name, dirname(folder), top);
}

/** The root of the Git repository that holds `folder`. */
export const repositoryOf = (folder: string): string | undefined => nearestWith(".git", folder);

/** "The project", wherever that word is used: the root of the repository, or else the working directory. */
export const findProjectRoot = (cwd: string): string => repositoryOf(cwd) ?? cwd;

/**
 * The folder that holds the lock file and the vendored schemas, or is to hold them. A lock file beside the config
 * comes first, then the nearest one in the project.
 */
export function findLockFolder(settings: ProjectSettings, projectRoot: string, configFolder?: string): string {
  const { cwd } = settings;
  if (settings.noConfig) return cwd;
  if (configFolder && existsSync(join(configFolder, LOCK_NAME))) return configFolder;
  const besideFoundConfig = settings.config ? undefined : configFolder;
  // `vendor` under a nested config sees only a part of the project, and would drop the other pins of an outer lock file.
  if (settings.pins && besideFoundConfig && isInside(projectRoot, besideFoundConfig)) return besideFoundConfig;
  // With neither a repository nor a config, the lock file is all that marks the top.
  const top = configFolder || repositoryOf(cwd) ? projectRoot : undefined;
  const start = isInside(projectRoot, cwd) ? cwd : projectRoot;
  return nearestWith(LOCK_NAME, start, top) ?? besideFoundConfig ?? projectRoot;
}
