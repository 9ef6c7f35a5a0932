import type { Range } from "@schemafit/syntax";

/** What a line of YAML looks like by itself. Unlike the tree, this holds for a text that does not parse. */
export interface Line extends Range {
  readonly index: number;
  /** Where the indentation ends. */
  readonly content: number;
  /** A tab counts as two spaces. */
  readonly indent: number;
  /** `none` is a blank line or a comment; `text` has neither a dash nor a key. */
  readonly kind: "none" | "item" | "key" | "text";
  /** The width of the dashes before the key or value. */
  readonly lead: number;
  /** As written. */
  readonly key: string | undefined;
  /** What the lines below may hold: nested entries, the text of a `|` or `>`, or the rest of a value. */
  readonly opens: "entries" | "text" | "brackets" | "nothing";
}

export interface Outline {
  readonly lines: readonly Line[];
  /** How much deeper than its key this file usually puts a mapping, and a list. */
  readonly steps: Readonly<Record<"key" | "item", number>>;
}

const LINE = /([ \t]*)((?:-(?: +|$))*)(.*)(?:\r\n?|[\n\u2028\u2029]|$)/my;
const KEY = /^("[^"]*"|'[^']*'|[^\s"'[\]{}#|>](?:[^#]|(?<!\s)#){0,200}?) ?:(?:\s+|$)/;

function opening(value: string): Line["opens"] {
  const bare = value.replace(/^(?:[&!]\S*(?:\s+|$))+/, "");
  if (bare === "" || bare.startsWith("#")) return "entries";
  if (/^[|>][-+\d]{0,2}(?:\s+#|\s*$)/.test(bare)) return "text";
  if (/^[[{]/.test(bare)) return bare.split(/[[{]/).length > bare.split(/[\]}]/).length ? "brackets" : "nothing";
  return /^(?:"(?:[^"\\]|\\.)*|'(?:[^']|'')*)\\?$/.test(bare.slice(0, 2000)) ? "brackets" : "nothing";
}

function usualStep(lines: readonly Line[], kind: "key" | "item", fallback: number): number {
  const votes = new Map([[fallback, 1.5]]);
  let above: Line | undefined;
  for (const line of lines) {
    if (line.kind === "none") continue;
    const step = above?.key !== undefined && above.opens === "entries" ? line.indent - above.indent - above.lead : -1;
    if (line.kind === kind && step >= (kind === "item" ? 0 : 1)) votes.set(step, (votes.get(step) ?? 0) + 1);
    above = line;
  }
  return [...votes].reduce((most, vote) => (vote[1] > most[1] ? vote : most))[0];
}

export function outlineOf(text: string, document: Range): Outline {
  const lines: Line[] = [];
  for (let start = document.start; start < document.end; start = LINE.lastIndex) {
    LINE.lastIndex = start;
    const [whole, margin = "", dashes = "", rest = ""] = LINE.exec(text) ?? [];
    if (!whole) break;
    const [pair = "", key] = KEY.exec(rest) ?? [];
    const isEmpty = dashes === "" && (/^(?:#|$)/.test(rest) || (margin === "" && /^(?:---|\.\.\.|%)/.test(rest)));
    const content = start + margin.length;
    lines.push({
      index: lines.length,
      start,
      end: content + dashes.length + rest.length,
      content,
      indent: margin.replaceAll("\t", "  ").length,
      kind: isEmpty ? "none" : dashes ? "item" : key === undefined ? "text" : "key",
      lead: dashes.length,
      key,
      opens: opening(rest.slice(pair.length)),
    });
  }
  const key = usualStep(lines, "key", 2);
  return { lines, steps: { key, item: usualStep(lines, "item", key) } };
}

export const lineAt = ({ lines }: Outline, offset: number): Line | undefined =>
  lines.findLast(({ start }) => start <= offset);

/** The nearest line with content above (-1) or below (1). */
export function neighbour({ lines }: Outline, line: Line, direction: -1 | 1): Line | undefined {
  let at = line.index + direction;
  while (lines[at]?.kind === "none") at += direction;
  return lines[at];
}

/** The last line of the entry that starts on `line`. */
export function blockEnd(outline: Outline, line: Line): Line {
  // Items at a key's own depth are its value only if they come first; later ones belong to a list around it.
  const holdsList =
    line.kind === "key" && line.opens === "entries" && neighbour(outline, line, 1)?.indent === line.indent;
  let last = line;
  for (let next = neighbour(outline, line, 1); next; next = neighbour(outline, next, 1)) {
    const isCloser = line.opens === "brackets" && next.kind === "text";
    if (next.indent < line.indent) break;
    if (next.indent === line.indent && !isCloser && !(holdsList && next.kind === "item")) break;
    last = next;
  }
  return last;
}

/** The last lines of the entry on `line` and of each that follows it at the same depth. */
export function siblingEnds(outline: Outline, line: Line): Line[] {
  const ends: Line[] = [];
  for (let at: Line | undefined = line; at?.indent === line.indent && at.kind === line.kind; ) {
    const end = blockEnd(outline, at);
    ends.push(end);
    at = neighbour(outline, end, 1);
  }
  return ends;
}

/** The key, or else the first word, for a diagnostic to mark. */
export function headOf(text: string, { content, end, kind, key }: Line): Range {
  const length = kind === "key" ? (key?.length ?? 1) : (/^\S+/.exec(text.slice(content, end))?.[0].length ?? 0);
  return { start: content, end: content + length };
}
