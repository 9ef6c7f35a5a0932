import { type Finding, type LineIndex, toPointer } from "@schemafit/syntax";
import type { Diagnostic } from "./diagnostic.ts";

/** A finding with lines and columns in place of offsets. */
export function toDiagnostic(file: string, lines: LineIndex, finding: Finding): Diagnostic {
  const { range, severity, rule, message, path, schemaLocation, help, fix, related } = finding;
  return {
    file,
    ...lines.span(range),
    severity,
    rule,
    message,
    ...(path && { pointer: toPointer(path) }),
    ...(schemaLocation && { schemaLocation }),
    ...(help && { help }),
    ...(fix && { fix: { safe: fix.safe, edits: fix.edits.map((edit) => ({ ...lines.span(edit), text: edit.text })) } }),
    ...(related?.length && { related: related.map((each) => ({ ...lines.span(each.range), message: each.message })) }),
  };
}
