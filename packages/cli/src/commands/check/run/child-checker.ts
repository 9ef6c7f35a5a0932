import { type ChildProcess, spawn } from "node:child_process";
import { join } from "node:path";
import { JobError } from "@schemafit/syntax";
import { WORKER_MARK } from "../../../worker-mark.ts";
import type { Reply, Task, WorkerSetup } from "./tasks.ts";

/** The mark cannot stand on a command line. */
const BOOTSTRAP = `process.argv[2] = ${JSON.stringify(WORKER_MARK)}; require(process.argv[1])`;
const OUT_OF_MEMORY = /out of memory|invalid (?:\w+ )?(?:size|length)|maximum size exceeded|allocation failed/i;
const LONGEST_LOG = 10_000;

function deathOver(file: string, cause: string, log: string): JobError {
  // The system ends a process with SIGKILL when it has no memory left.
  if (cause === "SIGKILL" || OUT_OF_MEMORY.test(log))
    return new JobError(`there is not enough memory to check ${file}`, {
      rule: "load/limit",
      help: "split it or write it as JSON Lines, or give Node more with NODE_OPTIONS=--max-old-space-size=8192",
    });
  const reason = /^\w*Error: .*/m.exec(log)?.[0] ?? cause;
  return new JobError(`the process that was checking ${file} stopped: ${reason}`, { rule: "load/file" });
}

/** Does one task at a time in a child process, and starts another after one has died. */
export class ChildChecker {
  #child: ChildProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly setup: WorkerSetup,
    private readonly notice: (message: string, topic: string) => void,
  ) {}

  perform(task: Task, file: string): Promise<unknown> {
    const results = this.#queue.then(() => this.#perform(task, file));
    this.#queue = results.catch(() => {});
    return results;
  }

  /** Waits for its end, so that tools such as `time` count its memory as the run's. */
  async close(): Promise<void> {
    const child = this.#child;
    if (child?.connected) await new Promise((done) => child.once("exit", done).kill());
  }

  async #perform(task: Task, file: string): Promise<unknown> {
    if (!this.#child?.connected) {
      const heapFlags = process.execArgv.filter((flag) => /^--max[-_].*=/.test(flag));
      this.#child = spawn(process.execPath, [...heapFlags, "-e", BOOTSTRAP, join(__dirname, "launcher.cjs")], {
        stdio: ["ignore", "ignore", "pipe", "ipc"],
        serialization: "advanced",
        windowsHide: true,
      });
      await this.#ask(this.#child, this.setup, file);
    }
    return this.#ask(this.#child, task, file);
  }

  #ask(child: ChildProcess, message: WorkerSetup | Task, file: string): Promise<unknown> {
    let log = "";
    const answer = new Promise((resolve, reject) => {
      child.stderr?.on("data", (text) => {
        if (log.length < LONGEST_LOG) log += text;
      });
      child.on("error", (error) => reject(deathOver(file, error.message, log)));
      child.on("close", (status, signal) => reject(deathOver(file, signal ?? `exit status ${status}`, log)));
      child.on("message", (reply: Reply) => {
        if ("notice" in reply) this.notice(reply.notice, reply.topic);
        else resolve("results" in reply ? reply.results : undefined);
      });
      // A failure to send is followed by one of the events above.
      if (child.connected) child.send(message, () => {});
    });
    return answer.finally(() => {
      child.stderr?.removeAllListeners("data");
      child.removeAllListeners("error").removeAllListeners("close").removeAllListeners("message");
    });
  }
}
