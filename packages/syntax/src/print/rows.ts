import { compareKeys } from "./options.ts";
import type { SourceLayout } from "./source-layout.ts";

/** A printed entry of a list or object, with the comments that move with it when keys are sorted. */
export interface Row {
  readonly key: string;
  /** Comments; "" is a blank line. */
  readonly above: readonly string[];
  readonly text: string;
  readonly trailing: readonly string[];
  /** It goes on the line of the row before it. */
  readonly continuesLine?: boolean;
}

export const byKey = <T extends { readonly key: string }>(rows: readonly T[]): T[] =>
  rows.toSorted((a, b) => compareKeys(a.key, b.key));

/** What stands above the entry at `start`. Comments from there up to `body`, between key and value, move above too. */
export function takeAbove(source: SourceLayout, start: number, body = start): string[] {
  const above = source.takeBefore(start);
  above.push(...source.blankLinesAbove(start));
  while (source.hasCommentBefore(body)) above.push(source.take());
  return above;
}

const SPEAKS_OF_FILE = /^#!|^#:schema|^#cloud-config|yaml-language-server:|schemafit-ignore-file/;

/** Reorders rows. Comments at the top that are set off by a blank line, or speak of the whole file, stay there. */
export function reorder<T extends Row>(rows: readonly T[], order: (rows: readonly T[]) => T[] = byKey): T[] {
  const [first] = rows;
  if (!first) return [];
  const cut = first.above.findLastIndex((line) => line === "" || SPEAKS_OF_FILE.test(line)) + 1;
  const heading = first.above.slice(0, cut);
  return order(rows.with(0, { ...first, above: first.above.slice(cut) })).map((row, index) =>
    index === 0 ? { ...row, above: [...heading, ...withoutLeadingBlank(row.above)] } : row,
  );
}

export const withoutLeadingBlank = (lines: readonly string[]): readonly string[] =>
  lines[0] === "" ? withoutLeadingBlank(lines.slice(1)) : lines;

/** Each line after a line end. */
export function onNewLines(lines: readonly string[], margin: string): string {
  let text = "";
  for (const line of lines) text += line === "" ? "\n" : `\n${margin}${line}`;
  return text;
}

export const afterSpace = (comments: readonly string[]): string =>
  comments.length > 0 ? ` ${comments.join(" ")}` : "";

/** Each row after a line end, followed by what `separator` gives for its index. */
export function printRows(rows: readonly Row[], margin: string, separator?: (index: number) => string): string {
  let text = "";
  for (const [index, row] of rows.entries()) {
    text += onNewLines(index === 0 ? withoutLeadingBlank(row.above) : row.above, margin);
    text += `${row.continuesLine ? " " : `\n${margin}`}${row.text}${separator?.(index) ?? ""}${afterSpace(row.trailing)}`;
  }
  return text;
}
