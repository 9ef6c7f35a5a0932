import { LineIndex, type Node, type Parsed } from "@schemafit/syntax";
import { lineAround } from "../context/layout.ts";

/** The lines after `line`, up to `endLine`, can be hidden. */
export interface Fold {
  readonly line: number;
  readonly endLine: number;
  readonly isComment?: boolean;
}

function commentFolds(parsed: Parsed, lines: LineIndex): Fold[] {
  const runs: Fold[] = [];
  for (const { start, end } of parsed.comments()) {
    const [line, endLine, last] = [lines.lineAt(start), lines.lineAt(end), runs.at(-1)];
    if (parsed.text.slice(lines.lineRange(line).start, start).trim() !== "") continue;
    if (last?.endLine === line - 1) runs[runs.length - 1] = { ...last, endLine };
    else runs.push({ line, endLine, isComment: true });
  }
  return runs.filter(({ line, endLine }) => endLine > line);
}

/** Where the pairs under a TOML header end; the table itself also spans its later sub-tables. */
function sectionEnd(node: Node, text: string): number {
  if (node.kind !== "object") return node.start;
  const pairs = node.members.filter(
    ({ keyRange: { start } }) => !text.slice(lineAround(text, start).start, start).includes("["),
  );
  return pairs.reduce((end, member) => Math.max(end, member.node.end), node.start);
}

/** At most one fold for each first line; the outer ones come first, for editors that take only so many. */
export function foldsOf(parsed: Parsed): Fold[] {
  const { text, documents } = parsed;
  const lines = new LineIndex(text);
  const folds = new Map<number, Fold>();
  const add = (start: number, end: number, staysVisible = 0): void => {
    let last = end - 1;
    while (last > start && text.charCodeAt(last) <= 0x20) last--;
    const [line, endLine] = [lines.lineAt(start), lines.lineAt(last) - staysVisible];
    if (endLine > line && !folds.has(line)) folds.set(line, { line, endLine });
  };
  const queue = documents.map((document): [Node, number | undefined] => [document.tree(), undefined]);
  for (const [node, start] of queue) {
    if (node.alias) continue;
    if (node.style === "flow") add(node.start, node.end, 1);
    else if (start !== undefined) add(start, node.style === "table" ? sectionEnd(node, text) : node.end);
    if (node.kind === "array") for (const item of node.items) queue.push([item, item.start]);
    if (node.kind !== "object") continue;
    for (const member of node.members) {
      if (!member.mergedBy)
        queue.push([member.node, member.node.style === "table" ? member.node.start : member.keyRange.start]);
    }
  }
  return [...folds.values(), ...commentFolds(parsed, lines)];
}
