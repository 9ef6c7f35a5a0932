import { resolve } from "node:path";
import { bundleSchema } from "@schemafit/core/bundle/bundle";
import { JobError } from "@schemafit/core/job-error";
import { stringify } from "@schemafit/core/value/stringify";
import { pathOf } from "@schemafit/workspace/address";
import { writeAtomically } from "@schemafit/workspace/files/write";
import { defineCommand } from "../../command.ts";
import { notice, writeOut } from "../../output.ts";
import { openProjectFromFlags, PROJECT_FLAGS } from "../../project-flags.ts";

export const command = defineCommand({
  usage: "SCHEMA",
  flags: {
    output: { value: "FILE", short: "o", help: "write the bundle to this file, not to standard output" },
    compact: { help: "write it on one line" },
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
    if (!written || positionals.length > 1)
      throw new JobError("bundle takes one schema: a path, an address or a catalog entry's name");
    const project = await openProjectFromFlags(flags, { addresses: [written] });
    try {
      const schema = await project.checker.schemas.open(await project.resolveSchema(written));
      const { value, omitted } = await bundleSchema(schema);
      for (const { message } of omitted) notice(message);
      const text = `${stringify(value, flags.compact ? 0 : 2)}\n`;
      if (flags.output === undefined) writeOut(text);
      else if ([...schema.documents].some(({ file }) => pathOf(file.uri) === resolve(flags.output ?? ""))) {
        throw new JobError(`${flags.output} is one of the bundle's sources, and would be lost`);
      } else writeAtomically(resolve(flags.output), text, { name: flags.output });
      return 0;
    } finally {
      await project.close();
    }
  },
});
