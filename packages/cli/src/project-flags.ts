import { DIALECT_NAMES } from "@schemafit/core";
import { FORMAT_NAMES } from "@schemafit/core/schema";
import { openProject, type Project, type ProjectSettings } from "@schemafit/workspace";
import type { Flags, FlagValues } from "./command.ts";
import { notice } from "./output.ts";

/** For every command that loads schemas. */
export const PROJECT_FLAGS = {
  config: { value: "FILE", help: "use this config, not the nearest schemafit.json" },
  offline: { help: "never open a connection (also SCHEMAFIT_OFFLINE=1)" },
  refresh: { help: "ask the servers whether each cached schema and catalog is current" },
  untrusted: { help: "for a stranger's branch: let no config, schema or link in the project reach outside it" },
  "cache-dir": { value: "DIR", help: "keep downloads here (also SCHEMAFIT_CACHE_DIR)" },
  dialect: { value: "DRAFT", choices: DIALECT_NAMES, help: "the draft of schemas without $schema (2020-12)" },
  "no-formats": { help: "do not check `format`" },
  "skip-format": { value: "NAME", choices: FORMAT_NAMES, multiple: true, help: "do not check this `format`" },
  ref: { value: "PATH", multiple: true, help: "find schemas by their $id in this file or folder" },
  catalog: { value: "ADDRESS", multiple: true, help: "also look for schemas in this catalog" },
  "no-catalog": { help: "look in no catalog" },
} as const satisfies Flags;

export type ProjectFlags = FlagValues<typeof PROJECT_FLAGS>;

export function settingsFromFlags(flags: ProjectFlags): ProjectSettings {
  return {
    cwd: process.cwd(),
    config: flags.config,
    offline: flags.offline || !/^(0|false|no|)$/i.test(process.env.SCHEMAFIT_OFFLINE ?? ""),
    refresh: flags.refresh,
    untrusted: flags.untrusted,
    cacheDir: flags["cache-dir"],
    dialect: flags.dialect,
    formats: flags["no-formats"] ? false : undefined,
    skipFormats: flags["skip-format"],
    refs: flags.ref,
    catalogs: flags.catalog,
    noCatalog: flags["no-catalog"],
  };
}

export function openProjectFromFlags(flags: ProjectFlags, extra: Partial<ProjectSettings> = {}): Promise<Project> {
  return openProject({ ...settingsFromFlags(flags), ...extra }, { notice });
}
