import type { RuleDoc } from "@schemafit/core";
import { levelNote, sectionsOf } from "@schemafit/core/rules";
import type { Paint } from "../../colour.ts";

const WIDEST_PROSE = 100;

const wrapped = (prose: string, width: number): string =>
  prose.replace(new RegExp(`(.{1,${Math.min(width, WIDEST_PROSE)}})(?: |$)`, "g"), "$1\n").trimEnd();

/** A line of an example, and under it a line that marks what is reported. */
function underlined(marked: string, paint: Paint): string[] {
  const line = marked.replaceAll("\t", "    ");
  const plain = line.replace(/[«»]/g, "");
  if (plain === line) return [line];
  const marks = line.replace(/«([^»]*)»|./g, (_, inside?: string) =>
    inside === undefined ? " " : "^".repeat(inside.length || 1),
  );
  return [plain, paint.red(marks.trimEnd())];
}

export function ruleText(rule: RuleDoc, paint: Paint, width: number): string {
  const sections = sectionsOf(rule).flatMap(({ title, listings }) => [
    paint.bold(title),
    ...listings.map(({ caption, text }) => {
      const lines = text.split("\n").flatMap((line) => underlined(line, paint));
      return [`  ${paint.dim(`${caption}:`)}`, ...lines.map((line) => `    ${line}`)].join("\n");
    }),
  ]);
  const prose = [rule.summary, rule.why, levelNote(rule)].map((paragraph) => wrapped(paragraph, width));
  return `${[paint.bold(rule.id), ...prose, ...sections].join("\n\n")}\n`;
}

export function ruleList(rules: readonly RuleDoc[], paint: Paint): string {
  const room = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map(({ id, severity, summary }) => {
    const level = paint[severity === "off" ? "dim" : severity](severity.padEnd("warning".length));
    return `${id.padEnd(room)}  ${level}  ${summary}\n`;
  });
  return lines.join("");
}
