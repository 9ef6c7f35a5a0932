import type { Flags, FlagValues } from "../../command.ts";
import { INPUT_FLAGS } from "../../inputs.ts";
import { OFFLINE_FLAG } from "../../offline-flag.ts";

export const QUERY_FLAGS = {
  raw: { short: "r", help: "print strings without quotes, and a list's items one on each line" },
  compact: { short: "c", help: "print each result on one line" },
  locations: { short: "l", help: "print file:line:column before each JSONPath match" },
  table: { short: "t", help: "show records as an aligned table" },
  slurp: { short: "s", help: "query one list of all the documents, not each by itself" },
  interactive: { short: "i", help: "explore in the terminal: results follow as you type" },
  ...INPUT_FLAGS,
  ...OFFLINE_FLAG,
} as const satisfies Flags;

export type QueryFlags = FlagValues<typeof QUERY_FLAGS>;
