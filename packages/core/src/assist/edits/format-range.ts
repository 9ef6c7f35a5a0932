import {
  applyEdits,
  type Edit,
  equal,
  type FormatOptions,
  lineEndOf,
  loadParser,
  type Node,
  type Parsed,
  type Range,
} from "@schemafit/syntax";
import { formatText, hasErrors } from "@schemafit/syntax/print";
import { format } from "jsonc-parser";
import { lineAround } from "../context/layout.ts";

/** A line that starts with the same key or item before and after formatting. */
interface Seam {
  readonly before: number;
  readonly after: number;
  readonly depth: number;
}

/** Where the keys, items and closing brackets of a text are, in the order of its tree. */
function landmarksOf({ documents }: Parsed): { at: number; depth: number }[] {
  const found: { at: number; depth: number }[] = [];
  function visit(node: Node, depth: number): void {
    if (node.kind === "scalar" || node.alias) return;
    const entries =
      node.kind === "array"
        ? node.items.map((item) => [item.alias ?? item, item] as const)
        : node.members.filter(({ mergedBy }) => !mergedBy).map((member) => [member.keyRange, member.node] as const);
    for (const [{ start }, child] of entries) {
      found.push({ at: start, depth });
      visit(child, depth + 1);
    }
    if (node.style === "flow") found.push({ at: node.end - 1, depth });
  }
  for (const document of documents) {
    found.push({ at: document.tree().start, depth: 0 });
    visit(document.tree(), 0);
  }
  return found;
}

function seamsOf(original: Parsed, formatted: Parsed): Seam[] {
  const lineStart = ({ text }: Parsed, at: number): number | undefined => {
    // Not `lineAround`: a long line with many keys would be read once for each.
    let start = at;
    while (start > 0 && " \t-".includes(text.charAt(start - 1))) start--;
    if (original.syntax === "toml") while (start > 0 && /[\w.[]/.test(text.charAt(start - 1))) start--;
    return start === 0 || /[\r\n]/.test(text.charAt(start - 1)) ? start : undefined;
  };
  const after = landmarksOf(formatted);
  const seams = landmarksOf(original).flatMap(({ at, depth }, index): Seam[] => {
    const [from, to] = [lineStart(original, at), lineStart(formatted, after[index]?.at ?? 0)];
    return from === undefined || to === undefined ? [] : [{ before: from, after: to, depth }];
  });
  return seams.sort((a, b) => a.before - b.before);
}

/** JSON with a syntax error has no sure tree, but its tokens can still be laid out. */
function formatTokens({ text, syntax }: Parsed, { start, end }: Range, { indent = 2 }: FormatOptions): Edit[] {
  if (syntax !== "json" && syntax !== "jsonc") return [];
  const options = { insertSpaces: indent !== "tab", tabSize: indent === "tab" ? 4 : indent, eol: lineEndOf(text) };
  return format(text, { offset: start, length: end - start }, options).map(({ offset, length, content }) => ({
    start: offset,
    end: offset + length,
    text: content,
  }));
}

/**
 * Gives the lines of a range the layout that formatting the whole text would. Where YAML's indentation cannot change
 * for them alone, the range grows to the entries around it.
 */
export async function formatRange(parsed: Parsed, range: Range, options: FormatOptions): Promise<Edit[]> {
  if (parsed.refusal) return [];
  if (hasErrors(parsed)) return formatTokens(parsed, range, options);
  const { text, documents } = parsed;
  const parser = await loadParser(parsed.syntax);
  const formatted = parser.parse(await formatText(parsed, options));
  const start = lineAround(text, range.start).start;
  const end = Math.max(range.end, start + 1);
  let seams = seamsOf(parsed, formatted);
  for (;;) {
    const first = seams.findLast(({ before }) => before <= start) ?? { before: 0, after: 0, depth: 0 };
    const last = seams.find(({ before }) => before >= end) ?? {
      before: text.length,
      after: formatted.text.length,
      depth: 0,
    };
    const edit = { start: first.before, end: last.before, text: formatted.text.slice(first.after, last.after) };
    const result = parser.parse(applyEdits(text, [edit]));
    const isSame =
      !hasErrors(result) &&
      result.comments().length === parsed.comments().length &&
      equal(
        result.documents.map(({ value }) => value),
        documents.map(({ value }) => value),
      );
    if (isSame) return [edit];
    if (seams.length === 0) return [];
    const deepest = Math.max(first.depth, last.depth);
    seams = seams.filter(({ depth }) => depth < deepest);
  }
}
