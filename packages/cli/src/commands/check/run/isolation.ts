import type { Project } from "@schemafit/workspace";
import type { ChildChecker } from "./child-checker.ts";
import type { FileOptions, Task } from "./tasks.ts";

const ALWAYS_SAFE = 1024 * 1024;
/** Bytes of heap for a byte of text at the worst, which is a list of digits that are all wrong. */
const WORST_GROWTH = 1000;

/** Loaded on first use, since few runs meet a large input. */
const v8 = (): typeof import("node:v8") => require("node:v8");

/** Node aborts when its heap runs out. So a text that could exhaust it is checked in a child process. */
export class Isolation {
  #heapLimit: number | undefined;
  #child: Promise<ChildChecker> | undefined;

  constructor(
    private readonly project: Project,
    private readonly options: FileOptions,
  ) {}

  isNeededFor(size: number): boolean {
    if (size <= ALWAYS_SAFE) return false;
    this.#heapLimit ??= v8().getHeapStatistics().heap_size_limit;
    return size * WORST_GROWTH > this.#heapLimit;
  }

  /** Rejects with a `JobError` about `file` if the process dies. */
  async perform<Results>(task: Task, file: string): Promise<Results> {
    const { project, options } = this;
    this.#child ??= import("./child-checker.ts").then(
      ({ ChildChecker }) =>
        new ChildChecker({ settings: project.settings, options }, (text, topic) => project.host.notice?.(text, topic)),
    );
    return (await (await this.#child).perform(task, file)) as Results;
  }

  async close(): Promise<void> {
    await (await this.#child)?.close();
  }
}
