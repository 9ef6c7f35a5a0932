import { pathToFileURL } from "node:url";
import {
  anchorAt,
  anchorMentions,
  anchorNameFault,
  type Definition,
  declarationsOf,
  definitionAt,
  hasSibling,
  type Mention,
  mentionAt,
  mentionsOf,
} from "@schemafit/core/assist";
import { JobError, type Range } from "@schemafit/syntax";
import { pathOf } from "@schemafit/workspace";
import type {
  DocumentHighlight,
  Location,
  Range as LspRange,
  ReferenceParams,
  RenameParams,
  TextDocumentPositionParams,
  WorkspaceEdit,
} from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import type { Documents } from "../documents.ts";
import { DocumentHighlightKind } from "../lsp-values.ts";
import type { Snapshot } from "../snapshot.ts";
import { workspaceEdit } from "../workspace-edit.ts";
import { readText, workspaceFiles } from "../workspace-files.ts";

/** A YAML anchor or a schema's definition. */
interface Named {
  /** Where the cursor's document spells it. */
  readonly range: Range;
  readonly home: Snapshot;
  readonly declarations: readonly Mention[];
  readonly uses: readonly Mention[];
  /** Absent for an anchor, which no other file can use. */
  readonly definition?: Definition;
  faultOf(newName: string): string | undefined;
}

/** As the editor has it, or else as it is on disk. `isWanted` spares parsing the files that cannot matter. */
async function snapshotAt(
  uri: string,
  documents: Documents,
  isWanted = (_text: string): boolean => true,
): Promise<Snapshot | undefined> {
  const [open, path] = [documents.snapshot(documents.asEditorKnows(uri)), pathOf(uri)];
  const text = open || !path || /\.gz$/i.test(path) ? undefined : readText(path).text;
  return open ?? (text !== undefined && isWanted(text) ? documents.snapshotOfText(uri, text) : undefined);
}

/** Without `documents`, only what this document declares. */
async function namedAt(
  snapshot: Snapshot,
  { position }: TextDocumentPositionParams,
  documents?: Documents,
): Promise<Named | undefined> {
  const { parsed, source } = snapshot;
  const offset = snapshot.positions.offsetAt(position);
  const { anchor, range } = anchorAt(parsed, offset) ?? {};
  if (anchor && range)
    return {
      range,
      home: snapshot,
      ...anchorMentions(anchor),
      faultOf: (name) => anchorNameFault(anchor, name, parsed),
    };
  const mention = mentionAt(parsed, source.uri, offset);
  for (const { uri, path } of mention?.targets ?? []) {
    const home = uri === source.uri ? snapshot : documents && (await snapshotAt(uri, documents));
    const within = home === snapshot ? offset : 0;
    const definition = home && definitionAt(home.parsed, home.source.uri, path, within);
    if (!mention || !home || !definition) continue;
    return {
      range: mention.range,
      home,
      definition,
      declarations: declarationsOf(definition, home.parsed),
      uses: mentionsOf(definition, home.parsed, home.source.uri, within),
      faultOf: (name) =>
        name === ""
          ? "a definition needs a name"
          : name !== definition.name && hasSibling(definition, home.parsed, name)
            ? `there is a definition named ${JSON.stringify(name)} already`
            : undefined,
    };
  }
  return undefined;
}

/** The uses in the workspace's other files, and in the other open documents. */
async function usesElsewhere({ definition, home }: Named, documents: Documents): Promise<[Snapshot, Mention[]][]> {
  if (!definition) return [];
  const word = /\w*/.exec(definition.name)?.[0] ?? "";
  const onDisk = (await workspaceFiles(documents)).map((path) => documents.asEditorKnows(pathToFileURL(path).href));
  const found: [Snapshot, Mention[]][] = [];
  for (const uri of new Set([...documents.uris.filter(pathOf), ...onDisk])) {
    const other = await snapshotAt(uri, documents, (text) => text.includes("#") && text.includes(word));
    const mentions =
      other && other.source.uri !== home.source.uri ? mentionsOf(definition, other.parsed, other.source.uri) : [];
    if (other && mentions.length > 0) found.push([other, mentions]);
  }
  return found;
}

export async function references(
  snapshot: Snapshot,
  params: ReferenceParams,
  documents: Documents,
): Promise<Location[]> {
  const named = await namedAt(snapshot, params, documents);
  if (!named) return [];
  const own = [...(params.context?.includeDeclaration ? named.declarations : []), ...named.uses];
  return [[named.home, own] as const, ...(await usesElsewhere(named, documents))].flatMap(
    ([{ uri, positions }, mentions]) => mentions.map(({ range }) => ({ uri, range: positions.ofRange(range) })),
  );
}

export async function highlights(
  snapshot: Snapshot,
  params: TextDocumentPositionParams,
): Promise<DocumentHighlight[] | null> {
  const named = await namedAt(snapshot, params);
  const marked = (mentions: readonly Mention[], kind: DocumentHighlightKind): DocumentHighlight[] =>
    mentions.map(({ range }) => ({ range: snapshot.positions.ofRange(range), kind }));
  return named
    ? [...marked(named.declarations, DocumentHighlightKind.Write), ...marked(named.uses, DocumentHighlightKind.Read)]
    : null;
}

export async function prepareRename(
  snapshot: Snapshot,
  params: TextDocumentPositionParams,
  documents: Documents,
): Promise<{ range: LspRange; placeholder: string } | null> {
  const named = await namedAt(snapshot, params, documents);
  if (!named) return null;
  const { range, definition } = named;
  return {
    range: snapshot.positions.ofRange(range),
    placeholder: definition?.name ?? snapshot.positions.text.slice(range.start, range.end),
  };
}

export async function rename(
  snapshot: Snapshot,
  params: RenameParams,
  documents: Documents,
  client: Abilities,
): Promise<WorkspaceEdit | null> {
  const named = await namedAt(snapshot, params, documents);
  if (!named) return null;
  const { newName } = params;
  const fault = named.faultOf(newName);
  if (fault) throw new JobError(fault);
  const all = [
    [named.home, [...named.declarations, ...named.uses]] as const,
    ...(await usesElsewhere(named, documents)),
  ];
  return workspaceEdit(
    all.map(([each, mentions]) => [each, mentions.map((mention) => each.positions.ofEdit(mention.renamed(newName)))]),
    client,
  );
}
