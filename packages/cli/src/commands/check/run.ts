import { failedFile, undecodable } from "@schemafit/core/check/failed";
import { JobError } from "@schemafit/core/job-error";
import type { Project } from "@schemafit/workspace/project-types";
import { type Input, readInput } from "../../inputs.ts";
import type { FixMode } from "./fixing.ts";
import { type CheckedFile, type TallyOptions, tallied } from "./tally.ts";

/** Plain data, so that it can cross threads. */
export interface RunOptions extends TallyOptions {
  readonly fix?: FixMode;
}

/** How many files, and how many characters of them, may wait for downloads before no more are started. */
const MAX_WAITING_FILES = 512;
const MAX_WAITING_TEXT = 32 * 1024 * 1024;

/** One result for each input, in the same order. An input that cannot be checked is `failed`, and stops no other. */
export async function checkInputs(
  inputs: readonly Input[],
  project: Project,
  options: RunOptions,
): Promise<CheckedFile[]> {
  const results = new Array<CheckedFile>(inputs.length);
  const fixing = options.fix && { mode: options.fix, ...(await import("./fixing.ts")) };
  let next = 0;
  let heldText = 0;

  async function checkInput(input: Input): Promise<CheckedFile> {
    let length = 0;
    try {
      const read = readInput(input);
      if (read.problem) {
        const output = input.isStdin && options.fix?.preview === false ? read.bytes : undefined;
        return { ...tallied(undecodable(input.file, read), options), output };
      }
      length = read.text.length;
      heldText += length;
      const source = Object.assign(project.describe(input.path), { file: input.file, text: read.text });
      if (!fixing) return tallied(await project.checker.check(source), options);
      const { result, fixed, output } = await fixing.fixInput({ input, read, source }, project.checker, fixing.mode);
      return { ...tallied(result, options), fixed, output };
    } catch (error) {
      if (error instanceof JobError) return tallied(failedFile(input.file, error), options);
      throw error;
    } finally {
      heldText -= length;
    }
  }

  async function lane(): Promise<void> {
    for (let input = inputs[next]; input; input = inputs[next]) {
      const at = next++;
      results[at] = await checkInput(input);
    }
  }

  // The event loop turns only while every lane waits for a download; then the next file gets a lane of its own.
  const lanes = [lane()];
  while (next < inputs.length && lanes.length < MAX_WAITING_FILES && heldText < MAX_WAITING_TEXT) {
    await Promise.race([lanes[0], new Promise(setImmediate)]);
    lanes.push(lane());
  }
  await Promise.all(lanes);
  return results;
}
