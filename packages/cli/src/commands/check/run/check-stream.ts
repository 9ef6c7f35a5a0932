import { statSync } from "node:fs";
import { combined, type FileResult, failedFile, type LinesResult } from "@schemafit/core";
import { decodeAs, detectSyntax, JobError, PLAIN_UTF8, syntaxOfName } from "@schemafit/syntax";
import { isJobFailure } from "@schemafit/workspace";
import {
  DEFAULT_MAX_SIZE,
  HIGHEST_MAX_SIZE,
  type LineBytes,
  readLineBytes,
  type TextFile,
  tooLarge,
} from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";
import { openChunkChecker } from "./check-chunk.ts";
import type { Known } from "./check-file.ts";
import type { Run } from "./run-state.ts";
import { type CheckedFile, createTally, tallied } from "./tally.ts";

/** Below the size at which V8 gives each string pages of its own. */
const CHUNK_SIZE = 64 * 1024;
/** Up to here JSON Lines is checked whole, as in the editor, with the rules that compare lines. */
const LONGEST_WHOLE = 1024 * 1024;
/** How far this thread may run ahead of a worker, since results wait to be taken in order. */
const CHUNKS_AHEAD = 12;

function joined(chunks: readonly LineBytes[]): TextFile {
  const [{ encoding = PLAIN_UTF8, problem = undefined } = {}] = chunks;
  return {
    ...decodeAs(Buffer.concat(chunks.map(({ bytes }) => bytes)), encoding),
    encoding,
    ...(problem && { problem }),
  };
}

/** Zero when it cannot be known, as for a pipe or gzip. */
function sizeOf({ path, isStdin }: Input): number {
  return isStdin || /\.gz$/i.test(path) ? 0 : (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
}

async function checkInChunks(
  run: Run,
  input: Input,
  head: LineBytes[],
  rest: AsyncIterable<LineBytes>,
): Promise<CheckedFile> {
  const tally = createTally(input.file, run.options, true);
  const size = sizeOf(input);
  // The threads get ready while this one loads the schema.
  await run.threads.forStream(size);
  const checkChunk = await openChunkChecker(run.project, input);
  const told = new Set<string>();
  const waiting: Promise<LinesResult[]>[] = [];
  let whole: Omit<FileResult, "diagnostics"> = { file: input.file, status: "unchecked" };
  let bytesRead = 0;

  function take(result: LinesResult): void {
    // Every chunk meets a broken schema anew.
    tally.add(
      result.diagnostics.filter(
        (each) =>
          !(isJobFailure(each) || each.rule === "load/no-schema") ||
          (!told.has(each.message) && told.add(each.message)),
      ),
    );
    if (result.counted) tally.addCounted(result.counted);
    whole = combined(whole, result);
  }

  async function next(lines: LineBytes): Promise<void> {
    const chunk = { ...lines, hidden: tally.hidden() };
    bytesRead += chunk.bytes.length;
    run.progress.showBytes(input.file, bytesRead, size);
    const pool = await run.threads.forStream(Math.max(size, bytesRead));
    const sent = run.isolation.isNeededFor(chunk.bytes.length)
      ? Promise.resolve(
          await run.isolation.perform<LinesResult[]>({ input, chunk }, `line ${chunk.firstLine} of ${input.file}`),
        )
      : pool?.offerChunk(input, chunk);
    waiting.push(sent ?? Promise.resolve(await checkChunk(chunk)));
    while (waiting.length > (pool ? CHUNKS_AHEAD : 0)) (await waiting.shift())?.forEach(take);
  }

  let failure: JobError | undefined;
  try {
    for (const chunk of head.splice(0)) await next(chunk);
    for await (const chunk of rest) await next(chunk);
  } catch (error) {
    // What was found before the stream broke off still stands.
    if (!(error instanceof JobError)) throw error;
    failure = error;
  }
  for (const results of waiting) (await results).forEach(take);
  if (failure) take(failedFile(input.file, failure));
  return tally.finish(whole);
}

/** Checks JSON Lines in bounded memory; also an input with no telling name, which may turn out to be that. */
export async function checkStream(run: Run, input: Input, known: Known): Promise<CheckedFile> {
  const { path, file, isStdin, maxSize } = input;
  let syntax = known.syntax ?? syntaxOfName(path);
  const limit = Math.min(maxSize ?? DEFAULT_MAX_SIZE, HIGHEST_MAX_SIZE);
  const chunks = readLineBytes(isStdin ? 0 : path, {
    name: file,
    maxSize: syntax ? maxSize : limit,
    chunkSize: CHUNK_SIZE,
  });
  const head: LineBytes[] = [];
  let size = 0;
  try {
    for (let step = await chunks.next(); !step.done; step = await chunks.next()) {
      head.push(step.value);
      size += step.value.bytes.length;
      if (size > Math.min(LONGEST_WHOLE, limit)) syntax ??= detectSyntax(path, joined(head).text);
      if (syntax === "jsonl" && size > LONGEST_WHOLE) return await checkInChunks(run, input, head, chunks);
      if (syntax !== "jsonl" && size > limit) throw tooLarge(`${file} is larger than`, limit);
    }
    const read = joined(head);
    const hasBadLine = syntax === "jsonl" && read.problem && !head[0]?.problem;
    if (hasBadLine) return await checkInChunks(run, input, head, chunks);
    head.length = 0;
    return await run.files.checkText(input, known, read);
  } catch (error) {
    if (error instanceof JobError) return tallied(failedFile(file, error), run.options);
    throw error;
  } finally {
    await chunks.return(undefined);
  }
}
