import { type Finding, LineIndex } from "@schemafit/syntax";
import type { Diagnostic, FileResult, FileStatus } from "../model/diagnostic.ts";
import { levelOf } from "../model/levels.ts";
import type { CheckOptions, Source } from "../model/options.ts";
import { toDiagnostic } from "../model/to-diagnostic.ts";
import { settled } from "../schema/pending.ts";
import { excerpter } from "./excerpt.ts";
import { failureDiagnostic } from "./failed.ts";
import type { Inspection } from "./inspect.ts";
import { suppress } from "./suppress.ts";

function atUserLevels(findings: readonly Finding[], { rules }: CheckOptions): Finding[] {
  return findings.flatMap((finding) => {
    const severity = levelOf(rules, finding.rule, finding.severity);
    return severity === "off" ? [] : [{ ...finding, severity }];
  });
}

function statusOf(diagnostics: readonly Diagnostic[], { parsed, failures, schemaName }: Inspection): FileStatus {
  if (parsed.refusal || failures.length > 0) return "failed";
  if (diagnostics.some(({ severity }) => severity === "error")) return "invalid";
  return schemaName && !parsed.documents.some(({ damaged }) => damaged) ? "valid" : "unchecked";
}

/** Applies the user's levels and suppression comments to what was found, and gives it lines and columns. */
export async function resultOf(
  { file, text }: Source,
  inspection: Inspection,
  options: CheckOptions,
): Promise<FileResult> {
  const { parsed, failures, schemas, schemaName, note, unchecked, isSuggested } = inspection;
  const lines = new LineIndex(text);
  const isOff = (rule: string): boolean =>
    levelOf(options.rules, rule, "error") === "off" || (rule.startsWith("schema/") && !schemaName);
  const { kept, unused } = suppress(atUserLevels(inspection.findings, options), parsed, lines, isOff);
  // A comment cannot be called unused while the checks that it is for have not run.
  const wasFullyChecked =
    failures.length === 0 && !note && !unchecked && !parsed.documents.some(({ damaged }) => damaged);
  const findings = parsed.refusal
    ? [parsed.refusal]
    : kept.concat(wasFullyChecked ? atUserLevels(unused, options) : []);

  let diagnostics = findings
    .map((finding) => toDiagnostic(file, lines, finding))
    .concat(failures.map(({ error, range }) => failureDiagnostic(file, error, range && lines.span(range))))
    .sort((a, b) => a.line - b.line || a.column - b.column);
  if (options.excerpts) {
    const excerptAt = excerpter(parsed, schemas, lines);
    const hasFrame = ({ uri, unplaced, rule, severity }: Diagnostic): boolean =>
      (options.excerpts === true || severity !== "error" || rule.startsWith("load/")) &&
      uri === undefined &&
      !unplaced &&
      rule !== "load/no-schema";
    const bare = diagnostics;
    diagnostics = await settled(() =>
      bare.map((each) => (hasFrame(each) ? { ...each, excerpt: excerptAt(each) } : each)),
    );
  }
  return {
    file,
    status: statusOf(diagnostics, inspection),
    schema: schemaName,
    note,
    unchecked,
    isSuggested,
    diagnostics,
  };
}
