// Writes docs/commands.md from the command objects. With --check it writes nothing, and fails if the page is stale.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { importSource } from "./import-source.mjs";
import { inRepository } from "./repository.mjs";

const PAGE = "docs/commands.md";

const { COMMAND_SUMMARIES, loadCommand, flagHelp, flagSynopsis } = await importSource(
  ...["command-list", "load-command", "help"].map((name) => `packages/cli/src/${name}.ts`),
);

/** Aligned as the formatter would align it. */
function table(titles, body) {
  const [head, ...rows] = [titles, ...body].map((cells) => cells.map((cell) => cell.replaceAll("|", "\\|")));
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((cells) => cells[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

const prose = (text) => text.replace(/`[^`]*`|[*<$]/g, (found) => (found.length > 1 ? found : `\\${found}`));

async function section([name, summary]) {
  const { usage, flags, examples } = await loadCommand(name);
  const rows = Object.entries(flags).map(([key, flag]) => [
    `\`${flagSynopsis(key, flag)}\``,
    `${prose(flagHelp(flag))}${flag.multiple ? "; may be repeated" : ""}`,
  ]);
  const synopsis = ["schemafit", name, rows.length > 0 && "[flags]", usage].filter(Boolean).join(" ");
  return [
    `## ${name}`,
    `\`${synopsis}\`: ${summary}.`,
    ...(rows.length > 0 ? [table(["Flag", "Meaning"], rows)] : []),
    `\`\`\`sh\n${examples.map(({ command, does }) => `# ${does}\n${command}\n`).join("\n")}\`\`\``,
  ].join("\n\n");
}

const commands = Object.entries(COMMAND_SUMMARIES);
const page = `${[
  "<!-- Written by `npm run docs:commands` from the command objects. Edit those, not this page. -->",
  "# Commands",
  "Each command also takes `-h` or `--help`. `schemafit --version` prints the version.",
  table(
    ["Command", "Job"],
    commands.map(([name, summary]) => [`[${name}](#${name})`, summary]),
  ),
  ...(await Promise.all(commands.map(section))),
].join("\n\n")}\n`;

const path = inRepository(PAGE);
if (!process.argv.includes("--check")) writeFileSync(path, page);
else if (existsSync(path) && readFileSync(path, "utf8") === page) console.log(`${PAGE} is up to date`);
else {
  console.error(`${PAGE} is stale. Run \`npm run docs:commands\`.`);
  process.exitCode = 1;
}
