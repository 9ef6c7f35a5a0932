import { type Schema, SchemaLoader } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import { DIRECTIONS, diffSchemas } from "@schemafit/tools/diff";
import type { Project } from "@schemafit/workspace";
import { paintFor } from "../../colour.ts";
import { defineCommand } from "../../command.ts";
import { notice, writeOut } from "../../output.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";
import { openProjectFor, openSchema } from "../../schema-arguments.ts";
import { forOutput } from "../../terminal-text.ts";
import { jsonReport, textReport } from "./report.ts";
import { asRevision, openRevision } from "./revision.ts";

async function openSide(written: string, project: Project): Promise<Schema> {
  const revision = asRevision(written, project.settings.cwd);
  if (!revision) return openSchema(written, project);
  const { host, address } = openRevision(revision, project);
  return new SchemaLoader(host, project.checker.schemas.options).open(address);
}

export const command = defineCommand({
  usage: "OLD NEW",
  flags: {
    direction: {
      value: "WAY",
      choices: DIRECTIONS,
      help: "backward: old documents stay valid (the default); forward: new ones were valid",
    },
    strict: { help: "fail on undecided changes too" },
    format: { value: "NAME", choices: ["pretty", "json"], help: "how to report (pretty)" },
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit diff v1.json v2.json", does: "do documents written for v1 stay valid?" },
    { command: "schemafit diff origin/main:api.json api.json --strict", does: "in CI, pass only with a proof" },
    {
      command: "schemafit diff HEAD:api.json api.json --direction both",
      does: "confirm that a refactoring changed nothing",
    },
  ],
  async run(positionals, flags) {
    const [old, current] = positionals;
    if (!old || !current || positionals.length > 2) {
      throw new JobError("diff takes two schemas, the old one first", {
        help: "each is a path, an address, or REF:path in Git",
      });
    }
    const { direction = "backward" } = flags;
    const project = await openProjectFor(positionals, flags);
    try {
      const diff = await diffSchemas(await openSide(old, project), await openSide(current, project), direction);
      for (const { message } of diff.unread.values())
        notice(`${message}; it is taken to mean the same in both schemas`);
      writeOut(
        flags.format === "json" ? forOutput(jsonReport(diff, direction)) : textReport(diff, direction, paintFor(1)),
      );
      if (diff.verdict === "undecided" && !flags.strict)
        notice("warning: compatibility is undecided; --strict makes that a failure");
      return diff.verdict === "breaking" || (diff.verdict === "undecided" && flags.strict) ? 1 : 0;
    } finally {
      await project.close();
    }
  },
});
