import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { isInside } from "../paths.ts";
import { repositoryOf } from "../project-root.ts";
import { slashed, withSeparator } from "./paths.ts";

interface Layer {
  /** What the patterns are relative to, with a separator at its end. */
  readonly folder: string;
  readonly patterns: Ignore;
}

/** The ignore files in force in one folder, the nearest first. */
export type GitRules = readonly Layer[];

const noPatterns = (): Ignore => ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true });

function readOptional(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, "utf8") : "";
  } catch {
    // Git too goes on without an ignore file that it cannot read.
    return "";
  }
}

function withFile(rules: GitRules, folder: string, path: string): GitRules {
  const text = readOptional(path).replace(/^\uFEFF/, "");
  return text ? [{ folder: withSeparator(folder), patterns: noPatterns().add(text) }, ...rules] : rules;
}

/** In a linked work tree or a submodule, `.git` is a file that names the real folder. */
function excludeFileOf(repository: string): string {
  const named = /^gitdir: *(.+)/.exec(readOptional(join(repository, ".git")))?.[1];
  const gitFolder = resolve(repository, named?.trim() ?? ".git");
  return resolve(gitFolder, readOptional(join(gitFolder, "commondir")).trim(), "info", "exclude");
}

/** The matcher ignores all below an ignored folder; once we are in it anyway, only the other patterns count. */
function reincluding(layer: Layer, folder: string): Layer {
  const relative = slashed(withSeparator(folder).slice(layer.folder.length));
  if (!relative || !layer.patterns.ignores(relative)) return layer;
  const pattern = `!/${relative.replace(/[\\*?[\]]/g, "\\$&")}`;
  return { folder: layer.folder, patterns: noPatterns().add(layer.patterns).add(pattern) };
}

/** The rules inside `folder`, given those in its parent and which of `.git` and `.gitignore` it holds. */
export function rulesInside(outer: GitRules, folder: string, holds: (name: string) => boolean): GitRules {
  const inherited = holds(".git")
    ? withFile([], folder, excludeFileOf(folder))
    : outer.map((layer) => reincluding(layer, folder));
  return holds(".gitignore") ? withFile(inherited, folder, join(folder, ".gitignore")) : inherited;
}

/** The rules that come from the folders above `folder`: up to its repository's root or, without one, up to `top`. */
export function rulesAbove(folder: string, top: string): GitRules {
  const above: string[] = [];
  const repository = repositoryOf(folder);
  let at = folder;
  while (at !== repository && dirname(at) !== at) {
    at = dirname(at);
    above.unshift(at);
  }
  const counted = repository ? above : above.filter((each) => isInside(top, each));
  return counted.reduce<GitRules>(
    (rules, each) => rulesInside(rules, each, (name) => existsSync(join(each, name))),
    [],
  );
}

export function isGitIgnored(rules: GitRules, path: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(slashed(path.slice(folder.length)) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
