import type { Project } from "@schemafit/workspace";
import type { ExitStatus } from "../../command.ts";
import type { Input } from "../../inputs.ts";
import type { CheckFlags } from "./flags.ts";
import { echo } from "./report/publish.ts";
import { reportResults } from "./report/report.ts";
import { runChecks } from "./run/run.ts";

/** The two stages after `selectInputs`, which `--watch` repeats. */
export async function runAndReport(inputs: readonly Input[], flags: CheckFlags, project: Project): Promise<ExitStatus> {
  const stdin = inputs.find(({ isStdin }) => isStdin);
  const ignored = stdin && project.isIgnored(stdin.path) ? stdin : undefined;
  // An editor replaces its buffer with what `--fix` prints, so ignored text must come back too.
  if (ignored && flags.fix && !flags.diff) await echo(ignored);
  const results = await runChecks(
    inputs.filter((input) => input !== ignored),
    flags,
    project,
  );
  return reportResults(results, inputs, flags, project);
}
