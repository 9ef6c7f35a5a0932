// How often the rules fire on SchemaStore: `lint/…` on its schemas, and `data/…` on its valid examples.
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { mirrorFlags, schemasFolder } from "./schemastore.mjs";
import { printTable, schemafit, scratchFolder, usage } from "./support.mjs";

const [store = usage("node bench/commands/lint.mjs SCHEMASTORE")] = process.argv.slice(2);
const flags = mirrorFlags(store, scratchFolder());

function check(words, family) {
  const { stdout, stderr } = schemafit(["check", ...flags, "--format", "json", "--max-errors", "0", ...words], {
    cwd: store,
  });
  if (!stdout) throw new Error(stderr);
  const { files, diagnostics } = JSON.parse(stdout);
  return { files: files.length, found: diagnostics.filter(({ rule }) => rule.startsWith(family)) };
}

const filesOf = (diagnostics) => new Set(diagnostics.map(({ file }) => file)).size;

const schemas = check([schemasFolder(store)], "lint/");
const rules = [...new Set(schemas.found.map(({ rule }) => rule))].sort();
printTable(
  ["rule", "findings", `files, of ${schemas.files}`],
  rules.map((rule) => {
    const found = schemas.found.filter((each) => each.rule === rule);
    return [`[${rule}](rules/${rule}.md)`, found.length, filesOf(found)];
  }),
);

const examples = resolve(store, "test");
const schemaOf = (name) => join(schemasFolder(store), `${name}.json`);
const names = readdirSync(examples).filter((name) => existsSync(schemaOf(name)));
const rows = [];
for (const name of names) rows.push(check(["--schema", schemaOf(name), join(examples, name)], "data/"));
const bare = check(["--schema", "none", ...names.map((name) => join(examples, name))], "data/");
const sum = (count) => rows.reduce((total, each) => total + count(each), 0);
console.log();
printTable(
  ["valid examples", "files", "files with a `data/…` finding"],
  [
    ["with their schemas", sum(({ files }) => files), sum(({ found }) => filesOf(found))],
    ["with no schema", bare.files, filesOf(bare.found)],
  ],
);
