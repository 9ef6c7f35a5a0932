// The verdicts of `schemafit diff` on successive versions of SchemaStore's schemas. ALL=1 names the undecided pairs.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { mirrorFlags, schemasFolder } from "./schemastore.mjs";
import { printTable, schemafit, scratchFolder, usage } from "./support.mjs";

const [store = usage("node bench/commands/diff.mjs SCHEMASTORE")] = process.argv.slice(2);
const flags = mirrorFlags(store, scratchFolder());

/** Neighbours among names that differ only in their version; a pre-release comes before its release. */
function successiveVersions(folder) {
  const families = new Map();
  for (const file of readdirSync(folder)) {
    const [, family, version] = /^(.*?)[-.]v?(\d[\w.-]*?)(?:\.schema)?\.json$/.exec(file) ?? [];
    const entry = { path: join(folder, file), order: version?.includes("-") ? version : `${version}-z` };
    if (family) families.set(family, [...(families.get(family) ?? []), entry]);
  }
  return [...families.values()].flatMap((entries) => {
    const sorted = entries.sort((a, b) => a.order.localeCompare(b.order, "en", { numeric: true }));
    return sorted.slice(1).map(({ path }, index) => [sorted[index].path, path]);
  });
}

const reports = successiveVersions(schemasFolder(store)).map((pair) => {
  const { status, stdout, stderr } = schemafit(["diff", ...pair, ...flags, "--format", "json"]);
  const report = status === 2 ? { verdict: "error", declaredKeysVerdict: "error" } : JSON.parse(stdout);
  const isOpen = [report.verdict, report.declaredKeysVerdict].some((each) => each === "undecided" || each === "error");
  if (isOpen && process.env.ALL) console.error(...pair, report.verdict, report.declaredKeysVerdict, stderr);
  return report;
});
const VERDICTS = ["compatible", "breaking", "undecided", "error"];
const row = (label, key) => [
  label,
  reports.length,
  ...VERDICTS.map((verdict) => reports.filter((report) => report[key] === verdict).length),
];
printTable(
  ["mode", "pairs", ...VERDICTS],
  [row("default", "verdict"), row("`--declared-keys`", "declaredKeysVerdict")],
);
