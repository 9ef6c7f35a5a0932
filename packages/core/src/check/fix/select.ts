import { type Edit, LineIndex, type Range } from "@schemafit/syntax";
import type { Diagnostic } from "../../model/diagnostic.ts";

/** The range reaches from the first edit to the last. */
export interface PlacedFix extends Range {
  readonly edits: readonly Edit[];
}

function place(lines: LineIndex, { fix }: Diagnostic): PlacedFix[] {
  const edits = (fix?.edits ?? [])
    .map((edit) => ({ ...lines.range(edit), text: edit.text }))
    .filter(({ start, end, text }) => lines.text.slice(start, end) !== text);
  if (edits.length === 0) return [];
  const start = edits.reduce((least, edit) => Math.min(least, edit.start), lines.text.length);
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), 0);
  return [{ start, end, edits }];
}

/** The fixes that can be applied at once, in text order. One that overlaps or touches another waits for the next round. */
export function compatibleFixes(text: string, diagnostics: readonly Diagnostic[]): PlacedFix[] {
  if (diagnostics.length === 0) return [];
  const lines = new LineIndex(text);
  const placed = diagnostics.flatMap((each) => place(lines, each)).sort((a, b) => a.start - b.start || a.end - b.end);
  const chosen: PlacedFix[] = [];
  for (const fix of placed) if (fix.start > (chosen.at(-1)?.end ?? -1)) chosen.push(fix);
  return chosen;
}
