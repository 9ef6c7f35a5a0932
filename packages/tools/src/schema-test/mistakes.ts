import { Judge } from "@schemafit/core/explain/diagnose/judge";
import { findingsFor } from "@schemafit/core/explain/findings";
import { settingFor } from "@schemafit/core/explain/wording/secrets";
import type { Diagnostic } from "@schemafit/core/model/diagnostic";
import { toDiagnostic } from "@schemafit/core/model/to-diagnostic";
import type { SchemaNode } from "@schemafit/core/schema/node";
import type { Document } from "@schemafit/syntax/parse/document";
import type { Value } from "@schemafit/syntax/value/value";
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
