import { shortListOf } from "@schemafit/core/explain";
import { Schema } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import {
  type Change,
  DIRECTIONS,
  type Diff,
  type DiffOptions,
  type Direction,
  diffSchemaSets,
  diffSchemas,
  isLibrary,
} from "@schemafit/tools/diff";
import type { Project } from "@schemafit/workspace";
import { paintFor } from "../../colour.ts";
import { defineCommand } from "../../command.ts";
import { notice, writeOut } from "../../output.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";
import { CI_FORMATS, isCiFormat } from "../../reporters/formats.ts";
import { printReport } from "../../reporters/print-report.ts";
import { reportOf } from "../../reporters/report-of.ts";
import { counted } from "../../reporters/summary.ts";
import { openProjectFor } from "../../schema-arguments.ts";
import { forOutput } from "../../terminal-text.ts";
import { diagnosticsOf, jsonReport, textReport } from "./report.ts";
import { type Folder, openFolders, openVersion } from "./versions.ts";

interface DiffJob {
  compare(direction: Direction, options: DiffOptions): Promise<Diff>;
  /** The new version's files. */
  readonly files: readonly string[];
  /** Which of them a change belongs to. */
  fileOf(change: Change): string;
}

async function jobForSchemas(old: Schema, current: Schema): Promise<DiffJob> {
  if ((await isLibrary(old.root)) && (await isLibrary(current.root)))
    notice("both schemas only hold definitions; to compare those, name one with a #fragment, or name the folders");
  const file = current.document.file.name;
  return { compare: (...how) => diffSchemas(old, current, ...how), files: [file], fileOf: () => file };
}

async function jobForFolders(old: Folder, current: Folder, project: Project): Promise<DiffJob> {
  const { sets, skipped } = await openFolders(old, current, project);
  if (skipped.length > 0)
    notice(`skipped ${counted(skipped.length, "file")} without a schema: ${shortListOf(skipped, "and", 3)}`);
  const shown = (name: string): string => {
    const address = current.address + name.replace(/#\/.*/s, "").split("/").map(encodeURIComponent).join("/");
    return current.host.displayName?.(address) ?? address;
  };
  return {
    compare: (...how) => diffSchemaSets(sets, ...how),
    files: [...sets.new.keys()].map(shown),
    fileOf: ({ schema = "" }) => shown(schema),
  };
}

function jobFor(old: Schema | Folder, current: Schema | Folder, project: Project): Promise<DiffJob> {
  if (old instanceof Schema && current instanceof Schema) return jobForSchemas(old, current);
  if (old instanceof Schema || current instanceof Schema)
    throw new JobError("diff takes two schemas or two folders, not one of each");
  return jobForFolders(old, current, project);
}

export const command = defineCommand({
  usage: "OLD NEW",
  flags: {
    direction: {
      value: "WAY",
      choices: DIRECTIONS,
      help: "backward: old documents stay valid (the default); forward: new ones were valid",
    },
    "declared-keys": { help: "assume that documents use only the keys that their schema declares" },
    strict: { help: "fail on undecided changes too" },
    format: { value: "NAME", choices: ["pretty", "json", ...CI_FORMATS], help: "how to report (pretty)" },
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit diff v1.json v2.json", does: "do documents written for v1 stay valid?" },
    { command: "schemafit diff origin/main:api.json api.json --strict", does: "in CI, pass only with a proof" },
    {
      command: "schemafit diff origin/main:schemas schemas --declared-keys",
      does: "compare a folder, and allow new optional keys",
    },
    {
      command: "schemafit diff HEAD:api.json api.json --direction both",
      does: "confirm that a refactoring changed nothing",
    },
  ],
  async run(positionals, flags) {
    const [old, current] = positionals;
    if (!old || !current || positionals.length > 2) {
      throw new JobError("diff takes two schemas, the old one first", {
        help: "each is a path, an address, or REF:path in Git; two folders work too",
      });
    }
    const { direction = "backward", format, strict = false, "declared-keys": declaredKeys = false } = flags;
    const project = await openProjectFor(positionals, flags);
    try {
      const before = await openVersion(old, project);
      const job = await jobFor(before, await openVersion(current, project, !isCiFormat(format)), project);
      const diff = await job.compare(direction, { declaredKeys });
      const byDeclaredKeys = declaredKeys ? diff : await job.compare(direction, { declaredKeys: true });
      for (const { message } of diff.unread.values())
        notice(`${message}; it is taken to mean the same in both schemas`);

      const question = { direction, declaredKeys };
      if (isCiFormat(format)) await printReport(format, reportOf(diagnosticsOf(diff, job.fileOf, strict), job.files));
      else if (format === "json") writeOut(forOutput(jsonReport(diff, question, byDeclaredKeys.verdict)));
      else writeOut(textReport(diff, question, paintFor(1)));

      if (diff.verdict === "undecided" && !strict)
        notice("warning: compatibility is undecided; --strict makes that a failure");
      if (byDeclaredKeys.verdict !== diff.verdict && byDeclaredKeys.verdict !== "undecided")
        notice(`if documents use only declared keys (--declared-keys), the verdict is ${byDeclaredKeys.verdict}`);
      return diff.verdict === "breaking" || (diff.verdict === "undecided" && strict) ? 1 : 0;
    } finally {
      await project.close();
    }
  },
});
