import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { JobError } from "@schemafit/core/job-error";
import { codeOf, reasonOf } from "./failure.ts";

interface Answer {
  /** Absent when Git failed. */
  readonly output?: string;
  readonly complaint: string;
}

function ask(cwd: string, ...words: string[]): Answer {
  const { status, stdout, stderr, error } = spawnSync("git", words, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (error)
    throw new JobError(`cannot run git: ${codeOf(error) === "ENOENT" ? "it is not installed" : reasonOf(error)}`);
  return { output: status === 0 ? stdout : undefined, complaint: stderr.replace(/^fatal: |\n.*/gs, "") };
}

function git(cwd: string, ...words: string[]): string {
  const { output, complaint } = ask(cwd, ...words);
  if (output === undefined) throw new JobError(`cannot tell which files changed: ${complaint}`);
  return output;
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
  const commit = ask(top, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`).output?.trim();
  if (!commit) {
    throw new JobError(`Git knows no commit "${ref}"`, {
      help: "a CI checkout is often shallow: fetch the ref first (on GitHub, fetch-depth: 0)",
    });
  }
  // A shallow clone may lack the common ancestor; comparing with the ref itself then errs towards checking more.
  const base = ask(top, "merge-base", commit, "HEAD").output?.trim() ?? commit;
  const names =
    git(top, "diff", "--name-only", "--no-renames", "-z", base, "--") +
    git(top, "ls-files", "--others", "--exclude-standard", "-z");
  return { hasChanged: among(top, names), isTracked: among(top, git(top, "ls-files", "-z")) };
}
