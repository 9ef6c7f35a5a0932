// How many files `schemafit fmt` changes after another formatter has had them. ALL=1 names those files.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { filesUnder, installPeers, percent, printTable, schemafit, scratchFolder, usage } from "./support.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { earlier: { type: "string" } } });
if (positionals.length === 0) usage("node bench/commands/fmt.mjs [--earlier OTHER/schemafit.cjs] FOLDER…");

const require = installPeers("formatters", { prettier: "3.10.3", "@taplo/lib": "0.5.0" });
const prettier = require("prettier");
const taplo = await require("@taplo/lib").Taplo.initialize();
const withPrettier = (text, filepath) => prettier.format(text, { filepath });
const scratch = scratchFolder();

/** Each file gets a folder, since its name may choose its syntax. A file that the formatter refuses is left out. */
async function copyFormatted(label, pattern, format) {
  const folder = join(scratch, label.replace(/\W+/g, "-"));
  mkdirSync(folder);
  writeFileSync(join(folder, ".editorconfig"), "root = true\n");
  for (const [index, path] of positionals.flatMap((each) => filesUnder(each, pattern)).entries()) {
    try {
      const text = await format(readFileSync(path, "utf8"), path);
      mkdirSync(join(folder, String(index)));
      writeFileSync(join(folder, String(index), basename(path)), text);
    } catch {}
  }
  return folder;
}

/** Files with a syntax error, such as templates, are not counted. */
function measure(label, cwd) {
  const { stdout, stderr } = schemafit(["fmt", "--check"], { cwd });
  const count = (pattern) => Number(pattern.exec(stderr)?.[1].replaceAll(",", "") ?? 0);
  const changed = count(/([\d,]+) files? would change/);
  const all = changed + count(/([\d,]+) files? already formatted/);
  if (process.env.ALL) console.error(stdout.replace(/^(?=.)/gm, `${cwd}/`));
  return [label, all, changed, percent(changed, all)];
}

const rows = [];
for (const [label, pattern, format] of [
  ["JSON, by Prettier", /\.json[c5]?$/, withPrettier],
  ["YAML, by Prettier", /\.ya?ml$/, withPrettier],
  ["TOML, by taplo", /\.toml$/, (text) => taplo.format(text)],
]) {
  rows.push(measure(label, await copyFormatted(label, pattern, format)));
}
const [all, changed] = [1, 2].map((column) => rows.reduce((sum, row) => sum + row[column], 0));
rows.push(["all three", all, changed, percent(changed, all)]);
if (values.earlier) {
  const label = "all, by an earlier schemafit";
  const cwd = await copyFormatted(label, /\.(?:json[c5]?|ya?ml|toml)$/, (text) => text);
  schemafit(["fmt", "--write"], { cwd, program: values.earlier });
  rows.push(measure(label, cwd));
}
printTable(["formatted files", "number", "changed by `fmt`", "share"], rows);
