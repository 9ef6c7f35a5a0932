import { resolve } from "node:path";
import { JobError, printable } from "@schemafit/syntax";
import { type Answer, type Project, unclaimedFixtures, whichSchemas } from "@schemafit/workspace";
import { defineCommand } from "../../command.ts";
import { findInputs, INPUT_FLAGS, type Input, readInput, thoroughly } from "../../inputs.ts";
import { notice, writeOut } from "../../output.ts";
import { openProjectFromFlags, PROJECT_FLAGS } from "../../project-flags.ts";

interface Explanation {
  readonly file: string;
  readonly ignored?: true;
  readonly fixture?: true;
  readonly syntax: string;
  readonly schemas: readonly Answer[];
}

function answerLines(
  file: string,
  { line, schema, reason, kind, copy, problem, errata = [] }: Answer,
  isOnly: boolean,
): string[] {
  return [
    `${isOnly ? file : `${file}:${line}`}: ${schema ?? "no schema"}`,
    `  ${schema ? "chosen by" : "because"} ${reason}`,
    ...(kind ? [`  read as ${kind.name}, going by ${kind.reason}`] : []),
    ...(copy ? [`  read from ${copy}`] : []),
    ...errata.flatMap(({ summary, evidence }) => [`  erratum: ${summary}`, `    see ${evidence[0]}`]),
    ...(problem ? [`  cannot be used: ${problem}`] : []),
  ];
}

function describe({ file, ignored, fixture, syntax, schemas }: Explanation): string {
  const lines = [
    ...schemas.flatMap((answer) => answerLines(file, answer, schemas.length === 1)),
    `  parsed as ${syntax}`,
    ...(ignored ? ["  but it is ignored, so `check` leaves it out"] : []),
    ...(fixture && !ignored ? ["  but it is test data, so a search or the hook does not judge it"] : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

async function explain(input: Input, project: Project, isFixture: (path: string) => boolean): Promise<Explanation> {
  const { text, problem } = readInput(input);
  if (problem) throw new JobError(`cannot read ${input.file}: ${problem.message}`);
  const found = await whichSchemas(project, { ...project.describe(input.path), file: input.file, text });
  return {
    file: input.file,
    ...(project.isIgnored(input.path) && { ignored: true }),
    ...(isFixture(input.path) && { fixture: true }),
    ...found,
  };
}

export const command = defineCommand({
  usage: "FILE…",
  flags: {
    schema: { value: "SCHEMA", help: "as for check: a path, an address or a catalog entry's name" },
    format: { value: "NAME", choices: ["text", "json"], help: "how to print the answer (text)" },
    ...INPUT_FLAGS,
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit which .github/workflows/ci.yml", does: "show the file's schema, and what chose it" },
    { command: "schemafit which --format json deploy/", does: "list the schema of every file in a folder" },
  ],
  async run(paths, flags) {
    if (paths.length === 0 && !flags["stdin-filename"]) throw new JobError("which needs a file: schemafit which FILE");
    const project = await openProjectFromFlags(flags, { schema: flags.schema, syntax: flags.syntax });
    const files: Explanation[] = [];
    let hasFailed = false;
    try {
      // A file that is named gets an answer even when it is ignored: that may be what the user wonders about.
      const named = new Set(paths.map((path) => resolve(path)));
      const isIgnored = (path: string): boolean => !named.has(path) && project.isIgnored(path);
      const isFixture = unclaimedFixtures(project);
      for (const input of await findInputs(paths, flags, { ...project, isIgnored }, thoroughly(project))) {
        try {
          files.push(await explain(input, project, isFixture));
        } catch (error) {
          if (!(error instanceof JobError)) throw error;
          notice(error.message);
          hasFailed = true;
        }
      }
    } finally {
      await project.close();
    }
    writeOut(
      flags.format === "json" ? `${JSON.stringify({ version: 1, files }, null, 2)}\n` : files.map(describe).join(""),
    );
    return hasFailed ? 2 : 0;
  },
});
