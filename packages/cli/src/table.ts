import { printable } from "@schemafit/syntax";
import { type Paint, PLAIN } from "./colour.ts";
import { cellsOf, totalWidth } from "./reporters/cells.ts";

export interface Column {
  readonly title: string;
  /** Right for numbers; left by default. */
  readonly align?: "left" | "right";
}

export interface TableOptions {
  readonly paint?: Paint;
  /** The widest columns are cut, with `…`, to fit this. Without it nothing is cut. */
  readonly width?: number;
}

const GAP = "  ";
const NARROWEST_CUT = 12;

export const displayWidth = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : totalWidth(cellsOf(text)));

/** Printable text, cut with `…` to at most `width` columns of a terminal. */
export function fit(text: string, width: number): string {
  // No character that counts is narrower than a column, or longer than a few dozen code units.
  const head = text.slice(0, width * 32);
  if (displayWidth(head) <= width) return head;
  let used = 0;
  const kept = cellsOf(head).filter((cell) => {
    used += cell.width;
    return used < width;
  });
  return `${kept.map((cell) => cell.text).join("")}…`;
}

/** A header, a rule and the rows, aligned as a terminal shows them. Control characters in cells are spelt out. */
export function formatTable(
  columns: readonly Column[],
  rows: readonly (readonly string[])[],
  { paint = PLAIN, width = Number.POSITIVE_INFINITY }: TableOptions = {},
): string {
  const cells = [columns.map(({ title }) => title), ...rows].map((row) => row.map(printable));
  const natural = columns.map((_, index) =>
    cells.reduce((most, row) => Math.max(most, displayWidth(row[index] ?? "")), 1),
  );
  const cap = widestAllowed(natural, width - GAP.length * (columns.length - 1));
  const widths = natural.map((each) => Math.min(each, cap));
  const [header = "", ...body] = cells.map((row) =>
    widths
      .map((room, index) => {
        const text = fit(row[index] ?? "", room);
        const padding = " ".repeat(room - displayWidth(text));
        return columns[index]?.align === "right" ? padding + text : text + padding;
      })
      .join(GAP)
      .trimEnd(),
  );
  const rule = widths.map((room) => "-".repeat(room)).join(GAP);
  return `${[paint.bold(header), paint.dim(rule), ...body].join("\n")}\n`;
}

/** The narrow columns keep their width, and the wide ones share what is left. */
function widestAllowed(widths: readonly number[], room: number): number {
  let left = room;
  for (const [index, each] of widths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (widths.length - index));
    if (each > share) return Math.max(share, NARROWEST_CUT);
    left -= each;
  }
  return Number.POSITIVE_INFINITY;
}
