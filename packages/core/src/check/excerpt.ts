import { looksSecret, settingFor } from "../explain/secrets.ts";
import type { ExcerptLine } from "../report.ts";
import type { Schema } from "../schema/schema.ts";
import type { Document, Node, Parsed } from "../syntax/document.ts";
import type { LineIndex, Span } from "../text/lines.ts";
import type { Range } from "../text/range.ts";

const WINDOW = 160;
const LEAD_IN = 60;
const KEY_AND_VALUE = /([\w.-]{1,80})["'’”]?[ \t]*[:=][ \t]*(?:(["'])((?:\\.|(?!\2).)*)|([^\s,[\]{}][^,}]*))/g;

/** The parts of `window` that hold secret values, as the tree and the schema tell. */
function secretsInTree(document: Document, isSecret: (path: (string | number)[]) => boolean): Range[] {
  const ranges: Range[] = [];
  const path: (string | number)[] = [];
  const visit = (node: Node, step?: string | number): void => {
    if (step !== undefined) path.push(step);
    if (node.kind === "object") for (const member of node.members) visit(member.node, member.key);
    else if (node.kind === "array") for (const [index, item] of node.items.entries()) visit(item, index);
    else if (node.value !== null && typeof node.value !== "boolean" && isSecret(path)) {
      const quote = node.style === "single" || node.style === "double" ? 1 : 0;
      ranges.push({ start: node.start + quote, end: node.end - quote });
    }
    if (step !== undefined) path.pop();
  };
  visit(document.tree());
  return ranges.sort((a, b) => a.start - b.start);
}

/** For text that did not parse, where there is no tree to trust. */
function secretsByLook(text: string, { start, end }: Range): Range[] {
  return [...text.slice(start, end).matchAll(KEY_AND_VALUE)].flatMap((match) => {
    const stop = start + match.index + match[0].length;
    return looksSecret(match[1] ?? "") ? [{ start: stop - (match[3] ?? match[4] ?? "").length, end: stop }] : [];
  });
}

/** Where the first of the sorted ranges that ends after `offset` is. */
function firstAfter(ranges: readonly Range[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function* overlapping<T extends Range>(ranges: readonly T[], { start, end }: Range): Generator<[T, number]> {
  for (let at = firstAfter(ranges, start), range = ranges[at]; range && range.start < end; range = ranges[++at])
    yield [range, at];
}

/** Makes the lines for code frames, with secrets masked column for column. May throw `Pending`. */
export function excerpter(
  parsed: Parsed,
  schemas: readonly (Schema | undefined)[],
  lines: LineIndex,
): (span: Span) => ExcerptLine[] {
  const { text, documents, problems } = parsed;
  const secrets = new Map<Document, Range[]>();
  const settings = new Map([...new Set([undefined, ...schemas])].map((schema) => [schema, settingFor(schema?.root)]));

  function masked(window: Range): string {
    const ranges = problems.length > 0 ? secretsByLook(text, window) : [];
    for (const [document, index] of overlapping(documents, window)) {
      const known =
        secrets.get(document) ??
        secretsInTree(document, (path) => settings.get(schemas[index])?.isSecret(path) ?? false);
      secrets.set(document, known);
      for (const [range] of overlapping(known, window)) ranges.push(range);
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
    [line - 1, line, line + 1].flatMap((number) => {
      const { start, end } = lines.lineRange(number);
      const isNeighbour = number !== line;
      if (number < 1 || number > lines.lineCount || (isNeighbour && (start === end || column > WINDOW))) return [];
      const skipped = !isNeighbour && end - start > WINDOW && column > WINDOW - LEAD_IN ? column - 1 - LEAD_IN : 0;
      const window = { start: start + skipped, end: Math.min(end, start + skipped + WINDOW) };
      return [{ line: number, column: skipped + 1, text: masked(window), cutAtEnd: window.end < end }];
    });
}
