import { JobError } from "@schemafit/syntax";
import type { Flags, FlagValues } from "../../command.ts";
import { INPUT_FLAGS } from "../../inputs.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";
import { FORMATS } from "../../reporters/formats.ts";

export const CHECK_FLAGS = {
  schema: { short: "s", value: "SCHEMA", help: "check every file against this path, address or catalog name" },
  strict: { help: "make every undeclared key an error" },
  "require-schema": { help: "make a file without a schema an error" },
  "fail-on-unavailable": { help: "exit 2 when a catalog, or a schema that it suggests, cannot be had" },
  fixtures: {
    value: "WHAT",
    choices: ["check", "skip"],
    help: "what to do with test data (default: check it only where a path points at it)",
  },
  "as-schema": { help: "check the files as schemas, even without $schema" },
  rule: {
    value: "ID=LEVEL",
    multiple: true,
    help: "set a rule, or a group such as lint/*, to error, warning, info or off",
  },
  fix: { help: "apply the fixes that keep the meaning" },
  "unsafe-fixes": { help: "with --fix or --diff, also apply the guesses" },
  diff: { help: "print the fixes as a patch, and change no file" },
  format: { short: "f", value: "NAME", choices: FORMATS, help: "how to report" },
  output: { short: "o", value: "FILE", help: "write the report there, and show the pretty one" },
  quiet: { short: "q", help: "show only errors" },
  "max-warnings": { value: "N", minimum: 0, help: "fail when there are more warnings" },
  "max-errors": { value: "N", minimum: 0, help: "show at most N errors and N warnings; 0 shows all" },
  baseline: { value: "FILE", help: "accept the problems that this file lists" },
  "update-baseline": { help: "write today's problems to the --baseline file" },
  "changed-since": { value: "REF", help: "check only files that changed since this Git ref, or whose schema did" },
  shard: { value: "I/N", help: "check only the I-th of N stable parts of the files" },
  jobs: { short: "j", value: "N", minimum: 1, help: "use at most N threads (default: 4 for files, 2 for a stream)" },
  watch: { short: "w", help: "check again whenever a file changes" },
  ...INPUT_FLAGS,
  ...PROJECT_FLAGS,
} as const satisfies Flags;

export type CheckFlags = FlagValues<typeof CHECK_FLAGS>;

const readsStdin = (paths: readonly string[], flags: CheckFlags): boolean =>
  paths.includes("-") || flags["stdin-filename"] !== undefined;

export function refuseConflicts(paths: readonly string[], flags: CheckFlags): void {
  const isFixing = flags.fix || flags.diff;
  const isUpdating = flags["update-baseline"];
  const conflicts: [unknown, string][] = [
    [flags["unsafe-fixes"] && !isFixing, "--unsafe-fixes needs --fix, or --diff to preview"],
    [isUpdating && flags.diff, "--diff changes no file, so it cannot go with --update-baseline"],
    [isUpdating && flags.watch, "--watch cannot go with --update-baseline: it would accept each new problem"],
    [flags["as-schema"] && flags.schema, "--as-schema checks against the meta-schema, so it cannot go with --schema"],
    [flags.refresh && flags.offline, "--refresh asks the servers, so it cannot go with --offline"],
    [flags.watch && readsStdin(paths, flags), "--watch cannot watch standard input"],
  ];
  const [, message] = conflicts.find(([applies]) => applies) ?? [];
  if (message) throw new JobError(message);
}
