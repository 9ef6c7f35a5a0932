// What users' scripts, configs and programs rely on. Adding is fine: update the snapshots with `npm run test:update`.
// A line that goes from a snapshot is a breaking change.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND_SUMMARIES } from "../packages/cli/src/command-list.ts";
import { flagSynopsis } from "../packages/cli/src/help.ts";
import { loadCommand } from "../packages/cli/src/load-command.ts";
import { RULE_IDS } from "../packages/core/src/model/rule-ids.ts";
import { project, repository } from "./support/cli.ts";

const read = (name) => readFileSync(join(repository, name), "utf8");
const pin = (name, lines) => expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`surface/${name}.txt`);
const codeLines = (source) => source.split("\n").filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line));

test("the library's exports and types", async () => {
  const names = ["SchemafitError", "checkText", "compile", "validate"];
  expect(Object.keys(createRequire(import.meta.url)("schemafit")).sort()).toEqual(names);
  expect(Object.keys(await import("../packages/cli/lib/index.mjs")).sort()).toEqual(names);
  await pin("library", codeLines(read("packages/cli/lib/index.d.cts")));
});

test("commands and flags", async () => {
  const lines = [];
  for (const name of Object.keys(COMMAND_SUMMARIES)) {
    const { usage, flags } = await loadCommand(name);
    lines.push(`${name} ${usage}`.trim());
    for (const key of Object.keys(flags).sort()) {
      const { choices, multiple, ...flag } = flags[key];
      lines.push(`  ${flagSynopsis(key, { ...flag, value: choices?.join("|") ?? flag.value })}${multiple ? " …" : ""}`);
    }
  }
  await pin("commands", lines);
});

test("rule ids", () => pin("rules", RULE_IDS.toSorted()));

/** Each property that a schema names, with its allowed values where it lists them. */
function fieldsOf(schema, path) {
  if (typeof schema !== "object" || schema === null) return [];
  const {
    properties = {},
    definitions = {},
    $defs = {},
    items,
    additionalProperties,
    allOf = [],
    anyOf = [],
    oneOf = [],
  } = schema;
  const values = schema.enum ?? ("const" in schema ? [schema.const] : undefined);
  return [
    ...(values ? [`${path} = ${values.join("|")}`] : []),
    ...Object.entries(properties).flatMap(([key, each]) => [`${path}.${key}`, ...fieldsOf(each, `${path}.${key}`)]),
    ...Object.entries({ ...definitions, ...$defs }).flatMap(([key, each]) => fieldsOf(each, `${path}#${key}`)),
    ...fieldsOf(items, `${path}[]`),
    ...fieldsOf(additionalProperties, `${path}.*`),
    ...[...allOf, ...anyOf, ...oneOf].flatMap((each) => fieldsOf(each, path)),
  ];
}

test("the fields of the report, the config and the other formats with a schema", async () => {
  const names = readdirSync(join(repository, "schemas")).filter((name) => name.endsWith(".json"));
  const fields = names.flatMap((name) => fieldsOf(JSON.parse(read(`schemas/${name}`)), name.split(".")[0]));
  await pin("fields", [...new Set(fields)].sort());
});

function keysOf(value, path) {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (typeof value !== "object" || value === null) return [path];
  return Object.entries(value).flatMap(([key, each]) => keysOf(each, `${path}.${key}`));
}

test("the fields that the commands print as JSON", async () => {
  const app = project({
    "schemafit.json": { catalogs: [], schemas: [{ files: "app.yaml", schema: "new.json" }] },
    "old.json": { type: "string" },
    "new.json": { type: "integer" },
    "app.yaml": '"8080"\n',
    "new.test.yaml": "version: 1\nschema: new.json\nvalid: [data: 1, data: x]\n",
    "twice.json": '{ "a": 1, "a": 2 }',
  });
  const keys = [];
  for (const [name, ...args] of [
    ["check"],
    ["which", "app.yaml"],
    ["diff", "old.json", "new.json"],
    ["test", "--coverage"],
  ])
    keys.push(...keysOf(JSON.parse((await app.run([name, "--format", "json", ...args])).stdout), name));
  await pin("output", [...new Set(keys)].sort());
});

test("the language server's settings and requests", () =>
  pin("server", codeLines(read("packages/language-server/src/protocol.ts"))));

test("the extension's settings and commands", async () => {
  const { configuration, commands } = JSON.parse(read("packages/vscode/package.json")).contributes;
  await pin("extension", [
    ...Object.keys(configuration.properties).map((name) => `setting ${name}`),
    ...commands.map(({ command }) => `command ${command}`),
  ]);
});
