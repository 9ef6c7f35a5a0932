import {
  type Document,
  type LineIndex,
  type Node,
  type Parsed,
  type Path,
  partitionPoint,
  type Range,
  type Span,
} from "@schemafit/syntax";
import { looksSecret, settingFor } from "../explain/wording/secrets.ts";
import type { ExcerptLine } from "../model/diagnostic.ts";
import type { Schema } from "../schema/schema.ts";

const WINDOW = 160;
const LEAD_IN = 60;
const KEY_AND_VALUE = /([\w.-]{1,80})["'’”]?[ \t]*[:=][ \t]*(?:(["'])((?:\\.|(?!\2).)*)|([^\s,[\]{}][^,}]*))/g;

/** For text that did not parse, where there is no tree to trust. */
function secretsByLook(text: string, { start, end }: Range): Range[] {
  return [...text.slice(start, end).matchAll(KEY_AND_VALUE)].flatMap((match) => {
    const stop = start + match.index + match[0].length;
    return looksSecret(match[1] ?? "") ? [{ start: stop - (match[3] ?? match[4] ?? "").length, end: stop }] : [];
  });
}

/** The indexes of the entries, which are in text order, that overlap `window`. */
function* overlapping<T>(entries: readonly T[], rangeOf: (entry: T) => Range, window: Range): Generator<[T, number]> {
  let at = partitionPoint(entries, (entry) => rangeOf(entry).end <= window.start);
  for (let entry = entries[at]; entry && rangeOf(entry).start < window.end; entry = entries[++at]) yield [entry, at];
}

const itself = (range: Range): Range => range;

/** The secret values, as the tree and the schema tell; with `window`, only those that overlap it. */
function secretsInTree(root: Node, isSecret: (path: Path) => boolean, window?: Range): Range[] {
  const ranges: Range[] = [];
  const visit = (node: Node, path: Path): void => {
    if (node.kind === "object") {
      const members = window
        ? [...overlapping(node.members, (each) => each.node, window)].map(([each]) => each)
        : node.members;
      for (const member of members) visit(member.node, [...path, member.key]);
    } else if (node.kind === "array") {
      for (const [item, index] of window
        ? overlapping(node.items, itself, window)
        : node.items.map((each, at) => [each, at] as const))
        visit(item, [...path, index]);
    } else if (node.value !== null && typeof node.value !== "boolean" && isSecret(path)) {
      const quote = node.style === "single" || node.style === "double" ? 1 : 0;
      ranges.push({ start: node.start + quote, end: node.end - quote });
    }
  };
  visit(root, []);
  return ranges.sort((a, b) => a.start - b.start);
}

/** Makes the lines for code frames, with secrets masked column for column. May throw `Pending`. */
export function excerpter(
  parsed: Parsed,
  schemas: readonly (Schema | undefined)[],
  lines: LineIndex,
): (span: Span) => ExcerptLine[] {
  const { text, documents, problems } = parsed;
  // Aliases and tables put a value's text outside its parent's, so those trees are searched whole.
  const isInTextOrder = parsed.syntax !== "yaml" && parsed.syntax !== "toml";
  const secrets = new Map<Document, Range[]>();
  const settings = new Map([...new Set([undefined, ...schemas])].map((schema) => [schema, settingFor(schema?.root)]));

  function masked(window: Range): string {
    const ranges = problems.length > 0 ? secretsByLook(text, window) : [];
    for (const [document, index] of overlapping(documents, itself, window)) {
      const isSecret = (path: Path): boolean => settings.get(schemas[index])?.isSecret(path) ?? false;
      const known =
        secrets.get(document) ?? secretsInTree(document.tree(), isSecret, isInTextOrder ? window : undefined);
      if (!isInTextOrder) secrets.set(document, known);
      for (const { start, end } of known) if (start < window.end && end > window.start) ranges.push({ start, end });
    }
    return ranges.reduce(
      (shown, { start, end }) => {
        const [from, to] = [
          Math.max(0, start - window.start),
          Math.min(shown.length, Math.max(start, end) - window.start),
        ];
        return shown.slice(0, from) + shown.slice(from, to).replace(/\S/g, "*") + shown.slice(to);
      },
      text.slice(window.start, window.end),
    );
  }

  return ({ line, column }) =>
    // The lines of JSON Lines have nothing to do with each other.
    (parsed.syntax === "jsonl" ? [line] : [line - 1, line, line + 1]).flatMap((number) => {
      const { start, end } = lines.lineRange(number);
      const isNeighbour = number !== line;
      if (number < 1 || number > lines.lineCount || (isNeighbour && (start === end || column > WINDOW))) return [];
      const skipped = !isNeighbour && end - start > WINDOW && column > WINDOW - LEAD_IN ? column - 1 - LEAD_IN : 0;
      const window = { start: start + skipped, end: Math.min(end, start + skipped + WINDOW) };
      return [{ line: number, column: skipped + 1, text: masked(window), cutAtEnd: window.end < end }];
    });
}
