import type { Diagnostic } from "@schemafit/core";
import { ruleDoc } from "@schemafit/core/rules";
import { printable, type Span } from "@schemafit/syntax";
import { VERSION } from "../version.ts";
import { isAddress, pathInCheckout } from "./ci.ts";
import { fingerprinter } from "./fingerprint.ts";
import { inertJson } from "./json-list.ts";
import type { Reporter } from "./reporter.ts";
import { counted } from "./summary.ts";

/** GitHub rejects a run with more. */
const MAX_RESULTS = 25_000;
/** GitHub takes 1,024 characters; escapes may add some. */
const MAX_DESCRIPTION = 1000;
const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

function uriOf(path: string): string {
  if (isAddress(path) && URL.canParse(path)) return new URL(path).href;
  // The round trip through bytes mends a lone surrogate, which cannot be encoded.
  return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` a link; what only looks like one must stay text. */
function plain(message: string): { text: string } {
  const text = printable(message).replace(/[{}]/g, "$&$&");
  return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

function regionOf({ line, column, endLine, endColumn }: Span): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function ruleOf(id: string): object {
  const doc = ruleDoc(id);
  const { summary = id, why = summary, severity = "error" } = doc ?? {};
  return {
    id,
    shortDescription: plain(summary),
    fullDescription: plain(why.slice(0, MAX_DESCRIPTION)),
    help: plain(doc ? `${why} For examples, run: schemafit explain ${id}` : why),
    defaultConfiguration: severity === "off" ? { enabled: false } : { level: LEVELS[severity] },
    properties: { tags: id.split("/", 1) },
  };
}

function resultOf(diagnostic: Diagnostic, path: string, ruleIndex: number, fingerprint: string): object {
  const { rule, severity, message, help, related, fix, pointer, schemaLocation } = diagnostic;
  const artifactLocation = { uri: uriOf(path) };
  const at = (span: Span): object => ({ physicalLocation: { artifactLocation, region: regionOf(span) } });
  const replacements = fix?.edits.map((edit) => ({
    deletedRegion: regionOf(edit),
    insertedContent: { text: edit.text },
  }));
  return {
    ruleId: rule,
    ruleIndex,
    level: LEVELS[severity],
    message: plain(help ? `${message} (${help})` : message),
    locations: [at(diagnostic)],
    relatedLocations: related?.map((place, index) => ({ id: index + 1, ...at(place), message: plain(place.message) })),
    // GitHub reads only this key.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    fixes: fix && [
      {
        description: plain(help ?? message),
        artifactChanges: [{ artifactLocation, replacements }],
        properties: { safe: fix.safe },
      },
    ],
    properties: { pointer, schemaLocation },
  };
}

/** Past the limit, errors go before the rest. */
function withinLimit(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  if (diagnostics.length <= MAX_RESULTS) return diagnostics;
  const rank = ({ severity }: Diagnostic): number => Object.keys(LEVELS).indexOf(severity);
  const kept = new Set(diagnostics.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_RESULTS));
  return diagnostics.filter((each) => kept.has(each));
}

/** SARIF 2.1.0, within what GitHub code scanning accepts. */
export const sarif: Reporter = ({ files, diagnostics, totals }, context) => {
  const shown = withinLimit(diagnostics);
  const omitted = totals.omitted + diagnostics.length - shown.length;
  const failed = files.filter(({ status }) => status === "failed").length;
  const notes = [
    ...(omitted ? [`${counted(omitted, "more result")} left out`] : []),
    ...(failed ? [`${counted(failed, "file")} could not be checked`] : []),
  ];
  const ruleIds = [...new Set(shown.map(({ rule }) => rule))].sort();
  const fingerprintOf = fingerprinter();
  const run = {
    tool: { driver: { name: "schemafit", version: VERSION, semanticVersion: VERSION, rules: ruleIds.map(ruleOf) } },
    invocations: [
      {
        // With `false`, GitHub rejects every result. A file that could not be checked has a result that says why.
        executionSuccessful: true,
        toolExecutionNotifications:
          notes.length > 0 ? notes.map((note) => ({ level: "warning", message: plain(note) })) : undefined,
      },
    ],
    columnKind: "utf16CodeUnits",
    newlineSequences: ["\r\n", "\n", "\r"],
    results: shown.map((diagnostic) => {
      const path = pathInCheckout(diagnostic.file, context);
      return resultOf(diagnostic, path, ruleIds.indexOf(diagnostic.rule), fingerprintOf(diagnostic, path));
    }),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${JSON.stringify(log, null, 2).split("\n").map(inertJson).join("\n")}\n`;
};
