import { dirname, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { FolderWatcher, stampOf } from "@schemafit/workspace/files";
import { isTerminal } from "../../colour.ts";
import type { ExitStatus } from "../../command.ts";
import { isOutputClosed, notice, reportJobError, writeOut } from "../../output.ts";
import { baselineOf } from "./baseline-path.ts";
import type { CheckFlags } from "./flags.ts";
import { openCheckProject } from "./open-project.ts";
import { runAndReport } from "./run-and-report.ts";
import { dependenciesOf } from "./select/dependencies.ts";
import { selectInputs } from "./select/select.ts";

const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Each file that the last result depends on, and its state then. */
type Stamps = ReadonlyMap<string, string>;

const isSame = (a: Stamps, b: Stamps): boolean =>
  a.size === b.size && [...a].every(([file, stamp]) => b.get(file) === stamp);

/** Checks everything afresh after each change, so that no result is ever stale. Ends when nobody reads the output. */
export async function watch(paths: readonly string[], flags: CheckFlags): Promise<ExitStatus> {
  const watcher = new FolderWatcher();
  let stamps: Stamps = new Map();
  let status: ExitStatus | undefined;
  let lastError: string | undefined;

  // Each stir in a folder opens the project anew, and a log of the notices may lie in that folder.
  const noticed = new Set<string>();
  function noticeOnce(message: string): void {
    if (!noticed.has(message)) notice(message);
    noticed.add(message);
  }

  function observe(file: string): string {
    watcher.add(dirname(file));
    return stampOf(file);
  }

  async function checkIfChanged(): Promise<boolean> {
    // Stamped before they are read, so that an edit during the check is not missed.
    const early = new Map(Array.from(stamps.keys(), (file) => [file, observe(file)]));
    const now = new Map<string, string>();
    const stamp = (file: string): unknown => now.has(file) || now.set(file, early.get(file) ?? observe(file));
    const project = await openCheckProject(flags, noticeOnce);
    try {
      const baseline = baselineOf(flags, project);
      if (baseline) stamp(resolve(baseline));
      if (project.configPath) stamp(project.configPath);
      const inputs = await selectInputs(paths, flags, project, (folder) => watcher.add(folder));
      for (const input of inputs) {
        stamp(input.path);
        for (const file of await dependenciesOf(input, project)) stamp(file);
      }
      if (status !== undefined && lastError === undefined && isSame(stamps, now)) return false;
      stamps = now;
      if (isTerminal(1)) writeOut(CLEAR_SCREEN);
      status = await runAndReport(inputs, flags, project);
      lastError = undefined;
      return true;
    } finally {
      await project.close();
    }
  }

  function showError(error: unknown): boolean {
    // Before the first result, an error that lies in no file is a wrong flag, which no edit will mend.
    if (!(error instanceof JobError) || (status === undefined && !error.details.place)) throw error;
    if (error.details.place) observe(resolve(error.details.place.file));
    if (lastError === error.message) return false;
    [status, lastError] = [2, error.message];
    reportJobError(error);
    return true;
  }

  for (;;) {
    watcher.add(process.cwd());
    const hasPrinted = await checkIfChanged().catch(showError);
    if (isOutputClosed()) return status ?? 2;
    if (hasPrinted) notice("watching for changes; Ctrl-C stops");
    await watcher.next();
  }
}
