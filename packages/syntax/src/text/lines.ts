import type { Range } from "./range.ts";
import { partitionPoint } from "./search.ts";

/** Lines and columns start at 1; columns count UTF-16 code units; the end is exclusive. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

function lineStartsIn(text: string): number[] {
  const starts = [0];
  if (text.includes("\r")) for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) starts.push(lineEnd.lastIndex);
  else for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

/** Converts between offsets and lines. LF, CRLF and CR each end a line. */
export class LineIndex {
  #found: readonly number[] | undefined;

  constructor(readonly text: string) {}

  /** Found on first use, since many an index is made and never asked. */
  get #starts(): readonly number[] {
    this.#found ??= lineStartsIn(this.text);
    return this.#found;
  }

  get lineCount(): number {
    return this.#starts.length;
  }

  lineAt(offset: number): number {
    return Math.max(
      1,
      partitionPoint(this.#starts, (start) => start <= offset),
    );
  }

  /** The line's text, without its line end. */
  lineRange(line: number): Range {
    const start = this.#starts[line - 1] ?? this.text.length;
    const next = this.#starts[line];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (this.text.startsWith("\r\n", next - 2) && next - 2 >= start ? 2 : 1) };
  }

  offsetAt(line: number, column: number): number {
    const { start, end } = this.lineRange(line);
    return Math.min(start + column - 1, end);
  }

  span({ start, end }: Range): Span {
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    const columnOf = (offset: number, at: number): number => offset - (this.#starts[at - 1] ?? 0) + 1;
    return { line, column: columnOf(start, line), endLine, endColumn: columnOf(end, endLine) };
  }

  range(span: Span): Range {
    return { start: this.offsetAt(span.line, span.column), end: this.offsetAt(span.endLine, span.endColumn) };
  }
}

/** The line end that the text already uses, for edits that add lines. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
