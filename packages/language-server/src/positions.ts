import { type Edit, LineIndex, type Range, type Span } from "@schemafit/syntax";
import type { Range as LspRange, Position, TextEdit } from "vscode-languageserver";

export const toLspRange = ({ line, column, endLine, endColumn }: Span): LspRange => ({
  start: { line: line - 1, character: column - 1 },
  end: { line: endLine - 1, character: endColumn - 1 },
});

/** Between core's places and the editor's. Both count UTF-16 units, but core never sees a byte-order mark. */
export class Positions {
  readonly text: string;
  readonly lines: LineIndex;
  readonly #markLength: number;

  constructor(sent: string) {
    this.#markLength = sent.startsWith("\ufeff") ? 1 : 0;
    this.text = sent.slice(this.#markLength);
    this.lines = new LineIndex(this.text);
  }

  offsetAt({ line, character }: Position): number {
    return this.lines.offsetAt(line + 1, Math.max(0, character - this.#shift(line + 1)) + 1);
  }

  ofSpan({ line, column, endLine, endColumn }: Span): LspRange {
    return toLspRange({
      line,
      column: column + this.#shift(line),
      endLine,
      endColumn: endColumn + this.#shift(endLine),
    });
  }

  ofRange(range: Range): LspRange {
    return this.ofSpan(this.lines.span(range));
  }

  ofEdit(edit: Edit): TextEdit {
    return { range: this.ofRange(edit), newText: edit.text };
  }

  /** One edit that turns the text into `changed` and spares what they share at both ends; none if they are equal. */
  editsTo(changed: string): TextEdit[] {
    const { text } = this;
    if (changed === text) return [];
    const shortest = Math.min(text.length, changed.length);
    const splitsPair = (at: number): boolean => /[\ud800-\udbff\r]/.test(text.charAt(at - 1));
    let start = 0;
    while (start < shortest && text[start] === changed[start]) start++;
    if (splitsPair(start)) start--;
    let kept = 0;
    while (kept < shortest - start && text.at(-1 - kept) === changed.at(-1 - kept)) kept++;
    if (kept > 0 && splitsPair(text.length - kept)) kept--;
    return [this.ofEdit({ start, end: text.length - kept, text: changed.slice(start, changed.length - kept) })];
  }

  #shift(line: number): number {
    return line === 1 ? this.#markLength : 0;
  }
}
