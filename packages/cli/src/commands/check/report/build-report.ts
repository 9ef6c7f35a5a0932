import type { Diagnostic } from "@schemafit/core";
import { compareNames } from "@schemafit/workspace/files";
import { timesOf } from "../../../reporters/fold.ts";
import type { Counts, Report } from "../../../reporters/reporter.ts";
import { type CheckedFile, capAt, isShared, noCounts } from "../run/tally.ts";

const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  compareNames(a.file, b.file) || a.line - b.line || a.column - b.column;

const placeKey = ({ file, line, column }: Diagnostic): string => `${line}:${column}:${file}`;

const problemsIn = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.reduce((sum, each) => sum + timesOf(each), 0);

/** A flaw in a schema comes with each file that needs the schema, and once more when the schema itself is checked. */
function schemaFlaws(all: readonly Diagnostic[]): Diagnostic[] {
  const flaws = all.filter(isShared);
  if (flaws.length === 0) return [];
  const own = new Set(all.filter((each) => !isShared(each) && each.severity === "error").map(placeKey));
  const distinct = new Map(
    flaws.toReversed().map((flaw) => [`${flaw.uri ? placeKey(flaw) : ""} ${flaw.message}`, flaw]),
  );
  return [...distinct.values()].filter((flaw) => flaw.uri === undefined || !own.has(placeKey(flaw)));
}

/** `maxErrors` caps the diagnostics of the whole run. */
export function buildReport(results: readonly CheckedFile[], maxErrors: number): Report {
  const totals = noCounts();
  const names = Object.keys(totals) as (keyof Counts)[];
  const hasRoom = capAt(maxErrors);
  const files = results.map((result) => {
    if (result.diagnostics.length === 0) return result;
    const diagnostics = result.diagnostics.filter((each) => isShared(each) || hasRoom(each));
    return {
      ...result,
      diagnostics,
      omitted: result.omitted + problemsIn(result.diagnostics) - problemsIn(diagnostics),
    };
  });
  const eventful = files.filter(
    (file) => file.diagnostics.length + file.omitted + file.warnings + file.baselined + file.fixed > 0,
  );
  for (const file of eventful) for (const name of names) totals[name] += file[name];
  const all = eventful.flatMap(({ diagnostics }) => diagnostics);
  const flaws = schemaFlaws(all);
  totals.errors += flaws.filter(({ severity }) => severity === "error").length;
  const diagnostics = all.filter((each) => !isShared(each)).concat(flaws);
  return { files, diagnostics: diagnostics.sort(byPlace), totals };
}
