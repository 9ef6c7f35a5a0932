import { type Diagnostic, type FileResult, schemaDeclarations } from "@schemafit/core";
import type { Diagnostic as LspDiagnostic, Range } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import { DiagnosticSeverity, DiagnosticTag } from "./lsp-values.ts";
import { toLspRange } from "./positions.ts";
import type { Snapshot } from "./snapshot.ts";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;

export const isElsewhere = ({ uri }: Diagnostic, { source }: Snapshot): boolean =>
  uri !== undefined && uri !== source.uri;

/** Where to show a flaw of the schema or the config: where the document names its schema, or on its first line. */
function standIn({ parsed, positions }: Snapshot): Range {
  return positions.ofRange(schemaDeclarations(parsed)(parsed.documents[0])?.range() ?? positions.lines.lineRange(1));
}

export function toLspDiagnostic(diagnostic: Diagnostic, snapshot: Snapshot, client: Abilities): LspDiagnostic {
  const { uri = "", file, line, column, severity, rule, message, help } = diagnostic;
  const { positions } = snapshot;
  const isForeign = isElsewhere(diagnostic, snapshot);
  const related = isForeign
    ? [{ location: { uri, range: toLspRange(diagnostic) }, message }].filter(() => uri.startsWith("file:"))
    : diagnostic.related?.map((each) => ({
        location: { uri: snapshot.uri, range: positions.ofSpan(each) },
        message: each.message,
      }));
  return {
    range: isForeign ? standIn(snapshot) : positions.ofSpan(diagnostic),
    severity: SEVERITIES[severity],
    code: rule,
    source: "schemafit",
    message: `${isForeign ? `${file}:${line}:${column}: ` : ""}${message}${help ? `\nhelp: ${help}` : ""}`,
    ...(client.relatedInformation && related?.length ? { relatedInformation: related } : {}),
    ...(client.diagnosticTags && rule === "schema/deprecated" && { tags: [DiagnosticTag.Deprecated] }),
  };
}

export const toLspDiagnostics = ({ diagnostics }: FileResult, snapshot: Snapshot, client: Abilities): LspDiagnostic[] =>
  diagnostics.map((each) => toLspDiagnostic(each, snapshot, client));
