import { printable } from "@schemafit/syntax";
import { eastAsianWidth } from "get-east-asian-width";

/** One character as a terminal shows it. */
export interface Cell {
  /** Where it starts in the source text, in UTF-16 code units. */
  readonly offset: number;
  readonly text: string;
  readonly width: number;
}

const TAB_WIDTH = 4;

function widthOf(grapheme: string): number {
  if (/^[\p{Mn}\p{Me}\p{Cf}]+$/u.test(grapheme)) return 0;
  if (/^\p{Emoji_Presentation}|^\p{Emoji}\uFE0F/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

let segmenter: Intl.Segmenter | undefined;

function graphemes(text: string): string[] {
  if (/^[\t -~]*$/.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Tabs become spaces, and control characters their escapes. */
export function cellsOf(line: string): Cell[] {
  let offset = 0;
  let used = 0;
  return graphemes(line).map((grapheme) => {
    const text = grapheme === "\t" ? " ".repeat(TAB_WIDTH - (used % TAB_WIDTH)) : printable(grapheme);
    const cell = {
      offset,
      text,
      width: text !== grapheme || (text.length === 1 && text <= "~") ? text.length : widthOf(text),
    };
    offset += grapheme.length;
    used += cell.width;
    return cell;
  });
}

export const totalWidth = (cells: readonly Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);
