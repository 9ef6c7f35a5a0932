import { failedFile } from "@schemafit/core";
import { type FormatOptions, JobError, printable, type Syntax } from "@schemafit/syntax";
import type { Project } from "@schemafit/workspace";
import {
  bytesLike,
  type EditorConfigCache,
  editorConfigFor,
  rewriteFile,
  type TextFile,
} from "@schemafit/workspace/files";
import { isTerminal, PLAIN, paintFor, widthOf } from "../../colour.ts";
import type { ExitStatus } from "../../command.ts";
import { type Input, readInput } from "../../inputs.ts";
import { isOutputClosed, writeErr, writeOut } from "../../output.ts";
import { diagnosticBlock } from "../../reporters/block.ts";
import { counted } from "../../reporters/summary.ts";
import type { FmtFlags } from "./flags.ts";
import { type Rejected, type Rendered, render } from "./render.ts";
import { renamed, saveBeside } from "./save.ts";
import { documentPrinter } from "./show.ts";
import { renderPieces } from "./stream.ts";

export const isMarkdown = (path: string): boolean => /\.(?:mdx?|markdown)$/i.test(path);

/** A file that cannot be formatted is reported, and the others are still done. */
export async function formatInputs(
  inputs: readonly Input[],
  project: Project,
  flags: FmtFlags,
  options: FormatOptions,
): Promise<ExitStatus> {
  const { write, check, diff, to } = flags;
  const editorConfigs: EditorConfigCache = new Map();
  const print = documentPrinter(inputs.length > 1);
  const failures: Rejected[] = [];
  let changed = 0;

  /** What only prints or compares needs no more than a few records of JSON Lines in memory. */
  async function stream(
    input: Input,
    syntax: Syntax | undefined,
    layout: FormatOptions,
  ): Promise<Rejected | undefined> {
    let isChanged = false;
    for await (const result of renderPieces(input, syntax, layout)) {
      if ("diagnostics" in result) return result;
      isChanged ||= result.isChanged;
      if (check) continue;
      await print(input.file, result);
      if (isOutputClosed()) break;
    }
    if (check && isChanged) {
      writeOut(`${printable(input.file)}\n`);
      changed++;
    }
    return undefined;
  }

  async function handle(input: Input): Promise<Rejected | undefined> {
    // The parser reads only the front matter, which must never be written back as the whole file.
    if (isMarkdown(input.path)) throw new JobError("Markdown files are not formatted, and nor is their front matter");
    const layout = { ...editorConfigFor(to ? renamed(input.path, to) : input.path, editorConfigs), ...options };
    const { syntax } = project.describe(input.path);
    if (!(write || diff || to)) return stream(input, syntax, layout);
    const read = readInput(input);
    const result = await render(input, read, syntax, layout, to);
    if ("diagnostics" in result) return result;
    if (!(write || diff)) await print(input.file, result);
    else if (write && input.isStdin) writeOut(bytesLike(read, result.text));
    else if (result.converted || result.text !== read.text) {
      writeOut(await applyChange(input, read, result, flags));
      changed++;
    }
    return undefined;
  }

  for (const input of inputs) {
    const failure = await handle(input).catch((error: unknown): Rejected => {
      return { status: 2, diagnostics: failedFile(input.file, asJobError(error)).diagnostics, omitted: 0 };
    });
    if (!failure) continue;
    failures.push(failure);
    for (const each of failure.diagnostics)
      writeErr(`${diagnosticBlock(each, { paint: paintFor(2), width: widthOf(2) })}\n`);
    if (failure.omitted > 0) writeErr(`${counted(failure.omitted, "more problem")} in ${printable(input.file)}.\n`);
  }
  if (check || diff || (write && !inputs[0]?.isStdin))
    writeErr(summary(inputs.length, changed, failures.length, flags));
  if (failures.some(({ status }) => status === 2)) return 2;
  return failures.length > 0 || (!write && changed > 0) ? 1 : 0;
}

function asJobError(error: unknown): JobError {
  if (error instanceof JobError) return error;
  if (!(error instanceof RangeError && error.message.includes("string length"))) throw error;
  return new JobError("the result would be longer than any text that Node can hold", {
    rule: "load/limit",
    help: "try --compact",
  });
}

/** Writes the change, if that is asked for, and gives what to say about it. */
async function applyChange(
  input: Input,
  read: TextFile,
  { text, converted }: Rendered,
  { write, diff, to }: FmtFlags,
): Promise<string> {
  if (diff) {
    const { displayPatch, patchOf } = await import("../../reporters/patch.ts");
    const mark = read.encoding.byteOrderMark ? "\uFEFF" : "";
    const [patch, paint] = [patchOf(input.file, mark + read.text, mark + text), paintFor(1)];
    return paint !== PLAIN || isTerminal(1) ? displayPatch(patch, paint) : patch;
  }
  if (converted && to) return `${printable(saveBeside(input, text, to))}\n`;
  if (write) rewriteFile(input.path, read, text, input.file);
  return `${printable(input.file)}\n`;
}

function summary(all: number, changed: number, failed: number, { write }: FmtFlags): string {
  const parts = [
    changed > 0 && `${counted(changed, "file")} ${write ? "written" : "would change (--write does it)"}`,
    all > changed + failed && `${counted(all - changed - failed, "file")} already formatted`,
    failed > 0 && `${counted(failed, "file")} could not be formatted`,
  ];
  return `${parts.filter(Boolean).join(", ") || "No files to format"}.\n`;
}
