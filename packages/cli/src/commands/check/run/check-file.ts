import { isUtf8 } from "node:buffer";
import { failedFile, openPrefilter, type Prefilter, type Source, undecodable } from "@schemafit/core";
import { JobError, syntaxOfName } from "@schemafit/syntax";
import type { Project } from "@schemafit/workspace";
import { type TextFile, toTextFile } from "@schemafit/workspace/files";
import { type Input, readInputBytes } from "../../../inputs.ts";
import type { FixMode } from "./fixing.ts";
import { type CheckedFile, type TallyOptions, tallied } from "./tally.ts";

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

/** Bytes of JSON for one schema, a file counting for at least the second, after which skimming pays. */
const SKIM_AFTER = 200_000;
const COST_OF_A_FILE = 25_000;

export function describeInput(project: Project, input: Input): Known {
  const known = project.describe(input.path);
  return known.file === input.file ? known : { ...known, file: input.file };
}

export function createFileChecker({ checker }: Project, options: FileOptions): FileChecker {
  const { tier } = checker.options;
  const volumes = new Map<string, number>();
  const prefilters = new Map<string, Prefilter | undefined>();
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
    const source = Object.assign(known, { text: read.text });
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

  function skimmed(input: Input, bytes: Buffer, prefilter: Prefilter | undefined): CheckedFile | undefined {
    if (
      !prefilter ||
      !isUtf8(bytes) ||
      prefilter.skim({ bytes, latin1: bytes.toString("latin1") }, 0, false) !== bytes.length
    )
      return undefined;
    return tallied({ file: input.file, status: "valid", schema: prefilter.schema?.name, diagnostics: [] }, options);
  }

  async function startSkimming(uri: string, known: Known): Promise<Prefilter | undefined> {
    prefilters.set(uri, undefined);
    const prefilter = await openPrefilter(checker, known);
    prefilters.set(uri, prefilter);
    return prefilter;
  }

  function check(input: Input, known: Known): CheckedFile | Promise<CheckedFile> {
    const read = readInputBytes(input);
    const assigned = known.assigned?.[0];
    const syntax = known.syntax ?? syntaxOfName(input.path);
    const isJson = syntax === "json" || syntax === "jsonc";
    if (!assigned || assigned.when || known.rules || !isJson || options.fix)
      return checkText(input, known, toTextFile(read));
    const { uri } = assigned;
    if (prefilters.has(uri))
      return skimmed(input, read.bytes, prefilters.get(uri)) ?? checkText(input, known, toTextFile(read));
    const volume = (volumes.get(uri) ?? 0) + Math.max(read.bytes.length, COST_OF_A_FILE);
    volumes.set(uri, volume);
    if (tier ? tier !== "skim" : volume < SKIM_AFTER) return checkText(input, known, toTextFile(read));
    // Small files are read into a shared buffer, which the next read overwrites.
    const bytes = read.bytes.length > SKIM_AFTER ? read.bytes : Buffer.from(read.bytes);
    return startSkimming(uri, known).then(
      (prefilter) => skimmed(input, bytes, prefilter) ?? checkText(input, known, toTextFile({ raw: bytes, bytes })),
    );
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
