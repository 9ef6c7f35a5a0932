import type { UncheckedReason } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import type { Paint } from "../colour.ts";
import type { Counts, Report } from "./reporter.ts";

// Not `toLocaleString`, which takes milliseconds to load.
const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export const omission = (count: number): string => `${counted(count, "problem")} not shown; --max-errors 0 shows all`;

const NAMED_PER_NOTE = 3;

/** Files that share a reason for being unchecked share a line. */
function notes({ files }: Report): string[] {
  const byNote = new Map<string, string[]>();
  for (const { file, status, errors, note: given } of files) {
    // The error is shown in the schema, or under another file's name.
    const note = status === "failed" && errors === 0 ? "not checked, for want of a usable schema" : given;
    if (note !== undefined && !byNote.get(note)?.push(file)) byNote.set(note, [file]);
  }
  return Array.from(byNote, ([note, names]) => {
    const others = names.length - NAMED_PER_NOTE;
    const rest = others > 0 ? ` and ${counted(others, "other file")}` : "";
    return printable(`${names.slice(0, NAMED_PER_NOTE).join(", ")}${rest}: ${note}`);
  });
}

const WHY_UNCHECKED: Record<UncheckedReason | "none", (count: number) => string> = {
  none: (count) => `${counted(count, "file")} had no schema.`,
  unavailable: (count) => `The schema of ${counted(count, "file")} could not be had.`,
  template: (count) => `${counted(count, "template")} ${count === 1 ? "was" : "were"} not checked.`,
  fixture: (count) =>
    `${counted(count, "fixture")} ${count === 1 ? "was" : "were"} skipped; --fixtures check reads ${count === 1 ? "it" : "them"}.`,
};

function uncheckedCounts(files: Report["files"]): string[] {
  const reasons = files.filter(({ status }) => status === "unchecked").map(({ unchecked }) => unchecked ?? "none");
  return Object.entries(WHY_UNCHECKED).flatMap(([reason, sentence]) => {
    const count = reasons.filter((each) => each === reason).length;
    return count > 0 ? sentence(count) : [];
  });
}

const HOW_TO_GO_ON = `A catalog's schema can be stricter than its tool. To accept such an error, do one of these:
  put a comment above the line: schemafit-ignore RULE
  give the files "rules" or "schema": "none" in schemafit.json
  accept all of today's problems: --baseline FILE --update-baseline`;

const hasSuggestedError = ({ isSuggested, diagnostics }: Report["files"][number]): boolean =>
  isSuggested === true && diagnostics.some(({ rule, severity }) => severity === "error" && rule.startsWith("schema/"));

function verdict({ files, totals: { errors, warnings } }: Report, paint: Paint): string {
  const failed = files.filter(({ status }) => status === "failed").length;
  const found = [
    errors > 0 && paint.error(counted(errors, "error")),
    warnings > 0 && paint.warning(counted(warnings, "warning")),
  ].filter(Boolean);
  const affected = files.filter((each) => each.errors + each.warnings > 0 || each.status === "failed").length;
  const all = counted(files.length, "file");
  return [
    found.length === 0
      ? `${paint.green("No problems")} in ${all}.`
      : `${found.join(" and ")} in ${affected < files.length ? `${grouped(affected)} of ${all}` : all}.`,
    failed > 0 && `${counted(failed, "file")} could not be checked.`,
    ...uncheckedCounts(files),
  ]
    .filter(Boolean)
    .join(" ");
}

function fixAdvice({ safelyFixable: safe, unsafelyFixable: unsafe }: Counts): string | false {
  if (safe === 0) return unsafe > 0 && `${counted(unsafe, "problem")} can be fixed with --fix --unsafe-fixes.`;
  return `${counted(safe, "problem")} can be fixed with --fix${unsafe > 0 ? `, and ${grouped(unsafe)} more with --unsafe-fixes` : ""}.`;
}

export function summary(report: Report, paint: Paint): string {
  const { files, totals } = report;
  if (files.length === 0) return "No files to check.\n";
  const fixedFiles = files.filter(({ fixed }) => fixed > 0).length;
  return [
    ...notes(report).map(paint.dim),
    // Whoever has a baseline has found the way.
    totals.baselined === 0 && files.some(hasSuggestedError) && paint.dim(HOW_TO_GO_ON),
    totals.fixed > 0 && `Fixed ${counted(totals.fixed, "problem")} in ${counted(fixedFiles, "file")}.`,
    verdict(report, paint),
    files.every(({ status, unchecked }) => status === "unchecked" && !unchecked) &&
      paint.dim("Name a schema with --schema, or in schemafit.json."),
    totals.omitted > 0 && `${omission(totals.omitted)}.`,
    totals.baselined > 0 && `The baseline hides ${counted(totals.baselined, "known problem")}.`,
    fixAdvice(totals),
  ]
    .map((line) => (line ? `${line}\n` : ""))
    .join("");
}
