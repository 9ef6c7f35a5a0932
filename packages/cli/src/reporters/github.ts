import { printable } from "@schemafit/syntax";
import { detailLines, pathInCheckout } from "./ci.ts";
import type { Reporter } from "./reporter.ts";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%:,]|\p{Cc}/gu, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: Reporter = ({ diagnostics }, context) =>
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
