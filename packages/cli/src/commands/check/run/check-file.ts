import { failedFile, type Source, undecodable } from "@schemafit/core";
import { JobError, syntaxOfName } from "@schemafit/syntax";
import type { Project } from "@schemafit/workspace";
import { type FileBytes, lasting, type TextFile, toTextFile } from "@schemafit/workspace/files";
import { type Input, readInputBytes } from "../../../inputs.ts";
import type { FileSkimmer } from "./file-skimmer.ts";
import { FileSkimmers } from "./file-skimmers.ts";
import type { FixMode } from "./fixing.ts";
import { type CheckedFile, type TallyOptions, tallied, validFile } from "./tally.ts";

/** Plain data, so that it can cross threads. */
export interface FileOptions extends TallyOptions {
  readonly fix?: FixMode;
}

export type Known = Omit<Source, "text">;

/** Checks inputs that are read whole. */
export interface FileChecker {
  /** An input that cannot be checked is `failed`. */
  check(input: Input, known: Known): CheckedFile | Promise<CheckedFile>;
  checkText(input: Input, known: Known, read: TextFile): Promise<CheckedFile>;
  /** The characters of the files whose checks are under way. */
  heldText(): number;
}

export function describeInput(project: Project, input: Input): Known {
  const known = project.describe(input.path);
  return known.file === input.file ? known : { ...known, file: input.file };
}

export function createFileChecker({ checker }: Project, options: FileOptions): FileChecker {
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

  function check(input: Input, known: Known): CheckedFile | Promise<CheckedFile> {
    const read = readInputBytes(input);
    const syntax = known.syntax ?? syntaxOfName(input.path);
    const mayBeSkimmed = syntax === "json" || syntax === "jsonc" || syntax === "yaml";
    const skimmer = mayBeSkimmed ? skimmers?.forFile(known, read.bytes.length) : undefined;
    const checkWith = (ready: FileSkimmer | undefined, file: FileBytes): CheckedFile | Promise<CheckedFile> =>
      ready?.isClean(file.bytes, syntax === "yaml")
        ? validFile(input.file, ready.schema)
        : checkText(input, known, toTextFile(file));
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
