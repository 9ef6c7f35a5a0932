import { toDiagnostic } from "../check/diagnostic.ts";
import { findingsFor } from "../explain/findings.ts";
import { Judge } from "../explain/judge.ts";
import { settingFor } from "../explain/secrets.ts";
import type { Diagnostic } from "../report.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Document } from "../syntax/document.ts";
import type { Value } from "../value/value.ts";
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
