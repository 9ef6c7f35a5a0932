import type { Project } from "@schemafit/workspace";
import type { Pool } from "./pool.ts";
import type { FileOptions } from "./tasks.ts";

/** A thread has to load the schema and warm up once more. From these amounts on, that pays. */
const PAYING_BYTES_OF_A_STREAM = 12 * 1024 * 1024;
const PAYING_FILES = 4000;
/** Fewer files pay once they have taken this many milliseconds, and promise to take ten times as long. */
const TIME_TO_JUDGE_PACE = 150;
/** V8 compiles and collects on a second core. With no third, a thread pays only for this many milliseconds of files. */
const PAYING_TIME_ON_TWO_CORES = 4000;
const TIME_TO_WARM_UP = 1000;

/** Without `--jobs`. Each thread has a heap of its own, and a stream has to stay under 300 MB. */
const MOST_THREADS = { stream: 2, files: 4 };

let cores: number | undefined;

/** Asked on first use, since few runs need the module. */
function coreCount(): number {
  cores ??= (require("node:os") as typeof import("node:os")).availableParallelism();
  return cores;
}

type MaybePool = Pool | Promise<Pool> | undefined;

/** Starts the worker threads of one run, as soon as the amount of work shows that they pay. */
export class Threads {
  /** For tests: threads start whatever the work and the cores, and are waited for. */
  readonly #isEager = Boolean(process.env.SCHEMAFIT_EAGER_THREADS);
  readonly #started = Date.now();
  #pool: MaybePool;

  constructor(
    private readonly project: Project,
    private readonly options: FileOptions,
    private readonly jobs: number | undefined,
  ) {}

  /** `bytes` is the stream's size, or as much of it as is known. */
  forStream(bytes: number): MaybePool {
    return this.#pool ?? this.#startIf(bytes >= PAYING_BYTES_OF_A_STREAM, MOST_THREADS.stream);
  }

  forFiles(done: number, total: number): MaybePool {
    if (this.#pool || this.options.fix || done === total) return this.#pool;
    return this.#startIf(this.#filesPay(done, total - done), MOST_THREADS.files);
  }

  async close(): Promise<void> {
    (await this.#pool)?.close();
  }

  #filesPay(done: number, left: number): boolean {
    const spent = Date.now() - this.#started;
    const expected = done > 0 ? (spent * left) / done : 0;
    if (left < PAYING_FILES && (spent <= TIME_TO_JUDGE_PACE || expected <= 10 * TIME_TO_JUDGE_PACE)) return false;
    return coreCount() > 2 || (spent > TIME_TO_WARM_UP && expected > PAYING_TIME_ON_TWO_CORES);
  }

  #startIf(pays: boolean, threads: number): MaybePool {
    if (this.jobs !== 1 && (pays || this.#isEager)) this.#pool = this.#start(this.jobs ?? threads);
    return this.#pool;
  }

  async #start(wanted: number): Promise<Pool> {
    const { Pool } = await import("./pool.ts");
    const { project, options } = this;
    const threads = this.#isEager ? wanted : Math.min(wanted, coreCount());
    const pool = new Pool(threads - 1, { settings: project.settings, options }, (message, topic) =>
      project.host.notice?.(message, topic),
    );
    if (this.#isEager) await pool.ready();
    this.#pool = pool;
    return pool;
  }
}
