import type { Diagnostic } from "@schemafit/core";
import { printable } from "@schemafit/syntax";
import { PLAIN } from "../colour.ts";
import { detailLines, pathInCheckout } from "./ci.ts";
import { headline } from "./compact.ts";
import type { Report, Reporter } from "./reporter.ts";
import { counted } from "./summary.ts";

type File = Report["files"][number];

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  // In a job's log, these would start a command for the CI runner.
  "::": "&#58;:",
  "##": "#&#35;",
  // XML has no way to hold these two, not even as a reference.
  "\uFFFE": "\\ufffe",
  "\uFFFF": "\\uffff",
};

const xml = (text: string): string =>
  text.replace(/[&<>"\uFFFE\uFFFF]|::|##(?=\w*\[)/g, (found) => ESCAPES[found] ?? found);

const attributes = (values: Record<string, string | number>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${xml(printable(String(value)))}"`)
    .join("");

const described = (diagnostic: Diagnostic): string =>
  [headline(diagnostic, PLAIN).trimEnd(), ...detailLines(diagnostic)].join("\n  ");

/** Readers look at one `failure` or `error` in a test case, so it holds all of the file's diagnostics. */
function outcome({ status, note, errors, omitted, diagnostics }: File): string[] {
  const text = xml([...diagnostics.map(described), ...(omitted ? [`${omitted} more not shown`] : [])].join("\n"));
  if (status === "invalid" || status === "failed") {
    const name = status === "failed" ? "error" : "failure";
    const first = diagnostics.find(({ severity }) => severity === "error");
    const others = errors > 1 ? ` (and ${counted(errors - 1, "more error")})` : "";
    const message = first ? first.message + others : counted(errors, "error");
    return [`<${name}${attributes({ message, type: first?.rule ?? status })}>${text}</${name}>`];
  }
  const skipped = status === "unchecked" ? [`<skipped${attributes({ message: note ?? "no schema" })}/>`] : [];
  return text ? [...skipped, `<system-out>${text}</system-out>`] : skipped;
}

const NOTHING_TO_CHECK = '    <testcase name="no file to check against a schema" classname="schemafit" time="0"/>\n';

/** One test case for each file; warnings fail none. Strict readers demand `time`; it is 0, so that equal runs give equal reports. */
export const junit: Reporter = ({ files }, context) => {
  // Jenkins fails a job whose report has no test that ran.
  const placeholders = files.every(({ status }) => status === "unchecked") ? [NOTHING_TO_CHECK] : [];
  const count = (wanted: File["status"]): number => files.filter(({ status }) => status === wanted).length;
  const totals = {
    name: "schemafit",
    tests: files.length + placeholders.length,
    failures: count("invalid"),
    errors: count("failed"),
    time: 0,
  };
  const cases = files.map((each) => {
    const path = pathInCheckout(each.file, context);
    const opening = `    <testcase${attributes({ name: path, classname: "schemafit", file: path, time: 0 })}`;
    const children = outcome(each).map((child) => `      ${child}\n`);
    return children.length > 0 ? `${opening}>\n${children.join("")}    </testcase>\n` : `${opening}/>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites${attributes(totals)}>
  <testsuite${attributes({ ...totals, skipped: count("unchecked") })}>
${[...cases, ...placeholders].join("")}  </testsuite>
</testsuites>
`;
};
