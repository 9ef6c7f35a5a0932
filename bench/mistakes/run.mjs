// Plants one mistake at a time in SchemaStore's valid examples, and counts how well it is reported and fixed.
// Usage: node bench/mistakes/run.mjs SCHEMASTORE/src [json|slips] [MISTAKES_OF_EACH_KIND]. Misses go to standard error.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { importSource } from "../../scripts/import-source.mjs";
import { schemasFolder } from "../commands/schemastore.mjs";
import { seeded } from "../random.mjs";
import { KINDS } from "./kinds.mjs";

const [store, group = "slips", wanted = 60] = process.argv.slice(2);
const syntaxes = { json: ["json"], slips: ["yaml", "toml"] }[group];
if (!store || !syntaxes) {
  console.error("usage: node bench/mistakes/run.mjs SCHEMASTORE/src [json|slips] [MISTAKES_OF_EACH_KIND]");
  process.exit(2);
}
const { createChecker, fixText, parseText } = await importSource(
  "packages/core/src/check/checker.ts",
  "packages/core/src/check/fix/fix-text.ts",
  "packages/syntax/src/parse/parse.ts",
);

const pathOf = (uri) => join(schemasFolder(store), basename(uri).replace(/(?:\.json)?#?$/, ".json"));
const read = (uri) => readFileSync(pathOf(uri), "utf8");
const host = { readSchema: async (uri) => (existsSync(pathOf(uri)) ? { text: read(uri) } : undefined) };
const checker = createChecker(host, { rules: { "data/*": "off", "lint/*": "off" } });
const peers = group === "json" ? await import("./peers.mjs") : undefined;
const [ajv, vscode] = [peers?.ajvPeer(read), peers?.vscodePeer(read)];

function sourceOf(name, lines) {
  const uri = pathToFileURL(pathOf(`${name.split(/[\\/]/)[0]}.json`)).href;
  const file = `example.${name.split(".").at(-1)}`;
  return { uri: `file:///${file}`, file, text: lines.join("\n"), assigned: [{ uri, reason: "the example" }] };
}

async function valuesOf({ uri, text }) {
  const { documents, problems } = await parseText(uri, text);
  return problems.some(({ severity }) => severity === "error") ? undefined : documents.map(({ value }) => value);
}

/** Ajv decides for JSON. It reads neither YAML nor TOML, so there schemafit does. */
async function isMistake(meant, mistaken) {
  const [{ uri }] = meant.assigned;
  if (ajv) return (await ajv(uri, meant.text))?.length === 0 && (await ajv(uri, mistaken.text))?.length > 0;
  return (await checker.check(meant)).status === "valid" && (await checker.check(mistaken)).status === "invalid";
}

async function outcomeOf(name, plant, pick) {
  const lines = readFileSync(join(store, "test", name), "utf8").split(/\r?\n/);
  const places = [...lines.keys()].filter((at) => plant(lines, at));
  if (places.length === 0) return undefined;
  const at = places[pick(places.length)];
  const planted = plant(lines, at);
  const [meant, mistaken] = [sourceOf(name, planted.meant ?? lines), sourceOf(name, planted.lines)];
  const [{ uri }] = meant.assigned;
  // A peer is not blamed for an example that it rejects as it is.
  if (!(await isMistake(meant, mistaken)) || (vscode && (await vscode(uri, meant.text)).length > 0)) return undefined;
  const { before, text } = await fixText(checker, mistaken, { unsafe: true });
  const errors = before.diagnostics.filter(({ severity }) => severity === "error");
  const isRight = (found) => found.length === 1 && [at, planted.alsoRight].includes(found[0]);
  const isRestored = isDeepStrictEqual(await valuesOf({ ...mistaken, text }), await valuesOf(meant));
  return {
    schemafit: isRight(errors.map(({ line }) => line - 1)),
    ajv: ajv && isRight(await ajv(uri, mistaken.text)),
    vscode: vscode && isRight(await vscode(uri, mistaken.text)),
    isRestored,
    isChanged: !isRestored && text !== mistaken.text,
    story: `${name}:${at + 1}${errors.map(({ line, message }) => `\n    ${line}: ${message}`).join("")}`,
  };
}

const names = readdirSync(join(store, "test"), { recursive: true }).sort();
const pick = seeded();
const outcomes = [];
for (const syntax of syntaxes) {
  const files = names.filter((name) => name.replace(/\.yml$/, ".yaml").endsWith(`.${syntax}`));
  for (const [kind, plant] of Object.entries(KINDS[syntax])) {
    const goal = outcomes.length + Number(wanted);
    for (let tries = 0; files.length > 0 && tries < 20 * wanted && outcomes.length < goal; tries++) {
      const outcome = await outcomeOf(files[pick(files.length)], plant, pick);
      if (!outcome) continue;
      outcomes.push(outcome);
      if (!outcome.schemafit || outcome.isChanged)
        console.error(`${kind}, ${outcome.schemafit ? "fixed wrongly" : "reported wrongly"}: ${outcome.story}`);
    }
  }
}

const share = (key) => `${((100 * outcomes.filter((each) => each[key]).length) / outcomes.length).toFixed(1)}%`;
console.log(`${outcomes.length} mistakes\none error, on its line: ${share("schemafit")}`);
if (peers) {
  console.log(`  Ajv ${peers.PEERS.ajv}: ${share("ajv")}`);
  console.log(`  vscode-json-languageservice ${peers.PEERS["vscode-json-languageservice"]}: ${share("vscode")}`);
}
console.log(`the fixes restore the value: ${share("isRestored")}\nthe fixes give another value: ${share("isChanged")}`);
