import { foldsOf, type OutlineEntry, outlineOf, selectionsAt } from "@schemafit/core/assist";
import type {
  DocumentSymbol,
  FoldingRange,
  SelectionRange,
  SelectionRangeParams,
  SymbolInformation,
} from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import { FoldingRangeKind, SymbolKind } from "../lsp-values.ts";
import type { Snapshot } from "../snapshot.ts";

const KINDS = {
  object: SymbolKind.Object,
  array: SymbolKind.Array,
  string: SymbolKind.String,
  number: SymbolKind.Number,
  boolean: SymbolKind.Boolean,
  null: SymbolKind.Null,
  opaque: SymbolKind.Variable,
} as const;

export function symbols(
  { parsed, positions, uri }: Snapshot,
  client: Abilities,
): DocumentSymbol[] | SymbolInformation[] {
  const named = ({ name, type }: OutlineEntry): { name: string; kind: SymbolKind } => {
    // The kinds after `Array` came later, and a blank name is not allowed.
    const isKnown = client.symbolKinds?.includes(KINDS[type]) ?? KINDS[type] <= SymbolKind.Array;
    return { name: name.trim() ? name : JSON.stringify(name), kind: isKnown ? KINDS[type] : SymbolKind.Property };
  };
  const nested = (entry: OutlineEntry): DocumentSymbol => ({
    ...named(entry),
    detail: entry.detail,
    range: positions.ofRange(entry.range),
    selectionRange: positions.ofRange(entry.nameRange),
    children: entry.children.map(nested),
  });
  const flat = (entries: readonly OutlineEntry[], containerName?: string): SymbolInformation[] =>
    entries.flatMap((entry) => [
      { ...named(entry), containerName, location: { uri, range: positions.ofRange(entry.range) } },
      ...flat(entry.children, entry.name),
    ]);
  // The outline of a page is its headings.
  if (parsed.frontMatter) return [];
  return client.symbolTree ? outlineOf(parsed).map(nested) : flat(outlineOf(parsed));
}

export const folding = ({ parsed }: Snapshot, client: Abilities): FoldingRange[] =>
  foldsOf(parsed)
    .slice(0, client.mostFolds)
    .sort((a, b) => a.line - b.line)
    .map(({ line, endLine, isComment }) => ({
      startLine: line - 1,
      endLine: endLine - 1,
      kind: isComment ? FoldingRangeKind.Comment : undefined,
    }));

/** Far more steps than anyone takes, and few enough for any client's reader of JSON. */
const MOST_SELECTIONS = 100;

export const selections = ({ parsed, positions }: Snapshot, params: SelectionRangeParams): SelectionRange[] =>
  params.positions.map(
    (position) =>
      selectionsAt(parsed, positions.offsetAt(position))
        .slice(-MOST_SELECTIONS)
        .reduce<SelectionRange | undefined>(
          (parent, range) => ({ range: positions.ofRange(range), parent }),
          undefined,
        ) ?? { range: { start: position, end: position } },
  );
