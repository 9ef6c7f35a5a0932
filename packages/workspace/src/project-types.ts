import type { Checker, CheckOptions, Host, Source } from "@schemafit/core";
import type { Syntax } from "@schemafit/syntax";
import type { Config } from "./config/config.ts";
import type { CatalogEntry } from "./schemas/catalog-content.ts";

/** What flags or editor settings say; all of it wins over the config. Plain data, so that it can cross threads. */
export interface ProjectSettings extends CheckOptions {
  /** Where the search for a config starts, and what the paths in these settings and in reports are relative to. */
  readonly cwd: string;
  /** In an editor, the open folder. It takes the place of `cwd` in finding the project's root. */
  readonly workspaceFolder?: string;
  readonly config?: string;
  /** Look for no config. */
  readonly noConfig?: boolean;
  /** A path, an address or a catalog entry's name, for every file. */
  readonly schema?: string;
  readonly syntax?: Syntax;
  /** Added to the config's catalogs. */
  readonly catalogs?: readonly string[];
  readonly noCatalog?: boolean;
  readonly offline?: boolean;
  /** Ask the servers whether each cached download is still current. */
  readonly refresh?: boolean;
  /** The project may be a stranger's: its config, schemas and links reach nothing outside it. */
  readonly untrusted?: boolean;
  readonly cacheDir?: string;
  /** More addresses that the user gave, such as a command's arguments: their servers need not be public. */
  readonly addresses?: readonly string[];
  /** For `vendor`: look past the lock file for what it lacks (`extend`), or for everything (`renew`). */
  readonly pins?: "extend" | "renew";
}

export interface ProjectHooks {
  /** Something the user should know that is no result, such as a stale cache. Each message comes once. */
  notice?(message: string, topic: string): void;
  /** The unsaved text of a schema or config that is open in an editor. */
  overlay?(uri: string): string | undefined;
}

/** Both throw a `JobError` for a path or glob through which the project's content would reach outside it. */
export interface PathGuard {
  /** For what the user typed, which may lie outside, but not by way of a link in the project. */
  checkArgument(written: string): void;
  /** For what a file in `folder` wrote. */
  checkReference(written: string, folder: string): void;
}

/** A config and the settings over it, ready to check files. Made by `openProject`. */
export interface Project {
  readonly settings: ProjectSettings;
  /** What the config's paths and globs are relative to: its folder, or `cwd` without one. It bounds nothing. */
  readonly root: string;
  /** The bounds of the project: the repository's root, or else `cwd`. */
  readonly projectRoot: string;
  /** Where the lock file and the vendored schemas are, or are to be written. */
  readonly lockFolder: string;
  readonly configPath?: string;
  /** As written; empty without one. */
  readonly config: Config;
  readonly host: Host;
  readonly checker: Checker;
  /** Only with `untrusted`. */
  readonly pathGuard?: PathGuard;
  /** Whether the config's `ignore` covers this absolute path. */
  isIgnored(path: string): boolean;
  /** Whether an entry of the config's `schemas` names this absolute path, or it is a page that names a schema. */
  isListed(path: string): boolean;
  /** Of these absolute paths, whose names promise no format, those that a catalog names. */
  namedByCatalogs(paths: readonly string[]): Promise<readonly string[]>;
  /** All that is known about the file at this absolute path without reading it. */
  describe(path: string): Omit<Source, "text">;
  /** The address for what a user typed as a schema: a path (relative to `cwd`), an address or a catalog entry's name. */
  resolveSchema(written: string): Promise<string>;
  /** Every entry of every catalog in use, for a picker. */
  catalogEntries(): Promise<readonly CatalogEntry[]>;
  /** A file that holds the schema at this address, for go-to-definition: itself, its mirror, or a copy. Never downloads. */
  localPathOf(uri: string): Promise<string | undefined>;
  /**
   * The local files, as absolute paths, that the check of this source may depend on: the config, the lock file,
   * catalogs, its schemas and all that they refer to, also where they are missing. Downloads no schema.
   */
  dependenciesOf(source: Source): Promise<ReadonlySet<string>>;
  /** Call when files have changed: those that kinds look at, such as CRDs and `Chart.yaml`, are read again. */
  forgetNeighbours(): void;
  /** Ends downloads and connections, so that the process can exit. */
  close(): Promise<void>;
}
