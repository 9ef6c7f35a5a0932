import { printable } from "@schemafit/syntax";
import { pathInCheckout } from "./ci.ts";
import { fingerprinter } from "./fingerprint.ts";
import { jsonList } from "./json-list.ts";
import type { Reporter } from "./reporter.ts";

const SEVERITIES = { error: "major", warning: "minor", info: "info" } as const;

/** A Code Quality report. GitLab shows one issue for each fingerprint, so no two may share one. */
export const gitlab: Reporter = ({ diagnostics }, context) => {
  const fingerprintOf = fingerprinter();
  const issues = diagnostics.map((diagnostic) => {
    const { file, line, endLine, severity, rule, message, help } = diagnostic;
    const path = pathInCheckout(file, context);
    return {
      description: printable(help ? `${message} (${help})` : message),
      check_name: rule,
      fingerprint: fingerprintOf(diagnostic, path),
      severity: SEVERITIES[severity],
      location: { path, lines: { begin: line, end: endLine } },
    };
  });
  return `${jsonList(issues)}\n`;
};
