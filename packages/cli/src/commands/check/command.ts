import { defineCommand } from "../../command.ts";
import { CHECK_FLAGS, refuseConflicts } from "./flags.ts";
import { openCheckProject } from "./open-project.ts";
import { runAndReport } from "./run-and-report.ts";
import { selectInputs } from "./select/select.ts";

export const command = defineCommand({
  usage: "[paths…]",
  flags: CHECK_FLAGS,
  examples: [
    { command: "schemafit check", does: "check every file below this folder, each against its own schema" },
    { command: "schemafit check --schema app.schema.json config/", does: "check a folder against one schema" },
    { command: "schemafit check --diff --unsafe-fixes", does: "preview all fixes, the guesses too" },
    { command: "schemafit check --stdin-filename app.yaml - < draft", does: "check standard input as that file" },
    { command: "schemafit check --format sarif --output schemafit.sarif", does: "write a report for code scanning" },
    { command: "schemafit check --baseline baseline.json --update-baseline", does: "accept today's problems" },
  ],
  async run(paths, flags) {
    refuseConflicts(paths, flags);
    if (flags.watch) return (await import("./watch.ts")).watch(paths, flags);
    const project = await openCheckProject(flags);
    try {
      return await runAndReport(await selectInputs(paths, flags, project), flags, project);
    } finally {
      await project.close();
    }
  },
});
