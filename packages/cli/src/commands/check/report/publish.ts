import { bytesLike, writeOutputFile } from "@schemafit/workspace/files";
import { isTerminal, PLAIN, paintFor } from "../../../colour.ts";
import { type Input, readInput } from "../../../inputs.ts";
import { notice, writeMessages, writeOut } from "../../../output.ts";
import { loadReporter } from "../../../reporters/formats.ts";
import { isGitHubActions, printReport, reportContext, writeJobSummary } from "../../../reporters/print-report.ts";
import type { Report } from "../../../reporters/reporter.ts";
import { omission, summary } from "../../../reporters/summary.ts";
import type { CheckFlags } from "../flags.ts";
import type { CheckedFile } from "../run/tally.ts";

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
  const path = output === "-" || output === "/dev/stdout" ? undefined : output;
  const shown = path === undefined ? (format ?? "pretty") : "pretty";
  const isClean = report.diagnostics.length === 0;
  // A clean run is the common one, and needs none of the code for frames.
  if (shown === "pretty" && isClean) writeMessages(descriptor, summary(report, paintFor(descriptor)));
  else await printReport(shown, report, descriptor);
  const { omitted } = report.totals;
  if (omitted > 0 && shown !== "pretty") notice(omission(omitted));
  if (format === undefined && isGitHubActions() && !isClean) await printReport("github", report, descriptor);
  else if (path !== undefined) await writeJobSummary(report);
  if (path !== undefined) writeOutputFile(path, (await loadReporter(format ?? "pretty"))(report, reportContext()));
}
