import type { Range } from "../text/range.ts";
import { afterSpace, onNewLines, printRows, type Row, reorder, takeAbove, withoutLeadingBlank } from "./rows.ts";
import type { SourceLayout } from "./source-layout.ts";

export interface Entry extends Range {
  /** To sort by. */
  readonly key: string;
  /** Where the value starts. */
  readonly body: number;
  print(margin: string): string;
}

/** A list or object between brackets: all of JSON's, YAML's flow style, and TOML's arrays and inline tables. */
export interface Brackets extends Range {
  readonly marks: "[]" | "{}";
  readonly entries: readonly Entry[];
  /** `expanded` gives each entry a line; `inline` is `[a, b]` or `{ a }`; `tight` has no spaces. */
  readonly layout: "expanded" | "inline" | "tight";
  /** Entries that share a line go on sharing it, as in Prettier's long lists of numbers. */
  readonly keepsLines?: boolean;
  /** Also on one line. */
  readonly keepsTrailingComma?: boolean;
  readonly order?: (rows: readonly Row[]) => Row[];
}

/** Whether the author broke a line between the entries, as against inside one of their values. */
export function isBroken(source: SourceLayout, { start, end }: Range, entries: readonly Entry[]): boolean {
  const gapsBroken = entries.some(({ body }, index) => source.spansLines(entries[index - 1]?.end ?? start, body));
  return gapsBroken || source.spansLines(entries.at(-1)?.end ?? start, end);
}

export function printBrackets(source: SourceLayout, brackets: Brackets, margin: string, step: string): string {
  const { start, end, marks, entries, layout, order } = brackets;
  const inner = layout === "expanded" ? margin + step : margin;
  const opening = layout === "expanded" ? source.takeTrailing(start, entries[0]?.start ?? end) : [];

  let rows: Row[] = [];
  for (const [index, entry] of entries.entries()) {
    const above = takeAbove(source, entry.start, entry.body);
    let text = entry.print(inner);
    // Prettier puts a block comment before the comma.
    const afterValue = layout !== "tight" && source.hasCommentBefore(end) ? source.nextToken(entry.end) : entry.end;
    if (source.text[afterValue] === "," && !source.spansLines(entry.end, afterValue))
      text += afterSpace(source.takeBefore(afterValue));
    const previous = entries[index - 1];
    rows.push({
      continuesLine: brackets.keepsLines && previous && !source.spansLines(previous.end, entry.start),
      key: entry.key,
      above,
      text,
      trailing: source.takeTrailing(entry.end, entries[index + 1]?.start ?? end),
    });
  }
  if (order) rows = reorder(rows, order);
  const afterLast = source.nextToken(entries.at(-1)?.end ?? end);
  const keepsComma = layout === "expanded" || (layout === "inline" && brackets.keepsTrailingComma);
  const comma = keepsComma && afterLast < end && source.text[afterLast] === ",";
  const closing = source.takeBefore(end);
  if (rows.length + opening.length + closing.length === 0) return marks;

  const separator = (index: number): string => (comma || index < rows.length - 1 ? "," : "");
  let body: string;
  if (layout === "expanded") {
    const footer = onNewLines(rows.length > 0 ? closing : withoutLeadingBlank(closing), inner);
    body = `${afterSpace(opening)}${printRows(rows, inner, separator)}${footer}\n${margin}`;
  } else if (layout === "inline") {
    body = [...rows.flatMap((row, index) => [...row.above, row.text + separator(index)]), ...closing]
      .filter(Boolean)
      .join(" ");
    if (marks === "{}") body = ` ${body} `;
  } else {
    body = rows.map((row, index) => tightly(row.above) + row.text + separator(index) + tightly(row.trailing)).join("");
    body += tightly(closing);
  }
  return marks[0] + body + marks[1];
}

/** Comments with no white space but the line end that a `//` needs. */
export function tightly(comments: readonly string[]): string {
  return comments.map((comment) => (comment.startsWith("//") ? `${comment}\n` : comment)).join("");
}
