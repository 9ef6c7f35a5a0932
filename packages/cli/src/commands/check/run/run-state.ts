import type { Project } from "@schemafit/workspace";
import type { FileChecker } from "./check-file.ts";
import type { Isolation } from "./isolation.ts";
import type { Progress } from "./progress.ts";
import type { FileOptions } from "./tasks.ts";
import type { Threads } from "./threads.ts";

export interface RunOptions extends FileOptions {
  readonly jobs?: number;
}

/** What the checks of one run share. */
export interface Run {
  readonly project: Project;
  readonly options: RunOptions;
  readonly files: FileChecker;
  readonly progress: Progress;
  readonly threads: Threads;
  readonly isolation: Isolation;
}
