import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { isInside, relativePath } from "@schemafit/workspace";
import { bytesLike, writeAtomically } from "@schemafit/workspace/files";
import { isTerminal, PLAIN, paintFor, widthOf } from "../../../colour.ts";
import { type Input, readInput } from "../../../inputs.ts";
import { notice, writeErr, writeOut } from "../../../output.ts";
import { type Format, loadReporter } from "../../../reporters/formats.ts";
import type { Report, ReportContext } from "../../../reporters/reporter.ts";
import { omission, summary } from "../../../reporters/summary.ts";
import type { CheckFlags } from "../flags.ts";
import type { CheckedFile } from "../run/tally.ts";

const isGitHubActions = (): boolean => process.env.GITHUB_ACTIONS === "true";

function folderInCheckout(): string {
  const checkout = process.env.GITHUB_WORKSPACE || process.env.CI_PROJECT_DIR;
  try {
    const root = checkout && realpathSync(checkout);
    return (root && isInside(root, process.cwd()) && relativePath(root, process.cwd())) || ".";
  } catch {
    // In a container, the variable may name a folder of the host.
    return ".";
  }
}

/** GitHub's runner obeys `::` at the start of a line and `##[` anywhere in one, whoever wrote them. */
const defused = (text: string): string =>
  isGitHubActions() ? text.replace(/^(\s*):(?=:)/gm, "$1\\u003a").replaceAll("##[", "##\\u005b") : text;

async function render(format: Format, report: Report, context: ReportContext): Promise<string> {
  // A clean run is the common one, and needs none of the code for frames.
  if (format === "pretty" && report.diagnostics.length === 0) return summary(report, context.paint);
  return (await loadReporter(format))(report, context);
}

export async function echo(input: Input): Promise<void> {
  const read = readInput(input);
  writeOut(read.bytes ?? bytesLike(read, read.text));
}

/** Patches, or the fixed text of standard input. */
export async function printOutputs(results: readonly CheckedFile[]): Promise<void> {
  for (const { output } of results) {
    if (output === undefined) continue;
    const isRead = typeof output === "string" && (isTerminal(1) || paintFor(1) !== PLAIN);
    writeOut(isRead ? (await import("../../../reporters/patch.ts")).displayPatch(output, paintFor(1)) : output);
  }
}

/** Shows the report on `descriptor`, and writes the `--output` file. */
export async function publish(report: Report, { format, output }: CheckFlags, descriptor: 1 | 2): Promise<void> {
  const write = descriptor === 1 ? writeOut : writeErr;
  const context = { paint: paintFor(descriptor), width: widthOf(descriptor), folderInCheckout: folderInCheckout() };
  const path = output === "-" || output === "/dev/stdout" ? undefined : output;
  const shown = path === undefined ? (format ?? "pretty") : "pretty";
  const text = await render(shown, report, context);
  write(shown === "pretty" || shown === "compact" ? defused(text) : text);
  const { omitted } = report.totals;
  if (omitted > 0 && shown !== "pretty") notice(omission(omitted));
  if (format === undefined && isGitHubActions()) write(await render("github", report, context));
  if (path === undefined) return;
  const stored = await render(format ?? "pretty", report, { ...context, paint: PLAIN, width: widthOf() });
  writeAtomically(resolve(path), stored, { name: path });
}
