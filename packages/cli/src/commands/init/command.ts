import { existsSync } from "node:fs";
import { join } from "node:path";
import { JobError, printable } from "@schemafit/syntax";
import { CONFIG_NAME, DEFAULT_CATALOG } from "@schemafit/workspace";
import { writeAtomically } from "@schemafit/workspace/files";
import { configText, entriesFor, pairFiles } from "@schemafit/workspace/init";
import { defineCommand } from "../../command.ts";
import { findInputs } from "../../inputs.ts";
import { writeOut } from "../../output.ts";
import { openProjectFromFlags, PROJECT_FLAGS } from "../../project-flags.ts";
import { counted } from "../../reporters/summary.ts";

const { config: _, ...SHARED_FLAGS } = PROJECT_FLAGS;

export const command = defineCommand({
  usage: "",
  flags: {
    force: { help: `replace the ${CONFIG_NAME} that is there` },
    "dry-run": { help: "print the config, and write nothing" },
    ...SHARED_FLAGS,
  },
  examples: [
    { command: "schemafit init", does: "pair this folder's files with its schemas and with SchemaStore's" },
    { command: "schemafit init --dry-run --no-catalog", does: "show a config that uses local schemas alone" },
  ],
  async run(positionals, flags) {
    if (positionals.length > 0) throw new JobError("init takes no paths: it works in the current folder");
    const path = join(process.cwd(), CONFIG_NAME);
    if (existsSync(path) && !flags.force && !flags["dry-run"]) {
      throw new JobError(`${CONFIG_NAME} already exists`, { help: "--dry-run shows a new one, and --force writes it" });
    }
    const project = await openProjectFromFlags(flags, { noConfig: true });
    try {
      const files = await findInputs([], {}, project);
      const found = await pairFiles(project, files);
      const entries = entriesFor(
        found,
        files.map(({ file }) => file),
      );
      const text = configText(entries, {
        catalogs: flags["no-catalog"] ? [] : flags.catalog && [...flags.catalog, DEFAULT_CATALOG],
        dialect: flags.dialect,
        formats: project.settings.formats,
      });
      if (flags["dry-run"]) {
        writeOut(text);
        return 0;
      }
      writeAtomically(path, text, { name: CONFIG_NAME });
      const lines = [
        ...entries.map(({ files: globs, schema }) => `${globs.join(", ")}: ${schema}`),
        ...found.unused.map((schema) => `${schema}: found no file for this schema; add an entry if it has some`),
        `Wrote ${CONFIG_NAME}: ${counted(entries.length, "schema")} for ${counted(found.paired.size, "file")}.`,
        "Look it over, then run `schemafit`.",
      ];
      writeOut(lines.map((line) => `${printable(line)}\n`).join(""));
      return 0;
    } finally {
      await project.close();
    }
  },
});
