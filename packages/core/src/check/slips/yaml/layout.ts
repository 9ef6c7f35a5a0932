import type { Line, Outline } from "./outline.ts";

/** A mapping or list that is open. */
export interface Level {
  readonly column: number;
  readonly kind: "key" | "item";
  readonly first: Line;
  last: Line;
}

/** Lines from `first` to `last`, moved sideways. */
export interface Shift {
  readonly first: Line;
  readonly last: Line;
  readonly by: number;
}

export interface Layout {
  /** The lines that no level can take. */
  broken: number;
  /** How far it strays from the file's habits: unusual steps, and keys with nothing under them. */
  odd: number;
  readonly levels: Level[];
}

/** Follows the indentation alone, up to the line `before`. It costs far less than a parse, so it sifts the edits first. */
export function layoutOf({ lines, steps }: Outline, shift?: Shift, before = lines.length): Layout {
  const layout: Layout = { broken: 0, odd: 0, levels: [] };
  const { levels } = layout;
  let opens: Line["opens"] = "nothing";
  let textIndent: number | undefined;

  /** Whether the line goes on with the value above it. */
  function continues(line: Line, indent: number, parent: number): boolean {
    if (opens === "brackets") return indent > parent || line.kind === "text";
    if (opens !== "text") return line.kind === "text" && indent > parent;
    if (textIndent === undefined && indent - parent !== steps.key) layout.odd++;
    if (indent <= parent) return false;
    textIndent ??= indent;
    if (indent < textIndent) layout.broken++;
    return true;
  }

  function place(line: Line, indent: number, kind: Level["kind"]): void {
    const top = levels.at(-1);
    const step = indent - (top?.column ?? 0);
    if (!top || (opens === "entries" && (step > 0 || (step === 0 && kind === "item" && top.kind === "key")))) {
      if (step !== (top ? steps[kind] : 0)) layout.odd += step % 2 === 0 ? 1 : 2;
      levels.push({ column: indent, kind, first: line, last: line });
      return;
    }
    if (opens === "entries") layout.odd += 0.5;
    const level = levels.findLast((each) => each.column === indent && each.kind === kind);
    while (levels.length > 0 && levels.at(-1) !== level && (levels.at(-1)?.column ?? 0) >= indent) levels.pop();
    if (level) level.last = line;
    else {
      layout.broken++;
      levels.push({ column: indent, kind, first: line, last: line });
    }
  }

  for (const line of lines) {
    if (line.index >= before) break;
    if (line.kind === "none") continue;
    const isShifted = shift && line.index >= shift.first.index && line.index <= shift.last.index;
    const indent = line.indent + (isShifted ? shift.by : 0);
    if (continues(line, indent, levels.at(-1)?.column ?? -1)) {
      if (opens === "entries") opens = line.opens;
      continue;
    }
    if (line.kind === "text") layout.broken++;
    place(line, indent, line.kind === "item" ? "item" : "key");
    for (let inner = 2; inner + 2 <= line.lead && line.lead % 2 === 0 && line.key === undefined; inner += 2)
      levels.push({ column: indent + inner, kind: "item", first: line, last: line });
    if (line.kind === "item" && line.key !== undefined)
      levels.push({ column: indent + line.lead, kind: "key", first: line, last: line });
    opens = line.opens;
    textIndent = undefined;
  }
  return layout;
}
