import { type Diagnostic, excerpter, toDiagnostic, undecodable } from "@schemafit/core";
import { type Finding, type FormatOptions, LineIndex, type Parsed, parseText, type Syntax } from "@schemafit/syntax";
import { convertText, formatText, hasErrors, type Target } from "@schemafit/syntax/print";
import type { TextFile } from "@schemafit/workspace/files";
import type { Input } from "../../inputs.ts";
import { notice } from "../../output.ts";
import { counted } from "../../reporters/summary.ts";

export interface Rendered {
  readonly text: string;
  readonly syntax: Syntax;
  readonly converted: boolean;
}

export interface Rejected {
  readonly status: 1 | 2;
  readonly diagnostics: readonly Diagnostic[];
  readonly omitted: number;
}

const MOST_SHOWN = 20;

/** One file's new text, or why there is none. */
export async function render(
  { path, file }: Input,
  read: Pick<TextFile, "text" | "problem">,
  syntax: Syntax | undefined,
  options: FormatOptions,
  target: Target | undefined,
): Promise<Rendered | Rejected> {
  if (read.problem) return { status: 1, diagnostics: undecodable(file, read).diagnostics, omitted: 0 };
  const parsed = await parseText(path, read.text, syntax);
  if (hasErrors(parsed)) return reject(file, parsed, parsed.problems, parsed.refusal ? 2 : 1);
  if (!target || target === parsed.syntax)
    return { text: await formatText(parsed, options), syntax: parsed.syntax, converted: false };

  const result = await convertText(parsed, target, options);
  if ("obstacles" in result) return reject(file, parsed, result.obstacles, 2);
  const comments = parsed.comments().length;
  if (comments > 0) notice(`${file}: converting leaves out ${counted(comments, "comment")}`);
  return { text: result.text, syntax: target, converted: true };
}

async function reject(file: string, parsed: Parsed, findings: readonly Finding[], status: 1 | 2): Promise<Rejected> {
  const lines = new LineIndex(parsed.text);
  const excerptAt = excerpter(parsed, [], lines);
  // The fixes are for `check --fix`; a note about that flag would mislead here.
  const diagnostics = findings
    .slice(0, MOST_SHOWN)
    .map((finding) => toDiagnostic(file, lines, { ...finding, fix: undefined }));
  return {
    status,
    diagnostics: diagnostics.map((each) => ({ ...each, excerpt: excerptAt(each) })),
    omitted: findings.length - diagnostics.length,
  };
}
