import type { Diagnostic } from "@schemafit/core";
import type { Span } from "@schemafit/syntax";
import { jsonList } from "./json-list.ts";
import type { Reporter } from "./reporter.ts";

const spanOf = ({ line, column, endLine, endColumn }: Span): Span => ({ line, column, endLine, endColumn });

// Field by field, so that nothing internal becomes part of the format by accident.
function publicFields(diagnostic: Diagnostic): object {
  const { file, severity, rule, message, pointer, schemaLocation, help, fix, related } = diagnostic;
  return {
    file,
    ...spanOf(diagnostic),
    severity,
    rule,
    message,
    pointer,
    schemaLocation,
    help,
    fix: fix && { safe: fix.safe, edits: fix.edits.map((edit) => ({ ...spanOf(edit), text: edit.text })) },
    related: related?.length ? related.map((place) => ({ ...spanOf(place), message: place.message })) : undefined,
  };
}

export const json: Reporter = ({ files, diagnostics, totals }) => {
  const statuses = files.map(({ file, status, schema, note }) => ({ file, status, schema, note }));
  const summary = {
    files: files.length,
    errors: totals.errors,
    warnings: totals.warnings,
    omitted: totals.omitted || undefined,
    baselined: totals.baselined || undefined,
    fixed: totals.fixed || undefined,
  };
  return `{
  "version": 1,
  "files": ${jsonList(statuses, "  ")},
  "diagnostics": ${jsonList(diagnostics.map(publicFields), "  ")},
  "summary": ${JSON.stringify(summary)}
}
`;
};
