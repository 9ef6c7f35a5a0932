import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { LinesResult } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import type { Input } from "../../../inputs.ts";
import { WORKER_MARK } from "../../../worker-mark.ts";
import type { CheckedFile } from "./tally.ts";
import type { Chunk, Reply, Task, WorkerSetup } from "./tasks.ts";

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly waiting: { resolve(results: unknown): void; reject(error: JobError): void }[];
  isReady: boolean;
}

/** Enough that a worker is not idle while this thread does a task of its own. */
const TASKS_QUEUED = 4;

/** Worker threads beside this one. An offer is declined while none is free, and the caller then does the task itself. */
export class Pool {
  readonly #threads: Thread[];
  #death: JobError | undefined;

  constructor(
    workers: number,
    setup: WorkerSetup,
    private readonly notice: (message: string, topic: string) => void,
  ) {
    this.#threads = Array.from({ length: workers }, () => this.#start(setup));
  }

  /** Waits until a worker can take a task. */
  async ready(): Promise<void> {
    while (this.#threads.length > 0 && !this.hasRoom()) await new Promise((done) => setTimeout(done, 5));
  }

  /** Takes in the answers that have come, without waiting for the event loop, which a busy thread never turns. */
  hasRoom(): boolean {
    return this.#free() !== undefined;
  }

  offerFiles(inputs: readonly Input[]): Promise<CheckedFile[]> | undefined {
    return this.#offer({ inputs }, []);
  }

  offerChunk(input: Input, chunk: Chunk): Promise<LinesResult[]> | undefined {
    return this.#offer({ input, chunk }, [chunk.bytes.buffer]);
  }

  close(): void {
    for (const { worker, port } of this.#threads) {
      worker.removeAllListeners("exit").unref();
      port.close();
      void worker.terminate();
    }
  }

  #start(setup: WorkerSetup): Thread {
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(join(__dirname, "launcher.cjs"), {
      argv: [WORKER_MARK],
      workerData: { ...setup, port: port2 },
      transferList: [port2],
      resourceLimits: { maxYoungGenerationSizeMb: 16 },
    });
    const thread: Thread = { worker, port, waiting: [], isReady: false };
    const died = (cause: string): void => {
      this.#death ??= new JobError(`a worker thread stopped before its work was done: ${cause}`, {
        rule: "load/file",
        help: "--jobs 1 runs without threads",
      });
      for (const { reject } of thread.waiting.splice(0)) reject(this.#death);
    };
    port.on("message", (reply: Reply) => this.#take(thread, reply));
    worker.on("error", (error) => died(error.message)).on("exit", (status) => died(`exit status ${status}`));
    return thread;
  }

  #take(thread: Thread, reply: Reply): void {
    if ("ready" in reply) thread.isReady = true;
    else if ("notice" in reply) this.notice(reply.notice, reply.topic);
    else thread.waiting.shift()?.resolve(reply.results);
  }

  #free(): Thread | undefined {
    if (this.#death) throw this.#death;
    let best: Thread | undefined;
    for (const thread of this.#threads) {
      for (let got = receiveMessageOnPort(thread.port); got; got = receiveMessageOnPort(thread.port))
        this.#take(thread, got.message);
      if (thread.isReady && thread.waiting.length < (best?.waiting.length ?? TASKS_QUEUED)) best = thread;
    }
    return best;
  }

  #offer<T>(task: Task, transfer: ArrayBuffer[]): Promise<T> | undefined {
    const thread = this.#free();
    if (!thread) return undefined;
    thread.port.postMessage(task, transfer);
    const answer = new Promise<unknown>((resolve, reject) => thread.waiting.push({ resolve, reject }));
    // Answers are awaited in order, so a death may come before anyone listens.
    answer.catch(() => {});
    return answer as Promise<T>;
  }
}
