import type { TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import { ON_DISK, type Snapshot } from "./snapshot.ts";

export function workspaceEdit(changes: readonly (readonly [Snapshot, TextEdit[]])[], client: Abilities): WorkspaceEdit {
  if (!client.versionedEdits) return { changes: Object.fromEntries(changes.map(([{ uri }, edits]) => [uri, edits])) };
  const documentChanges = changes.map(([{ uri, version }, edits]) => ({
    textDocument: { uri, version: version === ON_DISK ? null : version },
    edits,
  }));
  return { documentChanges };
}
