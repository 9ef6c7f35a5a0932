import { isMainThread, type MessagePort, workerData } from "node:worker_threads";
import { openProject } from "@schemafit/workspace";
import { type ChunkChecker, openChunkChecker } from "./check-chunk.ts";
import { createFileChecker, describeInput } from "./check-file.ts";
import { Isolation } from "./isolation.ts";
import type { Reply, Task, WorkerSetup } from "./tasks.ts";

/** Any rejection goes unhandled and ends the worker, which the run reports as status 2. */
async function serve(
  { settings, options }: WorkerSetup,
  listen: (take: (task: Task) => void) => void,
  reply: (message: Reply) => void,
): Promise<void> {
  const project = await openProject(settings, { notice: (notice, topic) => reply({ notice, topic }) });
  // A child process is where large inputs are sent, so it sends them no further.
  const files = createFileChecker(project, options, isMainThread ? undefined : new Isolation(project, options));
  let stream: { readonly path: string; readonly check: ChunkChecker } | undefined;
  let queue = Promise.resolve();

  async function perform(task: Task): Promise<unknown> {
    if ("inputs" in task)
      return Promise.all(task.inputs.map((input) => files.check(input, describeInput(project, input))));
    const { input } = task;
    if ("read" in task) return files.checkText(input, describeInput(project, input), task.read);
    if (stream?.path !== input.path) stream = { path: input.path, check: await openChunkChecker(project, input) };
    return stream.check(task.chunk);
  }

  listen((task) => {
    queue = queue.then(async () => reply({ results: await perform(task) }));
  });
  reply({ ready: true });
}

/** Does the tasks of the run that has started this worker thread or child process. */
export function serveTasks(): void {
  if (isMainThread) {
    const listen = (take: (task: Task) => void): unknown => process.on("message", take);
    process.once("message", (setup: WorkerSetup) => serve(setup, listen, (message) => process.send?.(message)));
    return;
  }
  const { port, ...setup } = workerData as WorkerSetup & { port: MessagePort };
  void serve(
    setup,
    (take) => port.on("message", take),
    (message) => port.postMessage(message),
  );
}
