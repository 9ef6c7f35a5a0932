import { type Diagnostic, toDiagnostic } from "@schemafit/core";
import { findingsFor, Judge, settingFor } from "@schemafit/core/explain";
import type { SchemaNode } from "@schemafit/core/schema";
import type { Document, Value } from "@schemafit/syntax";
import type { TestText } from "./example.ts";

/** The errors that `check` would give for `value`, which is written at `document`. May throw `Pending`. */
export function errorsIn(
  text: TestText,
  document: Document,
  against: SchemaNode,
  value: Value = document.value,
): Diagnostic[] {
  return findingsFor(new Judge().mistakes([against], value), text.parsed, document, settingFor(against))
    .sort((a, b) => a.range.start - b.range.start)
    .map((finding) => toDiagnostic(text.file, text.lines, { ...finding, fix: undefined }));
}
