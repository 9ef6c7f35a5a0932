// Usage: node bench/repositories.mjs DATA. What a bare, offline run says in each of some real repositories.
// DATA/repos has a folder for each, and findings.tsv, which calls a finding `real`, `false` or `schema` (the schema is
// stricter than its tool). DATA/schemastore, DATA/kubernetes and DATA/other-schemas stand in for the network.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { HOSTS } from "./commands/schemastore.mjs";
import { schemafit, scratchFolder, usage } from "./commands/support.mjs";

const data = resolve(process.argv[2] ?? usage("node bench/repositories.mjs DATA"));
const work = scratchFolder();

const RAW = "https://raw.githubusercontent.com/";
const store = join(data, "schemastore/schemas");
const mirrors = {
  ...Object.fromEntries(HOSTS.map((host) => [host, store])),
  [`${RAW}SchemaStore/schemastore/master/src/schemas/json/`]: store,
  [`${RAW}kubernetes/kubernetes/release-1.35/api/openapi-spec/v3/`]: join(data, "kubernetes"),
  [RAW]: join(data, "other-schemas"),
};
const config = { catalogs: [join(data, "schemastore/catalog.json")], mirrors, kubernetes: { version: "1.35" } };

const verdicts = new Map();
for (const row of readFileSync(join(data, "repos/findings.tsv"), "utf8").split("\n")) {
  const [repository, file, line, rule, , verdict] = row.split("\t");
  verdicts.set([repository, file, line, rule].join(), verdict);
}

function reportFor(name) {
  const cwd = join(work, name);
  cpSync(join(data, "repos", name), cwd, { recursive: true });
  execFileSync("chmod", ["-R", "u+w", cwd]);
  writeFileSync(join(cwd, "schemafit.json"), JSON.stringify({ ...config, ignore: ["schemafit.json"] }));
  const words = ["check", "--offline", "--cache-dir", join(work, ".cache"), "--format", "json", "--max-errors", "0"];
  const { stdout, stderr } = schemafit(words, { cwd });
  if (!stdout) throw new Error(`${name}: ${stderr}`);
  return JSON.parse(stdout);
}

function rowFor(name) {
  const { files, diagnostics } = reportFor(name);
  // That a schema has no copy in DATA says nothing about the repository.
  const findings = diagnostics.filter(({ rule, message }) => !(rule.startsWith("load/") && /offline/.test(message)));
  const row = {
    files: files.length,
    validated: files.filter(({ status }) => status === "valid" || status === "invalid").length,
  };
  for (const severity of ["error", "warning"]) {
    const labels = findings
      .filter((finding) => finding.severity === severity)
      .map(({ file, line, rule }) => verdicts.get([name.replace("+", "/"), file, line, rule].join()));
    row[`${severity}s`] = labels.length;
    row[`false ${severity}s`] = labels.filter((label) => label === "false" || label === "schema").length;
    row[`unlabelled ${severity}s`] = labels.filter((label) => !label).length;
  }
  return row;
}

const folders = readdirSync(join(data, "repos"), { withFileTypes: true }).filter((entry) => entry.isDirectory());
const table = Object.fromEntries(folders.map(({ name }) => [name, rowFor(name)]));
const rows = Object.values(table);
const sum = (column) => rows.reduce((total, row) => total + row[column], 0);
console.table({ ...table, all: Object.fromEntries(Object.keys(rows[0]).map((column) => [column, sum(column)])) });
console.log(`${rows.filter(({ errors }) => errors === 0).length} of ${rows.length} repositories have no error.`);
