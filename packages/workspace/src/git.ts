import { spawnSync } from "node:child_process";
import { win32 } from "node:path";
import { JobError } from "@schemafit/syntax";
import { codeOf, reasonOf } from "./files/failure.ts";
import { isFile } from "./files/local-text.ts";

interface Answer {
  /** Absent when Git failed. */
  readonly output?: Buffer;
  readonly complaint: string;
}

interface GitOptions {
  readonly input?: string;
  /** The most output to take, and what to say when there is more. */
  readonly limit?: { readonly bytes: number; readonly message: string };
}

/** A checkout can hold a folder that Git takes for a bare repository, with settings that name a program to run. */
const NO_FOREIGN_SETTINGS = ["-c", "safe.bareRepository=explicit", "-c", "core.fsmonitor="];

/** Windows looks for a program in the working directory first, where a checkout could have put a `git.exe`. */
export function gitProgram(platform = process.platform, searchPath = process.env.PATH ?? "", exists = isFile): string {
  if (platform !== "win32") return "git";
  const folders = searchPath.split(win32.delimiter).map((folder) => folder.replace(/^"|"$/g, ""));
  const found = folders
    .filter((folder) => /^([a-z]:[\\/]|\\\\)/i.test(folder))
    .map((folder) => win32.join(folder, "git.exe"))
    .find((path) => exists(path));
  if (!found) throw new JobError("cannot run git: it is not installed");
  return found;
}

/** Throws a `JobError` only when Git cannot be run, or its output passes the limit. */
export function askGit(cwd: string, words: readonly string[], { input, limit }: GitOptions = {}): Answer {
  const { status, stdout, stderr, error } = spawnSync(gitProgram(), [...NO_FOREIGN_SETTINGS, ...words], {
    cwd,
    input,
    maxBuffer: limit?.bytes ?? 2 ** 30,
  });
  if (limit && error && codeOf(error) === "ENOBUFS") throw new JobError(limit.message, { rule: "load/limit" });
  if (error)
    throw new JobError(`cannot run git: ${codeOf(error) === "ENOENT" ? "it is not installed" : reasonOf(error)}`);
  return { output: status === 0 ? stdout : undefined, complaint: stderr.toString().replace(/^fatal: |\n.*/gs, "") };
}

/** The id of the commit or tree that a ref names, if Git knows it. */
export function objectId(cwd: string, ref: string, type: "commit" | "tree"): string | undefined {
  return askGit(cwd, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{${type}}`])
    .output?.toString()
    .trim();
}
