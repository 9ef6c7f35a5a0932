import { type Document, type Node, type Parsed, type Path, type Range, toPointer } from "@schemafit/syntax";
import { isInData } from "./layout.ts";

/** A key, a scalar or an opening bracket in a text. */
export interface Spot {
  readonly document: Document;
  readonly path: Path;
  readonly range: Range;
  readonly isKey: boolean;
}

export const documentAt = ({ documents }: Parsed, offset: number): Document | undefined =>
  documents.findLast(({ start }) => start <= offset) ?? documents[0];

function search(node: Node, offset: number): Omit<Spot, "document"> | undefined {
  const covers = ({ start, end }: Range): boolean => start <= offset && offset <= end;
  const written = node.alias ?? node;
  if (node.kind === "scalar" || node.alias)
    return covers(written) ? { path: [], range: written, isKey: false } : undefined;
  // A TOML table may be continued anywhere in the file.
  if (node.style !== "table" && !covers(node)) return undefined;
  const bracket = { start: node.start, end: node.start + 1 };
  if (node.style === "flow" && offset === node.start) return { path: [], range: bracket, isKey: false };
  if (node.kind === "array") {
    for (const [index, item] of node.items.entries()) {
      const found = search(item, offset);
      if (found) return { ...found, path: [index, ...found.path] };
    }
    return undefined;
  }
  for (const { key, keyRange, repeatedAt = [], node: child, mergedBy } of node.members) {
    const range = [keyRange, ...repeatedAt].find(covers);
    if (range) return { path: [key], range, isKey: true };
    const found = mergedBy ? undefined : search(child, offset);
    if (found) return { ...found, path: [key, ...found.path] };
  }
  return undefined;
}

export function spotAt(parsed: Parsed, offset: number): Spot | undefined {
  const document = isInData(parsed, { start: offset, end: offset }) ? documentAt(parsed, offset) : undefined;
  const found = document && search(document.tree(), offset);
  return document && found && { ...found, document };
}

const MOST_VISITS = 100_000;

/** The paths under which YAML aliases and merges repeat a spot. */
export function usesOf({ document, range, path: written }: Spot, { syntax, text }: Parsed): Path[] {
  if (syntax !== "yaml" || !text.includes("*")) return [];
  const found: Path[] = [];
  const queue: [Node, Path][] = [[document.tree(), []]];
  for (const [node, path] of queue) {
    if (queue.length > MOST_VISITS) break;
    if (node.kind === "scalar" && node.start === range.start) found.push(path);
    if (node.kind === "array") for (const [index, item] of node.items.entries()) queue.push([item, [...path, index]]);
    for (const { key, keyRange, node: child } of node.kind === "object" ? node.members : []) {
      if (keyRange.start === range.start) found.push([...path, key]);
      else queue.push([child, [...path, key]]);
    }
  }
  return found.filter((path) => toPointer(path) !== toPointer(written));
}
