import type { Diagnostic, FileResult } from "@schemafit/core";
import { compareNames } from "@schemafit/workspace/files";
import type { Counts, Report } from "./reporter.ts";

export const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  compareNames(a.file, b.file) || a.line - b.line || a.column - b.column;

const countsOf = (diagnostics: readonly Diagnostic[]): Counts => ({
  errors: diagnostics.filter(({ severity }) => severity === "error").length,
  warnings: diagnostics.filter(({ severity }) => severity === "warning").length,
  omitted: 0,
  baselined: 0,
  fixed: 0,
  safelyFixable: 0,
  unsafelyFixable: 0,
});

function statusOf(diagnostics: readonly Diagnostic[]): FileResult["status"] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.some(({ rule }) => rule.startsWith("load/"))) return "failed";
  return errors.length > 0 ? "invalid" : "valid";
}

/** A report of any list of diagnostics. `examined` adds the files that have none, which JUnit shows as passed. */
export function reportOf(found: readonly Diagnostic[], examined: Iterable<string> = []): Report {
  const diagnostics = found.toSorted(byPlace);
  const byFile = new Map(Array.from(examined, (file): [string, Diagnostic[]] => [file, []]));
  for (const each of diagnostics) if (!byFile.get(each.file)?.push(each)) byFile.set(each.file, [each]);
  const files = Array.from(byFile, ([file, own]) => ({
    file,
    status: statusOf(own),
    diagnostics: own,
    ...countsOf(own),
  }));
  return { files: files.sort((a, b) => compareNames(a.file, b.file)), diagnostics, totals: countsOf(diagnostics) };
}
