import { failedFile, type Source, undecodable } from "@schemafit/core";
import { JobError, type Syntax, syntaxOfName } from "@schemafit/syntax";
import type { Project } from "@schemafit/workspace";
import { type FileBytes, isFile, lasting, type TextFile, toTextFile } from "@schemafit/workspace/files";
import { type Input, readInputBytes } from "../../../inputs.ts";
import type { FileSkimmer } from "./file-skimmer.ts";
import { FileSkimmers } from "./file-skimmers.ts";
import type { Isolation } from "./isolation.ts";
import { release } from "./release.ts";
import { type CheckedFile, tallied, validFile } from "./tally.ts";
import type { FileOptions } from "./tasks.ts";

export type Known = Omit<Source, "text">;

/** Checks inputs that are read whole. */
export interface FileChecker {
  /** An input that cannot be checked is `failed`. */
  check(input: Input, known: Known): CheckedFile | Promise<CheckedFile>;
  checkText(input: Input, known: Known, read: TextFile): Promise<CheckedFile>;
  /** The characters of the files whose checks are under way. */
  heldText(): number;
}

/** Like `syntaxOfName`, but it does not search the long list of `.json` names that may have comments. */
export function roughSyntaxOf({ path }: Input, { syntax }: Pick<Known, "syntax">): Syntax | undefined {
  return (
    syntax ??
    (path.endsWith(".json") ? "json" : path.endsWith(".yaml") || path.endsWith(".yml") ? "yaml" : syntaxOfName(path))
  );
}

export function describeInput(project: Project, input: Input): Known {
  const known = project.describe(input.path);
  return known.file === input.file ? known : { ...known, file: input.file };
}

const LONGEST_SKIMMED_HERE = 32 * 1024 * 1024;

/** Without `isolation`, inputs of every size are checked in this process. */
export function createFileChecker(
  { checker }: Project,
  options: FileOptions,
  isolation: Isolation | undefined,
): FileChecker {
  const skimmers = options.fix ? undefined : new FileSkimmers(checker);
  let heldText = 0;

  function failed(input: Input, error: unknown): CheckedFile {
    if (error instanceof JobError) return tallied(failedFile(input.file, error), options);
    throw error;
  }

  async function checkText(input: Input, known: Known, read: TextFile): Promise<CheckedFile> {
    if (read.problem) {
      const output = input.isStdin && options.fix?.preview === false ? read.bytes : undefined;
      return { ...tallied(undecodable(input.file, read), options), output };
    }
    if (isolation?.isNeededFor(read.text.length)) return checkInChild(isolation, input, read);
    const source = Object.assign(known, { text: read.text, encoding: read.encoding });
    heldText += read.text.length;
    try {
      if (!options.fix) return tallied(await checker.check(source), options);
      const { fixInput } = await import("./fixing.ts");
      const { result, fixed, output } = await fixInput({ input, read, source }, checker, options.fix);
      return { ...tallied(result, options), fixed, output };
    } catch (error) {
      return failed(input, error);
    } finally {
      heldText -= read.text.length;
    }
  }

  function checkBytes(input: Input, known: Known, read: FileBytes): CheckedFile | Promise<CheckedFile> {
    // A regular file is read again there, which takes less memory than sending it.
    if (isolation?.isNeededFor(read.bytes.length) && !input.isStdin && isFile(input.path)) {
      release(read);
      return checkInChild(isolation, input);
    }
    const text = toTextFile(read);
    release(read);
    return checkText(input, known, text);
  }

  async function checkInChild(child: Isolation, input: Input, read?: TextFile): Promise<CheckedFile> {
    try {
      if (read) return await child.perform<CheckedFile>({ input, read }, input.file);
      return (await child.perform<[CheckedFile]>({ inputs: [input] }, input.file))[0];
    } catch (error) {
      return failed(input, error);
    }
  }

  function check(input: Input, known: Known): CheckedFile | Promise<CheckedFile> {
    const read = readInputBytes(input);
    const { length } = read.bytes;
    const syntax = roughSyntaxOf(input, known);
    const isYaml = syntax === "yaml";
    // Skimming leaves a copy of the text behind, which would stay here while the child process works.
    const mayBeSkimmed =
      (isYaml || syntax === "json" || syntax === "jsonc") && !(isolation && length > LONGEST_SKIMMED_HERE);
    const skimmer = mayBeSkimmed ? skimmers?.forFile(known, length) : undefined;
    const checkWith = (ready: FileSkimmer | undefined, file: FileBytes): CheckedFile | Promise<CheckedFile> =>
      ready?.isClean(file.bytes, isYaml) ? validFile(input.file, ready.schema) : checkBytes(input, known, file);
    if (!(skimmer instanceof Promise)) return checkWith(skimmer, read);
    const kept = lasting(read);
    return skimmer.then((ready) => checkWith(ready, kept));
  }

  return {
    check(input, known) {
      try {
        return check(input, known);
      } catch (error) {
        return failed(input, error);
      }
    },
    checkText,
    heldText: () => heldText,
  };
}
