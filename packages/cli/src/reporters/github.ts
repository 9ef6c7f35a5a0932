import { printable } from "@schemafit/syntax";
import { withoutBracketCommands } from "../ci-commands.ts";
import { detailLines, pathInCheckout } from "./ci.ts";
import type { Report, Reporter } from "./reporter.ts";
import { counted } from "./summary.ts";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%:,]|\p{Cc}/gu, encodeURIComponent);

/** Of each severity, in one step. The others appear only in the log. */
const ANNOTATIONS_SHOWN = 10;

function overflowNotice({ diagnostics, totals }: Report): string {
  const hidden = (severity: "error" | "warning", total: number): string[] => {
    const more = total - Math.min(ANNOTATIONS_SHOWN, diagnostics.filter((each) => each.severity === severity).length);
    const isCut = diagnostics.some((each) => each.severity === severity) && more > 0;
    return isCut ? [counted(more, `more ${severity}`)] : [];
  };
  const counts = [...hidden("error", totals.errors), ...hidden("warning", totals.warnings)].join(" and ");
  return (
    counts && `::notice title=schemafit::${counts} than GitHub shows as annotations; see the job's summary or log\n`
  );
}

const annotations: Reporter = ({ diagnostics }, context) =>
  diagnostics
    .map((diagnostic) => {
      const { file, line, column, endLine, endColumn, severity, rule, message } = diagnostic;
      // An annotation may have columns only when it stays on one line.
      const place = line === endLine ? { line, endLine, col: column, endColumn } : { line, endLine };
      const properties = Object.entries({ file: pathInCheckout(file, context), ...place, title: `schemafit ${rule}` })
        .map(([name, value]) => `${name}=${escapeProperty(String(value))}`)
        .join(",");
      const text = [printable(message), ...detailLines(diagnostic)].join("\n");
      return `::${COMMANDS[severity]} ${properties}::${escapeMessage(text)}\n`;
    })
    .join("");

/** Workflow commands, which GitHub Actions shows as annotations. The notice is first, so that it is among those shown. */
export const github: Reporter = (report, context) =>
  overflowNotice(report) + withoutBracketCommands(annotations(report, context));
