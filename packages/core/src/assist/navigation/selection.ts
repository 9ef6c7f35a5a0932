import type { Node, Parsed, Range } from "@schemafit/syntax";
import { documentAt } from "../context/path-at.ts";

const isQuoted = (text: string, { start, end }: Range): boolean =>
  end - start > 2 && /["']/.test(text.charAt(start)) && text[end - 1] === text[start];

function inside(text: string, { start, end }: Range): Range {
  const content = text.slice(start + 1, end - 1);
  return { start: end - 1 - content.trimStart().length, end: start + 1 + content.trimEnd().length };
}

/** The ranges around an offset in a node, the widest first; nothing if none of its parts is there. */
function rangesIn(node: Node, offset: number, text: string): Range[] | undefined {
  const covers = ({ start, end }: Range): boolean => start <= offset && offset <= end;
  const written = node.alias ?? node;
  if (!covers(written)) return undefined;
  if (node.alias) return [written];
  if (node.kind === "scalar")
    return node.style !== "block" && isQuoted(text, node) ? [node, inside(text, node)] : [node];
  const own = node.style === "flow" ? [node, inside(text, node)] : [node];
  const children =
    node.kind === "array"
      ? node.items.map((item) => ({ node: item, keyRange: undefined }))
      : node.members.filter(({ mergedBy }) => !mergedBy);
  // A TOML table spans the tables between its parts, so the innermost match is the one that starts last.
  const matches = children.flatMap(({ node: child, keyRange }) => {
    const value = child.alias ?? child;
    const entry = {
      start: Math.min(value.start, keyRange?.start ?? value.start),
      end: Math.max(value.end, keyRange?.end ?? 0),
    };
    if (!covers(entry)) return [];
    if (keyRange && covers(keyRange))
      return [[entry, keyRange, ...(isQuoted(text, keyRange) ? [inside(text, keyRange)] : [])]];
    return [[entry, ...(rangesIn(child, offset, text) ?? [])]];
  });
  const [best = []] = matches.sort((a, b) => (b.at(-1)?.start ?? 0) - (a.at(-1)?.start ?? 0));
  return [...own, ...best];
}

/** What "expand selection" goes through at an offset, the widest first. Each lies inside the one before it. */
export function selectionsAt(parsed: Parsed, offset: number): Range[] {
  const document = documentAt(parsed, offset);
  const nested: Range[] = [];
  for (const { start, end } of (document && rangesIn(document.tree(), offset, parsed.text)) ?? []) {
    const outer = nested.at(-1);
    const isInside = !outer || (outer.start <= start && end <= outer.end && end - start < outer.end - outer.start);
    if (isInside && start <= offset && offset <= end) nested.push({ start, end });
  }
  return nested;
}
