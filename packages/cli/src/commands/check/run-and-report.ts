import type { Project } from "@schemafit/workspace";
import type { ExitStatus } from "../../command.ts";
import type { Input } from "../../inputs.ts";
import { baselineOf } from "./baseline-path.ts";
import type { CheckFlags } from "./flags.ts";
import { echo } from "./report/publish.ts";
import { reportResults } from "./report/report.ts";
import { runChecks } from "./run/run.ts";
import { withUnjudged } from "./run/unjudged.ts";

/** The two stages after `selectInputs`, which `--watch` repeats. */
export async function runAndReport(inputs: readonly Input[], given: CheckFlags, project: Project): Promise<ExitStatus> {
  const flags = { ...given, baseline: baselineOf(given, project) };
  const stdin = inputs.find(({ isStdin }) => isStdin);
  const ignored = stdin && project.isIgnored(stdin.path) ? stdin : undefined;
  // An editor replaces its buffer with what `--fix` prints, so ignored text must come back too.
  if (ignored && flags.fix && !flags.diff) await echo(ignored);
  const results = await withUnjudged(
    inputs.filter((input) => input !== ignored),
    project,
    !!flags.quiet,
    (judged) => runChecks(judged, flags, project),
  );
  return reportResults(results, inputs, flags, project);
}
