import type { Project } from "@schemafit/workspace";
import type { Input } from "../../../inputs.ts";
import { createFileChecker, describeInput, type Known, roughSyntaxOf } from "./check-file.ts";
import { Isolation } from "./isolation.ts";
import type { Pool } from "./pool.ts";
import { createProgress } from "./progress.ts";
import type { Run, RunOptions } from "./run-state.ts";
import type { CheckedFile } from "./tally.ts";
import { Threads } from "./threads.ts";

/** How many files, and how many characters of them, may wait for downloads before no more are started. */
const MAX_WAITING_FILES = 512;
const MAX_WAITING_TEXT = 32 * 1024 * 1024;
const FILES_IN_A_TASK = 128;

function mayBeStream({ fix }: RunOptions, input: Input, known: Pick<Known, "syntax">): boolean {
  return !fix && !input.failure && (roughSyntaxOf(input, known) ?? "jsonl") === "jsonl";
}

async function checkAll(run: Run, inputs: readonly Input[]): Promise<CheckedFile[]> {
  const { project, options, files, progress, threads } = run;
  const results = new Array<CheckedFile>(inputs.length);
  const streams: { at: number; input: Input; known: Known }[] = [];
  const delegated: Promise<void>[] = [];
  let next = 0;

  function delegate(pool: Pool): void {
    // A task is smaller near the end, so that all threads finish together.
    while (next < inputs.length && pool.hasRoom()) {
      const at = next;
      const task = inputs.slice(at, at + Math.min(FILES_IN_A_TASK, Math.floor((inputs.length - at) / 8)));
      if (
        task.length === 0 ||
        task.some((input) => input.isStdin || mayBeStream(options, input, project.describe(input.path)))
      )
        return;
      next += task.length;
      const answer = pool.offerFiles(task)?.then((checked) => void results.splice(at, checked.length, ...checked));
      if (answer) delegated.push(answer);
      answer?.catch(() => {});
    }
  }

  async function lane(): Promise<void> {
    for (let input = inputs[next]; input; input = inputs[next]) {
      const at = next++;
      const known = describeInput(project, input);
      if (mayBeStream(options, input, known)) streams.push({ at, input, known });
      else {
        const result = files.check(input, known);
        results[at] = result instanceof Promise ? await result : result;
      }
      progress.showFiles(next - streams.length, inputs.length);
      const pool = threads.forFiles(next, inputs.length);
      if (pool) delegate(pool instanceof Promise ? await pool : pool);
    }
  }

  // The event loop turns only while every lane waits for a download; then the next file gets a lane of its own.
  const lanes = [lane()];
  while (next < inputs.length && lanes.length < MAX_WAITING_FILES && files.heldText() < MAX_WAITING_TEXT) {
    await Promise.race([lanes[0], new Promise(setImmediate)]);
    lanes.push(lane());
  }
  await Promise.all(lanes);
  await Promise.all(delegated);
  for (const { at, input, known } of streams) {
    results[at] = await (await import("./check-stream.ts")).checkStream(run, input, known);
    progress.showFiles(at, inputs.length);
  }
  return results;
}

/** One result for each input, in the same order whatever the threads. An input that fails stops no other. */
export async function checkInputs(
  inputs: readonly Input[],
  project: Project,
  options: RunOptions,
): Promise<CheckedFile[]> {
  const { jobs, ...fileOptions } = options;
  const threads = new Threads(project, fileOptions, jobs);
  const isolation = new Isolation(project, fileOptions);
  const files = createFileChecker(project, options, isolation);
  const progress = createProgress();
  try {
    return await checkAll({ project, options, files, progress, threads, isolation }, inputs);
  } finally {
    progress.clear();
    await threads.close();
    await isolation.close();
  }
}
