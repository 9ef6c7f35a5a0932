import type { Project } from "@schemafit/workspace";
import type { FileChecker, FileOptions } from "./check-file.ts";
import type { Pool } from "./pool.ts";
import type { Progress } from "./progress.ts";

export interface RunOptions extends FileOptions {
  readonly jobs?: number;
}

/** What the checks of one run share. */
export interface Run {
  readonly project: Project;
  readonly options: RunOptions;
  readonly files: FileChecker;
  readonly progress: Progress;
  /** The worker threads, started once the work since `started`, of which `share` is done (0: unknown), pays for them. */
  poolIfItPays(work: "stream" | "files", started: number, share: number): Pool | Promise<Pool> | undefined;
}
