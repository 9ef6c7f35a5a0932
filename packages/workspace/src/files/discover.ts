import { lstatSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { isKnownName, isToolFile } from "@schemafit/syntax";
import { relativePath } from "../paths.ts";
import { codeOf, reasonOf } from "./failure.ts";
import type { Glob } from "./glob.ts";
import { compareNames, slashed, withSeparator } from "./paths.ts";

export interface FindOptions {
  readonly cwd: string;
  /** The project's root, which links may not leave; `cwd` by default. */
  readonly root?: string;
  /** Files and folders to leave out, even when they are named. */
  isIgnored?(path: string): boolean;
  /** Files to take from a folder whatever their extension. */
  isListed?(path: string): boolean;
  /** Files to leave out of folders and globs, but to take when they are named. */
  isPassedOver?(path: string): boolean;
  /** Makes a search miss nothing that could be checked. Commands that rewrite whole files do without. */
  readonly thorough?: ThoroughSearch;
  /** Hears of each folder that is searched. */
  onFolder?(path: string): void;
  /** Hears of each symbolic link, as shown to the user, that a search leaves out because it leads out of the project. */
  onStrayLink?(file: string): void;
}

/** It also takes the files that tools write, those that a catalog names, and those that Git both ignores and tracks. */
interface ThoroughSearch {
  /** Which of these files, whose names promise no format, a catalog names. */
  namedByCatalogs(paths: readonly string[]): Promise<readonly string[]>;
  onGitFailure(reason: string): void;
}

/** Plain data, so that it can cross threads. */
export interface FoundFile {
  /** Absolute. */
  readonly path: string;
  /** As shown to the user: relative to `cwd`, with `/`. */
  readonly file: string;
  /** Set when this stands for a path that cannot be read, or a pattern that matches nothing. */
  readonly failure?: { readonly rule: string; readonly message: string };
}

class Search {
  /** By real path, so that no file comes twice. */
  readonly found = new Map<string, FoundFile>();
  readonly #realFolders = new Map<string, string>();

  constructor(readonly options: FindOptions) {}

  shown(path: string): string {
    return relativePath(this.options.cwd, path) || ".";
  }

  add(path: string, real: string, file = this.shown(path)): void {
    const first = this.found.get(real);
    const { options } = this;
    // Of two names for one file, the one to which the config gives a schema wins.
    if (!first || (options.isListed?.(path) && !options.isListed(first.path))) this.found.set(real, { path, file });
  }

  fail(path: string, rule: string, message: string): void {
    this.found.set(path, { path, file: this.shown(path), failure: { rule, message } });
  }

  failToRead(path: string, error: unknown): void {
    const rule = codeOf(error) === "ENOENT" ? "load/missing" : "load/unreadable";
    this.fail(path, rule, `cannot read ${this.shown(path)}: ${reasonOf(error)}`);
  }

  /** A hook names thousands of files in a few folders: resolve each folder once. */
  realPath(path: string, own: Stats): string {
    if (own.isSymbolicLink()) return realpathSync.native(path);
    const folder = dirname(path);
    const real = this.#realFolders.get(folder) ?? withSeparator(realpathSync.native(folder));
    this.#realFolders.set(folder, real);
    return real + basename(path);
  }

  /** Tells whether it met anything, be it only what the config ignores. */
  async addFolder(folder: string, glob?: Glob): Promise<boolean> {
    const { options } = this;
    let isMatched = false;
    const isKept = (path: string): boolean => {
      if (!options.isIgnored?.(path)) return true;
      isMatched ||= !glob || glob.covers(path);
      return false;
    };
    const { thorough } = options;
    const [{ walk }, { mayBeData }] = await Promise.all([import("./walk.ts"), import("./other-names.ts")]);
    const isKnown = (path: string): boolean =>
      (isKnownName(path) && (!!thorough || !isToolFile(path))) || options.isListed?.(path) === true;
    const isTaken = (path: string): boolean =>
      glob ? glob.names(path) || (isKnown(path) && glob.covers(path)) : isKnown(path);
    const mayBeTaken = (path: string): boolean =>
      !!thorough && mayBeData(basename(path)) && (glob?.covers(path) ?? true) && !options.isIgnored?.(path);
    /** The real path of each file that is taken only if a catalog names it. */
    const undecided = new Map<string, string>();
    walk(folder, {
      tracked: thorough && { onFailure: thorough.onGitFailure },
      top: options.root ?? options.cwd,
      onFolder: options.onFolder,
      onStrayLink: (path) => {
        if (!undecided.has(path)) options.onStrayLink?.(this.shown(path));
      },
      entersFolder: (path) => (glob?.mayLeadToMatch(path) ?? true) && isKept(path),
      wantsFile: (path) => {
        if (options.isPassedOver?.(path)) return false;
        if (isTaken(path)) return isKept(path);
        if (mayBeTaken(path)) undecided.set(path, "");
        return undecided.has(path);
      },
      found: (path, real) => {
        if (undecided.has(path)) return void undecided.set(path, real);
        isMatched = true;
        this.add(path, real);
      },
      unreadable: (path, error) => {
        isMatched = true;
        this.failToRead(path, error);
      },
    });
    const asked = [...undecided.keys()].filter((path) => undecided.get(path));
    const named = thorough && asked.length > 0 ? await thorough.namedByCatalogs(asked) : [];
    for (const path of named) this.add(path, undecided.get(path) ?? path);
    return isMatched || named.length > 0;
  }

  async addPattern(pattern: string): Promise<void> {
    const { options } = this;
    const path = resolve(options.cwd, pattern);
    try {
      const own = lstatSync(path);
      const stats = own.isSymbolicLink() ? statSync(path) : own;
      if (options.isIgnored?.(path)) return;
      if (stats.isFile()) this.add(path, this.realPath(path, own));
      // A pipe, such as the `/dev/fd/63` of `<(…)`, has no place relative to the project.
      else if (!stats.isDirectory()) this.add(path, path, slashed(pattern));
      else if (!(await this.addFolder(path))) {
        this.fail(path, "load/missing", `found no JSON, YAML or TOML file to read in ${this.shown(path)}`);
      }
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      if (/[*?[{(]/.test(pattern) && codeOf(error) !== "ELOOP") await this.addGlob(pattern, path);
      else this.failToRead(path, error);
    }
  }

  async addGlob(pattern: string, path: string): Promise<void> {
    const glob = (await import("./glob.ts")).compileGlob(pattern, this.options.cwd);
    if (!(await this.addFolder(glob.base, glob))) this.fail(path, "load/missing", `no file matches ${pattern}`);
  }
}

/**
 * The files that paths, folders and globs stand for, each once and sorted. A named file is taken whatever its name and
 * whatever Git says. Never throws: what cannot be found is an entry with a `failure`.
 */
export async function findFiles(patterns: readonly string[], options: FindOptions): Promise<FoundFile[]> {
  const search = new Search(options);
  for (const pattern of new Set(patterns)) await search.addPattern(pattern);
  return [...search.found.values()].sort((a, b) => compareNames(a.file, b.file));
}
