import { existsSync } from "node:fs";
import { isatty } from "node:tty";
import { JobError } from "@schemafit/syntax";
import { isJsonPath } from "@schemafit/tools/query";
import { defineCommand } from "../../command.ts";
import { findInputs } from "../../inputs.ts";
import { QUERY_FLAGS, type QueryFlags } from "./flags.ts";
import { answer } from "./run.ts";
import { Subjects } from "./subjects.ts";

const EXCLUSIVE = [
  ["table", "raw"],
  ["table", "compact"],
  ["table", "locations"],
  ["locations", "slurp"],
  ["locations", "interactive"],
] as const;

function refuseMisuse(expression: string, flags: QueryFlags): void {
  const clash = EXCLUSIVE.find((pair) => pair.every((name) => flags[name]));
  if (clash) throw new JobError(`--${clash[0]} and --${clash[1]} cannot be used together`);
  if (flags.locations && !isJsonPath(expression)) {
    throw new JobError("--locations needs a JSONPath expression, which starts with $", {
      help: "a JMESPath result is computed, and has no place in the file",
    });
  }
}

export const command = defineCommand({
  usage: "EXPR [paths…]",
  flags: QUERY_FLAGS,
  examples: [
    { command: "schemafit query --raw version package.json", does: "print one value, with JMESPath" },
    { command: "schemafit query --locations '$..image' deploy/", does: "find every image key, with JSONPath" },
    { command: "schemafit query --table '{at: time, who: user.name}' log.jsonl", does: "show records as a table" },
    { command: "schemafit query --interactive openapi.yaml", does: "explore a file; Tab completes keys" },
  ],
  async run(positionals, flags) {
    const [first, ...rest] = positionals;
    const isOnlyFile = flags.interactive && rest.length === 0 && (first === "-" || existsSync(first ?? ""));
    const [expression = "", ...paths] = isOnlyFile ? ["", ...positionals] : positionals;
    if (!flags.interactive && expression === "") {
      throw new JobError("query needs an expression", { help: "schemafit query '@' FILE prints the whole file" });
    }
    refuseMisuse(expression, flags);
    if (paths.length === 0 && isatty(0)) throw new JobError("query needs a file, or data on standard input");
    const subjects = new Subjects(await findInputs(paths.length > 0 ? paths : ["-"], flags), flags);
    if (flags.interactive) return (await import("./explore.ts")).explore(expression, subjects, flags);
    return (await answer(expression, subjects.batches(), flags)) || subjects.status;
  },
});
