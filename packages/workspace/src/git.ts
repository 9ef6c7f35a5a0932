import { spawnSync } from "node:child_process";
import { JobError } from "@schemafit/syntax";
import { codeOf, reasonOf } from "./files/failure.ts";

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

/** Throws a `JobError` only when Git cannot be run, or its output passes the limit. */
export function askGit(cwd: string, words: readonly string[], { input, limit }: GitOptions = {}): Answer {
  const { status, stdout, stderr, error } = spawnSync("git", words, { cwd, input, maxBuffer: limit?.bytes ?? 2 ** 30 });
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
