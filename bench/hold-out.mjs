// Usage: node bench/hold-out.mjs RECORDS.jsonl…. How well a schema inferred from half of the records fits the rest.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { cli } from "./commands/support.mjs";
import { seeded } from "./random.mjs";

const folder = mkdtempSync(join(tmpdir(), "schemafit-hold-out-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function run(words, records) {
  const input = records.map((record) => `${JSON.stringify(record)}\n`).join("");
  const options = { cwd: folder, input, encoding: "utf8", maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...words, "-", "--syntax", "jsonl"], options);
  if (status !== 0 && status !== 1) throw new Error(`${words[0]} failed: ${stderr}${stdout.slice(0, 1000)}`);
  return stdout;
}

function accepted(records) {
  const words = "check --offline --no-catalog --schema schema.json --format json --max-errors 0".split(" ");
  const errors = JSON.parse(run(words, records)).diagnostics.filter(({ severity }) => severity === "error");
  const lines = new Set(errors.map(({ line }) => line));
  return records.filter((_, index) => !lines.has(index + 1));
}

/** The holder and key of each string, number and boolean. */
const leavesOf = (holder) =>
  Object.entries(holder).flatMap(([key, value]) =>
    value === null ? [] : typeof value === "object" ? leavesOf(value) : [[holder, key]],
  );

/** A copy in which one string has become a number, or another value a string; none if it holds no such value. */
function withChangedType(record, below) {
  const copy = [structuredClone(record)];
  const leaves = leavesOf(copy);
  if (leaves.length === 0) return [];
  const [holder, key] = leaves[below(leaves.length)];
  holder[key] = typeof holder[key] === "string" ? 7 : "x";
  return copy;
}

const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`;

console.log("| Set | Records | Other half accepted | Changed type rejected |\n| --- | --: | --: | --: |");
for (const path of process.argv.slice(2)) {
  const below = seeded();
  const lines = readFileSync(path, "utf8").trim().split("\n");
  const ranked = lines.map((line) => [below(2 ** 32), JSON.parse(line)]).sort(([a], [b]) => a - b);
  const others = ranked.map(([, record]) => record);
  writeFileSync(join(folder, "schema.json"), run(["infer"], others.splice(0, others.length >> 1)));
  const kept = accepted(others);
  const changed = kept.flatMap((record) => withChangedType(record, below));
  const shares = [
    percent(kept.length, others.length),
    percent(changed.length - accepted(changed).length, changed.length),
  ];
  console.log(`| ${[basename(path), lines.length, ...shares].join(" | ")} |`);
}
