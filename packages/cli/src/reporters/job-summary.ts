import type { Diagnostic } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import { pathInCheckout } from "./ci.ts";
import type { Reporter } from "./reporter.ts";
import { counted } from "./summary.ts";

/** With these, a summary stays well below the 1 MiB that GitHub takes from a step. */
const MAX_ROWS = 200;
const MAX_CELL_LENGTH = 300;

const ORDER = ["error", "warning", "info"];
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Markdown is not read inside an HTML block, and GitHub makes no links or mentions inside `<code>`. */
function code(text: string): string {
  const shown = printable(text);
  const cut = shown.length > MAX_CELL_LENGTH ? `${shown.slice(0, MAX_CELL_LENGTH)}…` : shown;
  return `<code>${cut.replace(/[&<>]/g, (char) => ENTITIES[char] ?? char)}</code>`;
}

/** The Markdown of a GitHub job summary. Errors come first. */
export const jobSummary: Reporter = (report, context) => {
  const rank = ({ severity }: Diagnostic): number => ORDER.indexOf(severity);
  const shown = report.diagnostics.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_ROWS);
  const rows = shown.map(({ file, line, column, severity, message, help, rule }) => {
    const place = code(`${pathInCheckout(file, context)}:${line}:${column}`);
    const problem = help ? `${code(message)}<br>${code(`help: ${help}`)}` : code(message);
    return `<tr>${[place, severity, problem, code(rule)].map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  });
  const { errors, warnings, omitted } = report.totals;
  const more = report.diagnostics.length - shown.length + omitted;
  return [
    `### schemafit: ${counted(errors, "error")} and ${counted(warnings, "warning")}\n`,
    "<table>",
    "<tr><th>Place</th><th>Severity</th><th>Problem</th><th>Rule</th></tr>",
    ...rows,
    "</table>\n",
    ...(more > 0 ? [`The table leaves out ${counted(more, "more problem")}.\n`] : []),
    "",
  ].join("\n");
};
