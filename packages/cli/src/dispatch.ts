import { existsSync } from "node:fs";
import { JobError } from "@schemafit/syntax";
import { parseArguments, suggestion } from "./arguments.ts";
import type { ExitStatus } from "./command.ts";
import { COMMAND_SUMMARIES, isCommandName } from "./command-list.ts";
import type { CommandLoader } from "./commands/completion/offers.ts";
import { notice, writeOut } from "./output.ts";
import { VERSION } from "./version.ts";

const isHelp = (word: string): boolean => word === "--help" || word === "-h";

/** What other validators call `check`. A file or folder of that name is still a path. */
const isCheckAlias = (word: string): boolean => (word === "validate" || word === "lint") && !existsSync(word);

/** Runs the command that the words name; without a name, that is `check`. */
export async function dispatch(words: readonly string[], loadCommand: CommandLoader): Promise<ExitStatus> {
  const [first = "", ...rest] = words;
  if (first === "--version" || first === "-V") {
    writeOut(`${VERSION}\n`);
    return 0;
  }
  if (first === "help" && rest[0] && (isCommandName(rest[0]) || isCheckAlias(rest[0])))
    return dispatch([rest[0], "--help"], loadCommand);
  if (isCheckAlias(first)) {
    notice(`running "schemafit check", which both validates and lints; it takes a schema as --schema FILE`);
    return dispatch(["check", ...rest], loadCommand);
  }
  if (isHelp(first) || (first === "help" && !existsSync(first))) {
    writeOut((await import("./help.ts")).generalHelp());
    return 0;
  }
  const isNamed = isCommandName(first);
  if (!isNamed && /^[a-z]+$/.test(first) && !existsSync(first)) {
    throw new JobError(
      `"${first}" is neither a command nor a file${suggestion(first, Object.keys(COMMAND_SUMMARIES))}`,
      {
        help: "schemafit --help lists the commands",
      },
    );
  }
  const name = isNamed ? first : "check";
  const own = isNamed ? rest : words;
  const command = await loadCommand(name);
  if (own.slice(0, own.includes("--") ? own.indexOf("--") : undefined).some(isHelp)) {
    writeOut((await import("./help.ts")).commandHelp(name, command));
    return 0;
  }
  const { positionals, flags } = parseArguments(own, command.flags);
  return command.run(positionals, flags);
}
