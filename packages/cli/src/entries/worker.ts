import { workerData } from "node:worker_threads";
import { openProject } from "@schemafit/workspace";
import { type ChunkChecker, openChunkChecker } from "../commands/check/run/check-chunk.ts";
import { createFileChecker, describeInput } from "../commands/check/run/check-file.ts";
import type { Reply, Task, WorkerSetup } from "../commands/check/run/pool.ts";

const { settings, options, port } = workerData as WorkerSetup;
const reply = (message: Reply): void => port.postMessage(message);

// Any rejection here goes unhandled and ends the thread, which the pool reports as status 2.
openProject(settings, { notice: (notice, topic) => reply({ notice, topic }) }).then((project) => {
  const files = createFileChecker(project, options);
  let stream: { readonly path: string; readonly check: ChunkChecker } | undefined;
  let queue = Promise.resolve();

  async function perform(task: Task): Promise<unknown> {
    if ("inputs" in task)
      return Promise.all(task.inputs.map((input) => files.check(input, describeInput(project, input))));
    const { input, chunk } = task;
    if (stream?.path !== input.path) stream = { path: input.path, check: await openChunkChecker(project, input) };
    return stream.check(chunk);
  }

  port.on("message", (task: Task) => {
    queue = queue.then(async () => reply({ results: await perform(task) }));
  });
  reply({ ready: true });
});
