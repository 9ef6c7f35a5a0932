import type { Command, Flag } from "./command.ts";
import { COMMAND_SUMMARIES, type CommandName } from "./command-list.ts";

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function flagSynopsis(name: string, { short, value }: Flag): string {
  return `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`;
}

export function flagHelp({ help, choices }: Flag): string {
  return choices ? `${help} (${choices.join(", ")})` : help;
}

export function commandHelp(name: CommandName, { usage, flags, examples }: Command): string {
  const flagRows = Object.entries(flags).map(([key, flag]) => [flagSynopsis(key, flag), flagHelp(flag)] as const);
  return [
    `schemafit ${name}: ${COMMAND_SUMMARIES[name]}\n`,
    `Usage: schemafit ${name} [flags] ${usage}\n`,
    `Flags:\n${columns([...flagRows, ["-h, --help", "show this help"]])}`,
    `Examples:\n${examples.map(({ command, does }) => `  # ${does}\n  ${command}\n`).join("\n")}`,
  ].join("\n");
}

export function generalHelp(): string {
  return [
    "schemafit: JSON Schema validation and linting for JSON, YAML and TOML\n",
    "Usage: schemafit [command] [flags] [paths…]\n",
    `Commands:\n${columns(Object.entries(COMMAND_SUMMARIES))}`,
    `Examples:\n${columns([
      ["schemafit", "check every file below this folder"],
      ["schemafit check --schema app.schema.json config/", "check a folder against one schema"],
      ["schemafit check --fix", "repair syntax slips"],
      ["schemafit check --help", "list a command's flags"],
      ["schemafit --version", "print the version"],
    ])}`,
    "Exit status: 0 no error, 1 the files have errors, 2 the job could not be done.\n",
  ].join("\n");
}
