import { notice } from "../../output.ts";
import { counted } from "../../reporters/summary.ts";
import type { CheckFlags } from "../check/flags.ts";
import { openCheckProject } from "../check/open-project.ts";
import { runChecks } from "../check/run/run.ts";
import { withUnjudged } from "../check/run/unjudged.ts";
import { selectInputs } from "../check/select/select.ts";

export const BASELINE_NAME = "schemafit-baseline.json";

/** Checks the folder as a bare run would, and gives the advice that follows. With `accept`, it writes the baseline. */
export async function firstCheck(shared: CheckFlags, accept: boolean, told: ReadonlySet<string>): Promise<string[]> {
  const flags = {
    ...shared,
    format: "json",
    ...(accept && { baseline: BASELINE_NAME, "update-baseline": true }),
  } as const;
  const project = await openCheckProject(flags, (message) => {
    if (!told.has(message)) notice(message);
  });
  try {
    const inputs = await selectInputs([], flags, project);
    const results = await withUnjudged(inputs, project, false, (judged) => runChecks(judged, flags, project));
    const invalid = results.filter(({ status }) => status === "invalid");
    const errors = invalid.reduce((sum, each) => sum + each.errors, 0);
    const failed = results.filter(({ status }) => status === "failed").length;
    return [
      ...(failed > 0
        ? [`${counted(failed, "file")} cannot be checked, and no baseline accepts that; \`schemafit\` says why.`]
        : []),
      ...(errors > 0
        ? [
            `Today there ${errors === 1 ? "is" : "are"} ${counted(errors, "error")} in ${counted(invalid.length, "file")}.`,
            "To accept them in a baseline, so that only new ones fail: schemafit init --force --baseline",
          ]
        : []),
    ];
  } finally {
    await project.close();
  }
}
