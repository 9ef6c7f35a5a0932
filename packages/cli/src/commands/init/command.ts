import { existsSync } from "node:fs";
import { join } from "node:path";
import { JobError, printable } from "@schemafit/syntax";
import { CONFIG_NAME, DEFAULT_CATALOG, openProject, unclaimedFixtures } from "@schemafit/workspace";
import { writeOutputFile } from "@schemafit/workspace/files";
import { configText, entriesFor, pairFiles } from "@schemafit/workspace/init";
import { defineCommand } from "../../command.ts";
import { findInputs, thoroughly } from "../../inputs.ts";
import { notice, writeOut } from "../../output.ts";
import { PROJECT_FLAGS, settingsFromFlags } from "../../project-flags.ts";
import { counted } from "../../reporters/summary.ts";
import { BASELINE_NAME, firstCheck } from "./first-check.ts";

const { config: _, ...SHARED_FLAGS } = PROJECT_FLAGS;

export const command = defineCommand({
  usage: "",
  flags: {
    force: { help: `replace the ${CONFIG_NAME} that is there` },
    "dry-run": { help: "print the config, and write nothing" },
    baseline: { help: `accept today's problems in ${BASELINE_NAME}, so that only new ones fail` },
    ...SHARED_FLAGS,
  },
  examples: [
    { command: "schemafit init", does: "pair this folder's files with its schemas and with SchemaStore's" },
    { command: "schemafit init --baseline", does: "also accept the problems that the files have today" },
    { command: "schemafit init --dry-run --no-catalog", does: "show a config that uses local schemas alone" },
  ],
  async run(positionals, flags) {
    if (positionals.length > 0) throw new JobError("init takes no paths: it works in the current folder");
    const path = join(process.cwd(), CONFIG_NAME);
    if (existsSync(path) && !flags.force && !flags["dry-run"]) {
      throw new JobError(`${CONFIG_NAME} already exists`, { help: "--dry-run shows a new one, and --force writes it" });
    }
    const told = new Set<string>();
    const project = await openProject(
      { ...settingsFromFlags(flags), noConfig: true },
      {
        notice: (message) => {
          told.add(message);
          notice(message);
        },
      },
    );
    try {
      const isFixture = unclaimedFixtures(project);
      const files = await findInputs([], {}, project, thoroughly(project));
      const found = await pairFiles(
        project,
        files.filter((file) => !isFixture(file.path)),
      );
      const entries = entriesFor(
        found,
        files.map(({ file }) => file),
      );
      const text = configText(entries, {
        catalogs: flags["no-catalog"] ? [] : flags.catalog && [...flags.catalog, DEFAULT_CATALOG],
        dialect: flags.dialect,
        formats: project.settings.formats,
        baseline: flags.baseline ? BASELINE_NAME : undefined,
      });
      if (flags["dry-run"]) {
        writeOut(text);
        return 0;
      }
      writeOutputFile(CONFIG_NAME, text);
      const advice = await firstCheck({ ...flags, baseline: undefined }, flags.baseline === true, told);
      const lines = [
        ...entries.map(({ files: globs, schema }) => `${globs.join(", ")}: ${schema}`),
        ...found.unused.map((schema) => `${schema}: found no file for this schema; add an entry if it has some`),
        `Wrote ${CONFIG_NAME}: ${counted(entries.length, "schema")} for ${counted(found.paired.size, "file")}.`,
        "Look it over, then run `schemafit`.",
        ...advice,
      ];
      writeOut(lines.map((line) => `${printable(line)}\n`).join(""));
      return 0;
    } finally {
      await project.close();
    }
  },
});
