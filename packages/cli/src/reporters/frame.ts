import type { Diagnostic, ExcerptLine } from "@schemafit/core";
import { type Cell, cellsOf, totalWidth } from "./cells.ts";
import type { ReportContext } from "./reporter.ts";

const ELLIPSIS: Cell = { offset: -1, text: "…", width: 1 };

/** The cells that fit into `width` after `skip` columns, with a mark at each end that was cut. */
function windowOf({ text, column, cutAtEnd }: ExcerptLine, skip: number, width: number): Cell[] {
  const cells = cellsOf(text);
  let from = 0;
  for (let skipped = 0; from < cells.length && skipped < skip; from++) skipped += cells[from]?.width ?? 0;
  let to = from;
  for (let used = 0; to < cells.length && used + (cells[to]?.width ?? 0) <= width; to++) used += cells[to]?.width ?? 0;
  const before = from > 0 || column > 1 ? [ELLIPSIS] : [];
  const after = to < cells.length || cutAtEnd ? [{ ...ELLIPSIS, offset: cells[to]?.offset ?? text.length }] : [];
  return [...before, ...cells.slice(from, to), ...after];
}

/** Columns to drop on the left of every line, so that the start of the range is well inside the window. */
function columnsToSkip(fault: ExcerptLine | undefined, column: number, width: number): number {
  const start = fault ? totalWidth(cellsOf(fault.text.slice(0, Math.max(0, column - fault.column)))) : 0;
  return start > width * 0.75 ? start - Math.floor(width / 3) : 0;
}

/** Of a range over several lines, only the first is underlined. An empty range gets one mark. */
function underline(cells: readonly Cell[], shown: ExcerptLine, { column, endLine, endColumn }: Diagnostic): string[] {
  const start = column - shown.column;
  const end = endLine > shown.line ? shown.text.trimEnd().length : endColumn - shown.column;
  const indent = totalWidth(cells.filter(({ offset }) => offset < start));
  const length = totalWidth(cells.filter(({ offset }) => offset >= start && offset < end));
  return [" ".repeat(indent), "^".repeat(Math.max(1, length))];
}

/** The diagnostic's source lines with its range underlined; empty when it has no excerpt. */
export function codeFrame(diagnostic: Diagnostic, { paint, width }: Pick<ReportContext, "paint" | "width">): string {
  const lines = (diagnostic.excerpt ?? []).filter(({ line, text }) => line === diagnostic.line || text.trim() !== "");
  const digits = String(lines.at(-1)?.line).length;
  const room = Math.max(20, width - digits - 7);
  const fault = lines.find(({ line }) => line === diagnostic.line);
  const skip = columnsToSkip(fault, diagnostic.column, room);
  const row = (label: string, text: string): string =>
    `  ${paint.dim(`${label.padStart(digits)} |`)}${text && ` ${text}`}\n`;
  return lines
    .map((shown) => {
      const cells = windowOf(shown, skip, room);
      const text = cells.map((cell) => cell.text).join("");
      if (shown !== fault) return row(String(shown.line), paint.dim(text.trimEnd()));
      const [indent, marks = ""] = underline(cells, shown, diagnostic);
      return row(String(shown.line), text) + row("", indent + paint[diagnostic.severity](marks));
    })
    .join("");
}
