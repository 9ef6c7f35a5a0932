import { type FormatOptions, JobError, WIDEST_INDENT } from "@schemafit/syntax";
import { TARGETS } from "@schemafit/syntax/print";
import type { Flags, FlagValues } from "../../command.ts";
import { INPUT_FLAGS } from "../../inputs.ts";
import { OFFLINE_FLAG } from "../../offline-flag.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";

export const FMT_FLAGS = {
  write: { short: "w", help: "rewrite the files; with --to, write a new file beside each" },
  check: { help: "list the files that would change, and exit with 1 if there are any" },
  diff: { help: "like --check, but show the changes" },
  to: { value: "SYNTAX", choices: TARGETS, help: "convert to this syntax" },
  indent: { value: "N", help: 'spaces for each level, or "tab" (.editorconfig, or else 2)' },
  compact: { short: "c", help: "use as few lines as possible" },
  "sort-keys": { help: "sort the keys of every object" },
  config: PROJECT_FLAGS.config,
  untrusted: PROJECT_FLAGS.untrusted,
  ...INPUT_FLAGS,
  ...OFFLINE_FLAG,
} as const satisfies Flags;

export type FmtFlags = FlagValues<typeof FMT_FLAGS>;

/** The options that flags set, and only those. Throws for flags that do not go together. */
export function optionsFromFlags({
  write,
  check,
  diff,
  to,
  indent,
  compact,
  "sort-keys": sortKeys,
}: FmtFlags): FormatOptions {
  const looksOnly = check ? "--check" : diff && "--diff";
  if (looksOnly && (write || to))
    throw new JobError(`${looksOnly} and ${write ? "--write" : "--to"} do not go together`);
  if (indent === undefined) return { compact, sortKeys };
  if (indent === "tab") return { compact, sortKeys, indent };
  if (/^\d+$/.test(indent) && Number(indent) <= WIDEST_INDENT) return { compact, sortKeys, indent: Number(indent) };
  throw new JobError(`--indent takes a number from 0 to ${WIDEST_INDENT} or "tab", not "${indent}"`);
}
