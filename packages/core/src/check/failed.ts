import { type Finding, type JobError, LineIndex, type Span } from "@schemafit/syntax";
import type { Diagnostic, FileResult } from "../model/diagnostic.ts";
import { toDiagnostic } from "../model/to-diagnostic.ts";

const NOWHERE = { line: 1, column: 1, endLine: 1, endColumn: 1, unplaced: true } as const;

/** The error at its own place, which may be in a schema; without one, at `span` in the file. */
export function failureDiagnostic(file: string, { message, details }: JobError, span?: Span): Diagnostic {
  const { rule = "load/file", place, help } = details;
  return { file, ...(place ?? span ?? NOWHERE), severity: "error", rule, message, ...(help && { help }) };
}

/** The result for a file that could not be read. */
export function failedFile(file: string, error: JobError): FileResult {
  return { file, status: "failed", diagnostics: [failureDiagnostic(file, error)] };
}

/** The result for bytes that are no text. It has no excerpt: they would only garble the terminal. */
export function undecodable(file: string, { text, problem }: { text: string; problem?: Finding }): FileResult {
  return { file, status: "invalid", diagnostics: problem ? [toDiagnostic(file, new LineIndex(text), problem)] : [] };
}
