import type { Finding, LineIndex, Parsed, Range } from "@schemafit/syntax";
import { coversRule } from "../model/levels.ts";
import { withoutDisabled } from "./disable-comment.ts";

interface Suppression {
  readonly range: Range;
  /** Absent for the whole file. */
  readonly line?: number;
  /** Empty for every rule. */
  readonly rules: readonly string[];
  readonly used: Set<string>;
}

const DIRECTIVE = /^(?:\/\/|\/\*|#)+\s*schemafit-ignore(-file)?(?![\w-]):?(.*?)(?:\s--.*?)?(?:\*\/)?$/s;

/** A comment after content is for its own line; one that stands alone is for the next line with content. */
function lineMeant(comment: Range, lines: LineIndex, comments: readonly Range[], index: number): number {
  const own = lines.lineAt(comment.start);
  if (lines.text.slice(lines.lineRange(own).start, comment.start).trim() !== "") return own;
  const blank = /\s*/y;
  for (let at = index; ; at++) {
    blank.lastIndex = comments[at]?.end ?? 0;
    blank.test(lines.text);
    if (comments[at + 1]?.start !== blank.lastIndex) return lines.lineAt(blank.lastIndex);
  }
}

function suppressionsIn(parsed: Parsed, lines: LineIndex): Suppression[] {
  const comments = parsed.comments();
  return comments.flatMap((range, index) => {
    const [, isForFile, names] = DIRECTIVE.exec(parsed.text.slice(range.start, range.end)) ?? [];
    if (names === undefined) return [];
    const line = isForFile ? undefined : lineMeant(range, lines, comments, index);
    return [{ range, line, rules: names.split(/[\s,[\]]+/).filter(Boolean), used: new Set<string>() }];
  });
}

function unusedFindings({ range, rules, used }: Suppression, isOff: (rule: string) => boolean): Finding[] {
  const idle = rules.filter((rule) => !used.has(rule) && !isOff(rule));
  if (rules.length > 0 ? idle.length === 0 : used.size > 0) return [];
  const message = `this comment suppresses nothing${idle.length > 0 ? ` for ${idle.join(", ")}` : ""}`;
  return [{ rule: "data/unused-ignore", severity: "warning", range, message, help: "remove it" }];
}

/** Drops the findings that `schemafit-ignore` comments cover, and reports the comments that cover none. */
export function suppress(
  findings: readonly Finding[],
  parsed: Parsed,
  lines: LineIndex,
  isOff: (rule: string) => boolean,
): { kept: Finding[]; unused: Finding[] } {
  // In strict JSON the comment is itself a mistake.
  const hasComments =
    parsed.text.includes("schemafit-ignore") && !findings.some(({ rule }) => rule === "syntax/comment");
  const suppressions = hasComments ? suppressionsIn(parsed, lines) : [];
  if (suppressions.length === 0) return { kept: [...withoutDisabled(findings, parsed, lines)], unused: [] };
  const byLine = new Map<number | undefined, Suppression[]>();
  for (const each of suppressions) byLine.set(each.line, [...(byLine.get(each.line) ?? []), each]);
  const uncovered = findings.filter(({ rule, range }) => {
    let isCovered = false;
    for (const { rules, used } of [
      ...(byLine.get(undefined) ?? []),
      ...(byLine.get(lines.lineAt(range.start)) ?? []),
    ]) {
      const name = rules.length === 0 ? rule : rules.find((pattern) => coversRule(pattern, rule));
      if (name !== undefined) used.add(name);
      isCovered ||= name !== undefined;
    }
    return !isCovered;
  });
  const kept = [...withoutDisabled(uncovered, parsed, lines)];
  return { kept, unused: suppressions.flatMap((each) => unusedFindings(each, isOff)) };
}
