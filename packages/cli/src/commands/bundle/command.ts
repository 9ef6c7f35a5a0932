import { resolve } from "node:path";
import { bundleSchema } from "@schemafit/core/bundle/bundle";
import { JobError } from "@schemafit/core/job-error";
import type { Schema } from "@schemafit/core/schema/schema";
import { syntaxOfName } from "@schemafit/core/syntax/detect";
import { parseText } from "@schemafit/core/syntax/parse";
import { stringify } from "@schemafit/core/value/stringify";
import { pathOf } from "@schemafit/workspace/address";
import { writeAtomically } from "@schemafit/workspace/files/write";
import { defineCommand } from "../../command.ts";
import { notice, writeOut } from "../../output.ts";
import { openProjectFromFlags, PROJECT_FLAGS } from "../../project-flags.ts";

async function inSyntaxOf(name: string, json: string): Promise<string> {
  const syntax = syntaxOfName(name);
  if (syntax !== "yaml" && syntax !== "toml") return json;
  const { convertText } = await import("@schemafit/core/format/convert/convert");
  const converted = await convertText(await parseText(name, json, "json"), syntax, {});
  if ("text" in converted) return converted.text;
  throw new JobError(`cannot write ${name}: ${converted.obstacles[0]?.message}`);
}

async function save(name: string, json: string, schema: Schema): Promise<void> {
  const path = resolve(name);
  if ([...schema.documents].some(({ file }) => pathOf(file.uri) === path)) {
    throw new JobError(`${name} is one of the bundle's sources, and would be lost`);
  }
  writeAtomically(path, await inSyntaxOf(name, json), { name });
}

export const command = defineCommand({
  usage: "SCHEMA",
  flags: {
    output: { value: "FILE", short: "o", help: "write to this file, as JSON, YAML or TOML by its name" },
    compact: { help: "write JSON on one line" },
    ...PROJECT_FLAGS,
  },
  examples: [
    {
      command: "schemafit bundle schemas/app.yaml -o dist/app.json",
      does: "one file, with all that the schema refers to",
    },
    {
      command: "schemafit bundle 'api.yaml#/components/schemas/Pet'",
      does: "lift one schema out of a larger document",
    },
  ],
  async run(positionals, flags) {
    const [written] = positionals;
    if (!written || positionals.length > 1) {
      throw new JobError("bundle takes one schema: a path, an address or a catalog entry's name");
    }
    const project = await openProjectFromFlags(flags, { addresses: [written] });
    try {
      const schema = await project.checker.schemas.open(await project.resolveSchema(written));
      const { value, omitted } = await bundleSchema(schema);
      for (const { message } of omitted) notice(message);
      const json = `${stringify(value, flags.compact ? 0 : 2)}\n`;
      if (flags.output === undefined) writeOut(json);
      else await save(flags.output, json, schema);
      return 0;
    } finally {
      await project.close();
    }
  },
});
