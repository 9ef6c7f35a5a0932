import { JobError } from "@schemafit/syntax";
import { defineCommand } from "../../command.ts";
import { findInputs } from "../../inputs.ts";
import { openProjectFromFlags } from "../../project-flags.ts";
import { FMT_FLAGS, type FmtFlags, optionsFromFlags } from "./flags.ts";
import { formatInputs, isMarkdown } from "./run.ts";

export const command = defineCommand({
  usage: "[paths…]",
  flags: FMT_FLAGS,
  examples: [
    { command: "schemafit fmt response.json", does: "print one file, formatted" },
    { command: "schemafit fmt --write", does: "format every file under the current folder" },
    { command: "schemafit fmt --check config/", does: "fail in CI when a file is not formatted" },
    { command: "schemafit fmt --to yaml < settings.json", does: "convert standard input" },
  ],
  async run(paths, flags) {
    const options = optionsFromFlags(flags);
    const given = paths.length > 0 ? paths : await defaultPaths(flags);
    const project = await openProjectFromFlags(
      { config: flags.config, untrusted: flags.untrusted, offline: true },
      { syntax: flags.syntax },
    );
    try {
      const inputs = await findInputs(given, flags, project, { isPassedOver: isMarkdown });
      return await formatInputs(inputs, project, flags, options);
    } finally {
      await project.close();
    }
  },
});

/** Printing a whole folder is never what was meant, so without a path that reads standard input. */
async function defaultPaths({ write, check, diff }: FmtFlags): Promise<string[]> {
  if (write || check || diff) return [];
  if (!(await import("node:tty")).isatty(0)) return ["-"];
  throw new JobError("nothing to format", {
    help: "name a file, pipe one in, or use --write or --check for this folder",
  });
}
