import type { Project } from "@schemafit/workspace";
import type { Input } from "../../../inputs.ts";
import { isGitHubActions } from "../../../reporters/print-report.ts";
import type { CheckFlags } from "../flags.ts";
import { checkInputs } from "./check-inputs.ts";
import type { CheckedFile, TallyOptions } from "./tally.ts";

/** Without `--max-errors`; it bounds the memory that a large, wholly invalid stream takes. */
const SHOWN_PER_FILE = 10_000;
const ALL = Number.POSITIVE_INFINITY;

/** Only when the terminal's report is the only one, since every other lists each problem. */
const foldsRepeats = (flags: CheckFlags): boolean =>
  flags["max-errors"] !== 0 &&
  flags.output === undefined &&
  (flags.format ? flags.format === "pretty" : !isGitHubActions());

/** Checks the inputs, and fixes them or applies a baseline as the flags say. */
export async function runChecks(inputs: readonly Input[], flags: CheckFlags, project: Project): Promise<CheckedFile[]> {
  const fix = flags.fix || flags.diff ? { unsafe: !!flags["unsafe-fixes"], preview: !!flags.diff } : undefined;
  const options = {
    maxErrors: (flags["max-errors"] ?? SHOWN_PER_FILE) || ALL,
    quiet: !!flags.quiet,
    folds: foldsRepeats(flags),
  };
  const check = (tally: TallyOptions): Promise<CheckedFile[]> =>
    checkInputs(inputs, project, { ...tally, fix, jobs: flags.jobs });
  if (flags.baseline === undefined) return check(options);
  const { checkWithBaseline } = await import("./with-baseline.ts");
  return checkWithBaseline({ name: flags.baseline, isUpdating: !!flags["update-baseline"] }, options, check);
}
