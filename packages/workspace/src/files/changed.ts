import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { askGit, objectId } from "../git.ts";

function git(cwd: string, ...words: string[]): string {
  const { output, complaint } = askGit(cwd, words);
  if (output === undefined) throw new JobError(`cannot tell which files changed: ${complaint}`);
  return output.toString();
}

function realOrSame(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Tests whether a path is among the names that Git printed, by that name or without its symbolic links. */
function among(top: string, names: string): (path: string) => boolean {
  const paths = new Set(names.split("\0").flatMap((name) => (name ? [resolve(top, name)] : [])));
  // Of a submodule or a link to a folder, Git names only the folder.
  const isCovered = (path: string): boolean => paths.has(path) || (dirname(path) !== path && isCovered(dirname(path)));
  return (path) => isCovered(path) || isCovered(realOrSame(path));
}

/** Both take absolute paths. */
export interface Changes {
  /** Committed, staged, edited, new or deleted. */
  hasChanged(path: string): boolean;
  /** About any other path, Git cannot tell. */
  isTracked(path: string): boolean;
}

/** What changed since the work tree branched off `ref`. Throws a `JobError` outside a repository and for an unknown ref. */
export function changesSince(ref: string, cwd: string): Changes {
  const top = resolve(git(cwd, "rev-parse", "--show-toplevel").replace(/\n$/, ""));
  const commit = objectId(top, ref, "commit");
  if (!commit) {
    throw new JobError(`Git knows no commit "${ref}"`, {
      help: "a CI checkout is often shallow: fetch the ref first (on GitHub, fetch-depth: 0)",
    });
  }
  // A shallow clone may lack the common ancestor; comparing with the ref itself then errs towards checking more.
  const base = askGit(top, ["merge-base", commit, "HEAD"]).output?.toString().trim() ?? commit;
  const names =
    git(top, "diff", "--name-only", "--no-renames", "-z", base, "--") +
    git(top, "ls-files", "--others", "--exclude-standard", "-z");
  return { hasChanged: among(top, names), isTracked: among(top, git(top, "ls-files", "-z")) };
}
