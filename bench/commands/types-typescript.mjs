// How many valid and invalid documents the TypeScript types of schemafit and json-schema-to-typescript tell apart.
// ALL=1 names the documents on which they differ. With --earlier, also counts the exports of another build that are lost.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { HOSTS, mirrorFlags, schemasFolder, schemasWithExamples } from "./schemastore.mjs";
import { installPeers, percent, printTable, schemafit, scratchFolder, usage } from "./support.mjs";

const options = { every: { type: "string", default: "1" }, earlier: { type: "string" } };
const { values, positionals } = parseArgs({ allowPositionals: true, options });
const [store = usage("node bench/commands/types-typescript.mjs [--every N] [--earlier schemafit.cjs] SCHEMASTORE")] =
  positionals;

const require = installPeers("types", { "json-schema-to-typescript": "16.0.0", typescript: "5.9.3" });
const ts = require("typescript");
const { compile } = require("json-schema-to-typescript");
const flags = mirrorFlags(store, scratchFolder());
const LARGEST_EXAMPLE = 30_000;
const EDITS_PER_SCHEMA = 40;

async function peerTypes(path) {
  const onDisk = (url) => join(schemasFolder(store), url.split("/").at(-1));
  const mirror = {
    order: 1,
    canRead: ({ url }) => HOSTS.some((host) => url.startsWith(host)),
    read: ({ url }) => readFileSync(existsSync(onDisk(url)) ? onDisk(url) : `${onDisk(url)}.json`),
  };
  const schema = { ...JSON.parse(readFileSync(path, "utf8")), title: "Top" };
  const $refOptions = { resolve: { http: false, mirror } };
  return compile(schema, "Top", { cwd: schemasFolder(store), format: false, $refOptions }).catch(() => "");
}

function* places(value, path = []) {
  for (const [key, item] of value && typeof value === "object" ? Object.entries(value) : []) {
    yield [[...path, key], item];
    yield* places(item, [...path, key]);
  }
}

/** A value of another type, another value of the same type, or none. */
function replacements(value) {
  if (Array.isArray(value)) return ["text", [], undefined];
  if (typeof value === "number") return ["text", value + 7, undefined];
  if (typeof value === "boolean") return ["text", !value, undefined];
  return typeof value === "string" ? [7, `${value}x`, undefined] : ["text", undefined];
}

/** Examples with one edit each, spread evenly over all that are possible, which the schema then rejects. */
function mistakesIn(examples, schemaPath) {
  const edits = examples.flatMap((example, from) =>
    [...places(example)].flatMap(([path, value]) => replacements(value).map((put) => ({ from, path, put }))),
  );
  const step = Math.ceil(edits.length / EDITS_PER_SCHEMA / 6) * 6 + 1;
  const edited = edits
    .filter((_, index) => edits.length <= EDITS_PER_SCHEMA * 2 || index % step === 0)
    .map(({ from, path, put }) => {
      const copy = structuredClone(examples[from]);
      const holder = path.slice(0, -1).reduce((value, key) => value[key], copy);
      if (put === undefined && Array.isArray(holder)) holder.splice(Number(path.at(-1)), 1);
      else holder[path.at(-1)] = put;
      return { from, text: JSON.stringify(copy), label: `/${path.join("/")} = ${JSON.stringify(put)}` };
    });
  const words = ["check", ...flags, "--schema", schemaPath, "--syntax", "jsonl", "--format", "json", "-"];
  const { diagnostics } = JSON.parse(schemafit(words, { input: edited.map(({ text }) => text).join("\n") }).stdout);
  const errors = diagnostics.filter(({ severity, rule }) => severity === "error" && rule.startsWith("schema/"));
  const rules = new Map(errors.map(({ line, rule }) => [line - 1, rule]));
  return edited.flatMap((each, index) => (rules.has(index) ? { ...each, rule: rules.get(index) } : []));
}

const libraries = new Map();

/** For each document, whether it is a `Top`; nothing if the types themselves do not compile. */
function accepted(types, documents) {
  const uses = documents.map((text, index) => `const v${index}: Top = ${text.replace(/[\u2028\u2029\u0085]/g, " ")};`);
  const files = { "/types.ts": types, "/uses.ts": [`import type { Top } from "./types";`, ...uses].join("\n") };
  const settings = { strict: true, noEmit: true, lib: ["lib.es5.d.ts"], types: [] };
  const host = ts.createCompilerHost(settings);
  const { getSourceFile } = host;
  host.fileExists = (name) => name in files;
  host.getSourceFile = (name, version) =>
    name in files
      ? ts.createSourceFile(name, files[name], version)
      : (libraries.get(name) ?? libraries.set(name, getSourceFile(name, version)).get(name));
  const program = ts.createProgram(Object.keys(files), settings, host);
  const [own, file] = Object.keys(files).map((name) => program.getSourceFile(name));
  const problems = [...program.getSyntacticDiagnostics(own), ...program.getSemanticDiagnostics(own)];
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line);
  return problems.length > 0 || refused.includes(0)
    ? undefined
    : documents.map((_, index) => !refused.includes(index + 1));
}

const exportsOf = (code) => Array.from(code.matchAll(/^export \w+ ([^\s=]+)/gm), ([, name]) => name);
const TOOLS = ["schemafit", "schemafit --open --list-lengths", "json-schema-to-typescript"];
const totals = TOOLS.map(() => ({ compiled: 0, valid: 0, invalid: 0 }));
const all = { schemas: 0, compared: 0, valid: 0, invalid: 0, exports: 0, lost: 0 };
const note = (...words) => process.env.ALL && console.error(...words);

for (const { name, path, valid } of schemasWithExamples(store, Number(values.every))) {
  const generate = (more, program) => schemafit(["types", ...flags, "--name", "Top", ...more, path], { program });
  const plain = generate([]);
  // It refers to a schema outside SchemaStore.
  if (plain.status !== 0 && /offline/.test(plain.stderr)) continue;
  all.schemas++;
  const earlier = values.earlier ? exportsOf(generate([], values.earlier).stdout) : [];
  const now = new Set(exportsOf(plain.stdout));
  const lost = earlier.filter((each) => !now.has(each));
  all.exports += earlier.length;
  all.lost += lost.length;
  if (lost.length > 0) note(name, "lost", ...lost);

  const examples = valid.filter((each) => JSON.stringify(each).length <= LARGEST_EXAMPLE);
  const mistakes = mistakesIn(examples, path);
  const documents = [...examples.map((each) => JSON.stringify(each)), ...mistakes.map(({ text }) => text)];
  const verdicts = [plain.stdout, generate(["--open", "--list-lengths"]).stdout, await peerTypes(path)].map((code) =>
    accepted(code, documents),
  );
  for (const [tool, verdict] of verdicts.entries()) {
    if (verdict) totals[tool].compiled++;
    else note(name, TOOLS[tool], "does not compile", tool === 0 ? plain.stderr : "");
  }
  if (verdicts.includes(undefined)) continue;
  all.compared++;
  for (const index of examples.keys()) {
    all.valid++;
    for (const [tool, verdict] of verdicts.entries()) totals[tool].valid += Number(verdict[index]);
    if (!verdicts[1][index]) note(name, "refuses valid example", index, verdicts[2][index] ? "" : "(so does the peer)");
  }
  for (const [index, { from, label, rule }] of mistakes.entries()) {
    // Types that refuse the example itself would get the credit for nothing.
    if (verdicts.some((verdict) => !verdict[from])) continue;
    const passes = verdicts.map((verdict) => verdict[examples.length + index]);
    all.invalid++;
    for (const [tool, passed] of passes.entries()) totals[tool].invalid += Number(!passed);
    if (passes[1] !== passes[2]) note(name, passes[1] ? "missed" : "the peer missed", rule, label);
  }
}

const share = (part, whole) => `${part.toLocaleString("en-US")} (${percent(part, whole)})`;
printTable(
  ["", `types compile, of ${all.schemas}`, `valid accepted, of ${all.valid}`, `invalid refused, of ${all.invalid}`],
  totals.map(({ compiled, valid, invalid }, tool) => [
    TOOLS[tool],
    compiled,
    share(valid, all.valid),
    share(invalid, all.invalid),
  ]),
);
console.log(`\nThe documents are those of the ${all.compared} schemas for which all three compile.`);
if (values.earlier) console.log(`Of the earlier build's ${all.exports} exports, ${all.lost} are lost.`);
