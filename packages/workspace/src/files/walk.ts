import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { isInside, relativePath } from "../paths.ts";
import { repositoryOf } from "../project-root.ts";
import { type GitRules, isGitIgnored, rulesAbove, rulesInside } from "./gitignore.ts";
import { withSeparator } from "./paths.ts";
import { trackedThoughIgnored } from "./tracked.ts";

const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(["node_modules", ".git", ".hg", ".svn", ".jj"]);

export interface Visitor {
  /** The project's root. Outside a repository, it is the highest folder whose `.gitignore` counts. */
  readonly top: string;
  /** When given, what Git tracks is visited even where it is ignored; `onFailure` hears why Git could not tell. */
  readonly tracked?: { onFailure(reason: string): void };
  entersFolder(path: string): boolean;
  onFolder?(path: string): void;
  wantsFile(path: string): boolean;
  /** `real` is the path without symbolic links, which tells that two names are one file. */
  found(path: string, real: string): void;
  unreadable(folder: string, error: unknown): void;
  /** A link that is not followed, because it leads out of the project. */
  onStrayLink?(path: string): void;
}

type Kind = Pick<Dirent, "isFile" | "isDirectory">;

interface Entry {
  readonly path: string;
  readonly real: string;
  readonly rules: GitRules;
  /** It lies in an ignored folder, which was entered only for the sake of tracked files. */
  readonly isInIgnored?: boolean;
}

/** Nothing for a link that dangles or loops, such as an editor's lock file. */
function follow(link: string): { real: string; kind: Kind } | undefined {
  try {
    return { real: realpathSync.native(link), kind: statSync(link) };
  } catch {
    return undefined;
  }
}

/** Errors quote a file and fixes rewrite it, so a link that came with a checkout must not choose just any file. */
function isInProject(real: string, roots: readonly string[]): boolean {
  return roots.some((root) => isInside(root, real) && !/(^|\/)\.git(\/|$)/i.test(relativePath(root, real)));
}

/** Visits the regular files below `root` that Git does not ignore. Links come last, so that real names come first. */
export function walk(root: string, visitor: Visitor): void {
  const realRoot = realpathSync.native(root);
  const entered = new Set<string>();
  const links: Entry[] = [];
  const isTracked = visitor.tracked ? trackedThoughIgnored(visitor.tracked.onFailure) : () => false;

  const isIgnored = ({ path, rules, isInIgnored }: Entry, isFolder: boolean): boolean =>
    isInIgnored || isGitIgnored(rules, path, isFolder);
  const isKept = (entry: Entry, isFolder: boolean): boolean => !isIgnored(entry, isFolder) || isTracked(entry.path);

  function isWanted(entry: Entry, kind: Kind): boolean {
    if (kind.isFile()) return visitor.wantsFile(entry.path) && isKept(entry, false);
    return kind.isDirectory() && !entered.has(entry.real) && isKept(entry, true) && visitor.entersFolder(entry.path);
  }

  function visit(entry: Entry, kind: Kind): void {
    if (kind.isFile()) visitor.found(entry.path, entry.real);
    else enter(entry, isIgnored(entry, true));
  }

  function enter(folder: Entry, isIgnoredFolder: boolean): void {
    entered.add(folder.real);
    visitor.onFolder?.(folder.path);
    let children: Dirent[];
    try {
      children = readdirSync(folder.path, { withFileTypes: true });
    } catch (error) {
      visitor.unreadable(folder.path, error);
      return;
    }
    const holds = (name: string): boolean => children.some((child) => child.name === name);
    const rules = rulesInside(folder.rules, folder.path, holds);
    const isInIgnored = isIgnoredFolder && !holds(".git");
    const prefix = withSeparator(folder.path);
    const realPrefix = withSeparator(folder.real);
    for (const child of children) {
      if (SKIPPED_FOLDERS.has(child.name)) continue;
      const path = prefix + child.name;
      const entry = { path, real: prefix === realPrefix ? path : realPrefix + child.name, rules, isInIgnored };
      if (child.isSymbolicLink()) links.push(entry);
      else if (isWanted(entry, child)) visit(entry, child);
    }
  }

  enter({ path: root, real: realRoot, rules: rulesAbove(root, visitor.top) }, false);
  if (links.length === 0) return;
  const roots = [realRoot, follow(visitor.top)?.real ?? realRoot, repositoryOf(realRoot) ?? realRoot];
  for (const link of links) {
    const target = follow(link.path);
    // A link to a folder above the root would bring in all that lies beside the root.
    if (!target || isInside(target.real, realRoot)) continue;
    const entry = { ...link, real: target.real };
    if (!isWanted(entry, target.kind)) continue;
    if (isInProject(target.real, roots)) visit(entry, target.kind);
    else visitor.onStrayLink?.(link.path);
  }
}
