import type { Project } from "@schemafit/workspace";
import type { ExitStatus } from "../../../command.ts";
import type { Input } from "../../../inputs.ts";
import { notice } from "../../../output.ts";
import { isCiFormat } from "../../../reporters/formats.ts";
import { isGitHubActions } from "../../../reporters/print-report.ts";
import type { Report } from "../../../reporters/reporter.ts";
import { counted } from "../../../reporters/summary.ts";
import type { CheckFlags } from "../flags.ts";
import type { CheckedFile } from "../run/tally.ts";
import { buildReport } from "./build-report.ts";
import { onNamingFiles } from "./naming-files.ts";
import { printOutputs, publish } from "./publish.ts";
import { withSchemaFrames } from "./schema-frames.ts";

const ALL = Number.POSITIVE_INFINITY;

function statusOf({ files, totals }: Report, maxWarnings = ALL): ExitStatus {
  const hasTooMany = totals.warnings > maxWarnings;
  if (hasTooMany) notice(`${counted(totals.warnings, "warning")}, and --max-warnings allows ${maxWarnings}`);
  if (files.some(({ status }) => status === "failed")) return 2;
  return totals.errors > 0 || hasTooMany ? 1 : 0;
}

/** Prints all there is to print, and gives the exit status. */
export async function reportResults(
  results: readonly CheckedFile[],
  inputs: readonly Input[],
  flags: CheckFlags,
  project: Project,
): Promise<ExitStatus> {
  const report = buildReport(results, flags["max-errors"] || ALL);
  await printOutputs(results);
  const isStdoutTaken = flags.diff || (flags.fix && inputs.some(({ isStdin }) => isStdin));
  const hasSchemaFlaws = report.diagnostics.some(({ uri }) => uri !== undefined);
  const needsFrames = project.settings.excerpts && hasSchemaFlaws;
  const framed = needsFrames ? await withSchemaFrames(report, inputs, project) : report;
  const isForCi = flags.format ? isCiFormat(flags.format) : isGitHubActions();
  const shown = hasSchemaFlaws ? await onNamingFiles(framed, project, isForCi) : framed;
  await publish(shown, flags, isStdoutTaken ? 2 : 1);
  return statusOf(report, flags["max-warnings"]);
}
