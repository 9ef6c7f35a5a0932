import type { Diagnostic } from "@schemafit/core";
import { quote } from "@schemafit/core/explain";
import { type JobError, printable, type Span } from "@schemafit/syntax";
import type { KeywordCoverage, TestResult } from "@schemafit/tools/schema-test";
import type { Paint } from "../../colour.ts";
import { placeOf } from "../../reporters/compact.ts";
import { reportOf } from "../../reporters/report-of.ts";
import type { Report } from "../../reporters/reporter.ts";
import { counted } from "../../reporters/summary.ts";

export interface TestReport {
  readonly results: readonly TestResult[];
  /** Why some files could not be run. */
  readonly errors: readonly { readonly file: string; readonly error: JobError }[];
  readonly coverage?: readonly KeywordCoverage[];
}

const subjectOf = ({ name }: TestResult): string => (name ? JSON.stringify(name) : "this example");

function failureText(result: TestResult, paint: Paint): string {
  const { file, message = "", diagnostics = [] } = result;
  const reasons = diagnostics.map(
    (each) =>
      `  ${placeOf(each.file, each)}: ${printable(each.message)} ${paint.dim(`[${each.rule} at ${quote(each.pointer ?? "")}]`)}\n`,
  );
  return `${paint.bold(placeOf(file, result))}: ${paint.error("failed")}: ${printable(subjectOf(result))} ${message}\n${reasons.join("")}`;
}

function errorText({ file, error }: TestReport["errors"][number], paint: Paint): string {
  const { place, help } = error.details;
  const advice = help ? `  ${paint.cyan("help")}: ${printable(help)}\n` : "";
  return `${paint.bold(place ? placeOf(place.file, place) : printable(file))}: ${paint.error("error")}: ${printable(error.message)}\n${advice}`;
}

function gapText({ file, line = 1, column = 1, pointer, reached, failed }: KeywordCoverage, paint: Paint): string {
  if (failed) return "";
  const gap = reached ? paint.info("never failed") : paint.warning("never reached");
  return `${paint.bold(placeOf(file, { line, column }))}: ${gap}: ${printable(`#${pointer}`)}\n`;
}

function totalsOf(keywords: readonly KeywordCoverage[]): { keywords: number; reached: number; failed: number } {
  const count = (key: "reached" | "failed"): number => keywords.filter((each) => each[key]).length;
  return { keywords: keywords.length, reached: count("reached"), failed: count("failed") };
}

function coverageText(coverage: readonly KeywordCoverage[]): string {
  const { keywords, reached, failed } = totalsOf(coverage);
  const share = (part: number): string => `${part} (${keywords === 0 ? 100 : Math.floor((100 * part) / keywords)}%)`;
  return `Of ${counted(keywords, "keyword")}, examples reached ${share(reached)} and made ${share(failed)} fail.\n`;
}

export function textReport({ results, errors, coverage }: TestReport, paint: Paint): string {
  const failures = results.filter(({ passed }) => !passed);
  const details = [
    ...(coverage ?? []).map((keyword) => gapText(keyword, paint)),
    ...failures.map((failure) => failureText(failure, paint)),
    ...errors.map((error) => errorText(error, paint)),
  ].join("");
  const all = counted(results.length, "test");
  const verdict = [
    failures.length > 0
      ? `${paint.error(`${failures.length} of ${all} failed`)}.`
      : results.length > 0 && `${paint.green(`${all} passed`)}.`,
    errors.length > 0 && `${counted(errors.length, "file")} could not be run.`,
  ];
  return `${details}${details && "\n"}${verdict.filter(Boolean).join(" ")}\n${coverage ? coverageText(coverage) : ""}`;
}

export function jsonReport({ results, errors, coverage }: TestReport): string {
  const passed = results.filter((result) => result.passed).length;
  const report = {
    version: 1,
    tests: results,
    errors: errors.map(({ file, error: { message, details } }) => {
      const { place, help } = details;
      return { file: place?.file ?? file, line: place?.line, column: place?.column, message, help };
    }),
    coverage: coverage && { ...totalsOf(coverage), gaps: coverage.filter(({ failed }) => !failed) },
    summary: { tests: results.length, passed, failed: results.length - passed, errors: errors.length },
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}

const pointAt = ({ line = 1, column = 1 }: { line?: number; column?: number }): Span => ({
  line,
  column,
  endLine: line,
  endColumn: column,
});

function failureDiagnostic(result: TestResult): Diagnostic {
  const { file, message, diagnostics = [] } = result;
  const reasons = diagnostics.map((each) => `${each.message} [${each.rule} at ${quote(each.pointer ?? "")}]`);
  return {
    file,
    ...pointAt(result),
    severity: "error",
    rule: "test/failed",
    message: `${subjectOf(result)} ${message}${reasons.length > 0 ? `: ${reasons.join("; ")}` : ""}`,
  };
}

function errorDiagnostic({ file, error: { message, details } }: TestReport["errors"][number]): Diagnostic {
  const { place, help, rule } = details;
  const loadRule = rule?.startsWith("load/") ? rule : "load/file";
  return { file: place?.file ?? file, ...pointAt(place ?? {}), severity: "error", rule: loadRule, message, help };
}

function gapDiagnostic(gap: KeywordCoverage): Diagnostic {
  const { file, pointer, keyword, reached } = gap;
  const message = reached ? `no example made ${keyword} fail` : `no example reached ${keyword}`;
  return { file, ...pointAt(gap), severity: "info", rule: "test/uncovered", message, pointer };
}

/** For the CI formats. */
export function ciReport({ results, errors, coverage = [] }: TestReport): Report {
  const diagnostics = [
    ...results.filter(({ passed }) => !passed).map(failureDiagnostic),
    ...errors.map(errorDiagnostic),
    ...coverage.filter(({ failed }) => !failed).map(gapDiagnostic),
  ];
  return reportOf(diagnostics, new Set(results.map(({ file }) => file)));
}
