import { isatty } from "node:tty";
import { JobError } from "@schemafit/syntax";
import { generateTypes } from "@schemafit/tools/types";
import { defineCommand } from "../../command.ts";
import { writeOut } from "../../output.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";
import { openProjectFor, openSchema } from "../../schema-arguments.ts";

const GO_KEYWORDS =
  /^(?:break|case|chan|const|continue|default|defer|else|fallthrough|for|func|go|goto|if|import|interface|map|package|range|return|select|struct|switch|type|var)$/;

export const command = defineCommand({
  usage: "SCHEMA",
  flags: {
    lang: { value: "NAME", choices: ["ts", "go"], help: "the language to write (ts)" },
    name: { value: "NAME", help: "the top type's name (from the schema's title or file)" },
    package: { value: "NAME", help: "the Go package's name (main)" },
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit types app.schema.json > app.ts", does: "write TypeScript types" },
    { command: "schemafit types 'api.json#/$defs/user' --lang go", does: "write Go types for one definition" },
    { command: "schemafit infer samples/ | schemafit types - --name Event", does: "go from samples to types" },
  ],
  async run([typed = isatty(0) ? undefined : "-", extra], flags) {
    if (typed === undefined || extra !== undefined) {
      throw new JobError("types takes one schema", {
        help: "name a file, an address or a catalog entry, or pipe one in",
      });
    }
    const { lang = "ts", name, package: packageName } = flags;
    if (packageName !== undefined && lang !== "go") throw new JobError("--package needs --lang go");
    if (packageName !== undefined && (!/^[A-Za-z]\w*$/.test(packageName) || GO_KEYWORDS.test(packageName))) {
      throw new JobError(`"${packageName}" cannot be the name of a Go package`);
    }
    const project = await openProjectFor([typed], flags);
    try {
      const { root } = await openSchema(typed, project);
      writeOut(await generateTypes(root, { lang, name, packageName }));
      return 0;
    } finally {
      await project.close();
    }
  },
});
