import { isatty } from "node:tty";
import { JobError } from "@schemafit/syntax";
import { generateTypes } from "@schemafit/tools/types";
import { defineCommand } from "../../command.ts";
import { notice, writeOut } from "../../output.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";
import { openProjectFor, openSchema } from "../../schema-arguments.ts";
import { writeBesideSources } from "../../schema-output.ts";

const GO_KEYWORDS =
  /^(?:break|case|chan|const|continue|default|defer|else|fallthrough|for|func|go|goto|if|import|interface|map|package|range|return|select|struct|switch|type|var)$/;

export const command = defineCommand({
  usage: "SCHEMA",
  flags: {
    lang: { value: "NAME", choices: ["ts", "go"], help: "the language to write (ts)" },
    name: { value: "NAME", help: "the top type's name (from the schema's title or file)" },
    package: { value: "NAME", help: "the Go package's name (main)" },
    open: { help: "keep keys that the schema neither declares nor forbids: an index signature, or Rest in Go" },
    "list-lengths": { help: "in TypeScript, write minItems and maxItems as tuples, such as [T, ...T[]]" },
    "all-definitions": { help: "also write the definitions that the schema itself does not use" },
    output: { value: "FILE", short: "o", help: "write to this file; a name that ends in .go chooses Go" },
    ...PROJECT_FLAGS,
  },
  examples: [
    { command: "schemafit types app.schema.json -o app.ts", does: "write TypeScript types" },
    { command: "schemafit types 'api.json#/$defs/user' --lang go", does: "write Go types for one definition" },
    { command: "schemafit infer samples/ | schemafit types - --name Event", does: "go from samples to types" },
  ],
  async run([typed = isatty(0) ? undefined : "-", extra], flags) {
    if (typed === undefined || extra !== undefined) {
      throw new JobError("types takes one schema", {
        help: "name a file, an address or a catalog entry, or pipe one in",
      });
    }
    const { output, lang = output?.endsWith(".go") ? "go" : "ts", name, package: packageName, open } = flags;
    if (packageName !== undefined && lang !== "go") throw new JobError("--package needs --lang go");
    if (packageName !== undefined && (!/^[A-Za-z]\w*$/.test(packageName) || GO_KEYWORDS.test(packageName))) {
      throw new JobError(`"${packageName}" cannot be the name of a Go package`);
    }
    const project = await openProjectFor([typed], flags);
    try {
      const schema = await openSchema(typed, project);
      const options = {
        lang,
        name,
        packageName,
        open,
        listLengths: flags["list-lengths"],
        allDefinitions: flags["all-definitions"],
        onOmitted: notice,
      };
      const code = await generateTypes(schema.root, options);
      if (output === undefined) writeOut(code);
      else writeBesideSources(output, code, schema);
      return 0;
    } finally {
      await project.close();
    }
  },
});
