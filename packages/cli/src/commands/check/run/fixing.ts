import { type Checker, type FileResult, failedFile, fixText, type Source } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { bytesLike, rewriteFile, type TextFile } from "@schemafit/workspace/files";
import type { Input } from "../../../inputs.ts";

export interface FixMode {
  readonly unsafe: boolean;
  /** Make a patch, and change nothing. */
  readonly preview: boolean;
}

export interface FixOutcome {
  /** Of the file as it now is on disk, or as it is printed. */
  readonly result: FileResult;
  readonly fixed: number;
  readonly output?: string | Uint8Array;
}

export async function fixInput(
  { input, read, source }: { input: Input; read: TextFile; source: Source },
  checker: Checker,
  { unsafe, preview }: FixMode,
): Promise<FixOutcome> {
  const { text, count, before, after } = await fixText(checker, source, { unsafe });
  if (input.isStdin && !preview) return { result: after, fixed: count, output: bytesLike(read, text) };
  if (count === 0) return { result: before, fixed: 0 };
  if (preview) {
    const { patchOf } = await import("../../../reporters/patch.ts");
    const mark = read.encoding.byteOrderMark ? "\uFEFF" : "";
    return { result: before, fixed: 0, output: patchOf(input.file, mark + read.text, mark + text) };
  }
  try {
    rewriteFile(input.path, read, text, input.file);
    return { result: after, fixed: count };
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    const diagnostics = [...failedFile(input.file, error).diagnostics, ...before.diagnostics];
    return { result: { ...before, status: "failed", diagnostics }, fixed: 0 };
  }
}
