import type { Edit, Finding, Range } from "@schemafit/syntax";

const inOrder = (edits: readonly Edit[]): Edit[] => edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** Where the character at `offset` is after the edits; the start of its replacement if it was replaced. */
export function offsetAfter(edits: readonly Edit[], offset: number): number {
  let moved = offset;
  for (const { start, end, text } of edits) {
    if (end <= offset) moved += text.length - (end - start);
    else if (start < offset) moved -= offset - start;
  }
  return moved;
}

/** The edits that turn the edited text back into `text`. */
export function undoing(text: string, edits: readonly Edit[]): Edit[] {
  let growth = 0;
  return inOrder(edits).map((edit) => {
    const start = edit.start + growth;
    growth += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}

export function rangeAfter(edits: readonly Edit[], range: Range): Range {
  const start = offsetAfter(edits, range.start);
  // By its last character, so that text inserted right behind the range stays outside it.
  return { start, end: range.end > range.start ? Math.max(start, offsetAfter(edits, range.end - 1) + 1) : start };
}

/** The finding as it lies in the edited text. A fix that touches the edits no longer fits, and is dropped. */
export function findingAfter(edits: readonly Edit[], finding: Finding): Finding {
  const { range, fix, related } = finding;
  const clashes = fix?.edits.some((own) => edits.some(({ start, end }) => own.start < end && start < own.end));
  return {
    ...finding,
    range: rangeAfter(edits, range),
    fix:
      fix && !clashes ? { ...fix, edits: fix.edits.map((own) => ({ ...own, ...rangeAfter(edits, own) })) } : undefined,
    related: related?.map((note) => ({ ...note, range: rangeAfter(edits, note.range) })),
  };
}

export const covers = ({ start, end }: Range, offset: number): boolean => start <= offset && offset <= end;

/** The range grown to whole lines, without the last line end. */
export function wholeLines(text: string, range: Range): Range {
  let { start, end } = range;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  while (end < text.length && text[end] !== "\n" && text[end] !== "\r") end++;
  return { start, end };
}

/** The offset after the line end at `offset`. */
export const afterLineEnd = (text: string, offset: number): number =>
  Math.min(text.length, offset + (text.startsWith("\r\n", offset) ? 2 : 1));
