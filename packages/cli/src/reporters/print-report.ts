import { appendFileSync, realpathSync } from "node:fs";
import { isInside, relativePath, repositoryOf } from "@schemafit/workspace";
import { reasonOf } from "@schemafit/workspace/files";
import { PLAIN, paintFor, widthOf } from "../colour.ts";
import { notice, writeCommands, writeMessages } from "../output.ts";
import { type Format, loadReporter } from "./formats.ts";
import type { Report, ReportContext } from "./reporter.ts";

export const isGitHubActions = (): boolean => process.env.GITHUB_ACTIONS === "true";

/** The job's folder, if the working directory is inside it. */
function jobFolder(): string | undefined {
  const named = process.env.GITHUB_WORKSPACE || process.env.CI_PROJECT_DIR;
  try {
    const folder = named && realpathSync(named);
    return folder && isInside(folder, process.cwd()) ? folder : undefined;
  } catch {
    // In a container, the variable may name a folder of the host.
    return undefined;
  }
}

function folderInCheckout(): string {
  const [cwd, job] = [process.cwd(), jobFolder()];
  const repository = repositoryOf(cwd);
  // A repository below the job's folder is the checkout, unless that folder is one too and this is its submodule.
  const isCheckout = repository && (!job || (isInside(job, repository) && repositoryOf(job) !== job));
  return relativePath((isCheckout ? repository : job) ?? cwd, cwd) || ".";
}

/** For standard output or standard error; without a descriptor, for a file. */
export const reportContext = (descriptor?: 1 | 2): ReportContext => ({
  paint: descriptor ? paintFor(descriptor) : PLAIN,
  width: widthOf(descriptor),
  folderInCheckout: folderInCheckout(),
});

/** Adds the diagnostics to the page of a GitHub Actions job. Does nothing anywhere else. */
export async function writeJobSummary(report: Report): Promise<void> {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path || !isGitHubActions() || report.diagnostics.length === 0) return;
  const text = (await import("./job-summary.ts")).jobSummary(report, reportContext());
  try {
    appendFileSync(path, text);
  } catch (error) {
    notice(`cannot write the job summary: ${reasonOf(error)}`);
  }
}

/** Prints the report of any command. */
export async function printReport(format: Format, report: Report, descriptor: 1 | 2 = 1): Promise<void> {
  const text = (await loadReporter(format))(report, reportContext(descriptor));
  if (format !== "github") return writeMessages(descriptor, text);
  writeCommands(descriptor, text);
  await writeJobSummary(report);
}
