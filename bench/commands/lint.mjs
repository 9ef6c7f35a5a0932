// How often the rules fire on SchemaStore: `lint/…` on its schemas, and `data/…` on its valid examples.
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { mirrorFlags, schemasFolder } from "./schemastore.mjs";
import { printTable, schemafit, scratchFolder, usage } from "./support.mjs";

const [store = usage("node bench/commands/lint.mjs SCHEMASTORE")] = process.argv.slice(2);
const flags = mirrorFlags(store, scratchFolder());

function check(words, family, { cwd = store, settings = flags } = {}) {
  const { stdout, stderr } = schemafit(["check", ...settings, "--format", "json", "--max-errors", "0", ...words], {
    cwd,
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
// A config can only speak of the files below it.
const copies = scratchFolder();
for (const name of names) cpSync(join(examples, name), join(copies, "test", name), { recursive: true });
const config = { catalogs: [], schemas: [{ files: ["test/**"], schema: "none" }] };
writeFileSync(join(copies, "schemafit.json"), JSON.stringify(config));
const bare = check(["test"], "data/", { cwd: copies, settings: ["--offline"] });
const sum = (count) => rows.reduce((total, each) => total + count(each), 0);
console.log();
printTable(
  ["valid examples", "files", "files with a `data/…` finding"],
  [
    ["with their schemas", sum(({ files }) => files), sum(({ found }) => filesOf(found))],
    ["with no schema", bare.files, filesOf(bare.found)],
  ],
);
