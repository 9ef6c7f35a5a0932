import { isObject, JobError, parseText, stringify, syntaxOfName, toPointer, type Value } from "@schemafit/syntax";
import { convertText } from "@schemafit/syntax/print";
import { type Bundle, bundleSchema } from "@schemafit/tools/bundle";
import { defineCommand } from "../../command.ts";
import { notice, writeOut } from "../../output.ts";
import { PROJECT_FLAGS } from "../../project-flags.ts";
import { openProjectFor, openSchema } from "../../schema-arguments.ts";
import { writeBesideSources } from "../../schema-output.ts";
import { forOutput } from "../../terminal-text.ts";

/** YAML, TOML and JSON5 have infinity and NaN, which would come out as `null`. */
function requireFinite(bundle: Value): void {
  const pending: [Value, string][] = [[bundle, "#"]];
  for (const [value, pointer] of pending) {
    if (typeof value === "number" && !Number.isFinite(value)) {
      throw new JobError(`the bundle would have ${value} at ${pointer}, which JSON cannot express`, {
        help: "leave it out, or write a finite number",
      });
    }
    if (!Array.isArray(value) && !isObject(value)) continue;
    for (const [key, item] of Object.entries(value)) pending.push([item, pointer + toPointer([key])]);
  }
}

const MOST_NOTICES = 10;

function noteIgnored(ignored: Bundle["ignored"]): void {
  for (const { location, keywords } of ignored.slice(0, MOST_NOTICES)) {
    const [verb, them] = keywords.length > 1 ? ["were", "them"] : ["was", "it"];
    notice(`${location}: ${keywords.join(", ")} beside $ref ${verb} left out, since that draft ignores ${them} there`);
  }
  if (ignored.length > MOST_NOTICES) notice(`the same holds in ${ignored.length - MOST_NOTICES} more places`);
  if (ignored.length > 0)
    notice('Ajv applies keywords beside $ref in every draft; to keep them, put the $ref in an "allOf"');
}

async function inSyntaxOf(name: string, json: string): Promise<string> {
  const syntax = syntaxOfName(name);
  if (syntax !== "yaml" && syntax !== "toml") return json;
  const converted = await convertText(await parseText(name, json, "json"), syntax, {});
  if ("text" in converted) return converted.text;
  throw new JobError(`cannot write ${name}: ${converted.obstacles[0]?.message}`);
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
    const project = await openProjectFor([written], flags);
    try {
      const schema = await openSchema(written, project);
      const { value, omitted, ignored } = await bundleSchema(schema);
      requireFinite(value);
      for (const { message } of omitted) notice(message);
      noteIgnored(ignored);
      const json = `${stringify(value, flags.compact ? 0 : 2)}\n`;
      if (flags.output === undefined) writeOut(forOutput(json));
      else writeBesideSources(flags.output, await inSyntaxOf(flags.output, json), schema);
      return 0;
    } finally {
      await project.close();
    }
  },
});
