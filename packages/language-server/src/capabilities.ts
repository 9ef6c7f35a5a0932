import type { ServerCapabilities } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import { CodeActionKind, PositionEncodingKind, TextDocumentSyncKind } from "./lsp-values.ts";
import { COMMANDS } from "./protocol.ts";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.schemafit`;

export const capabilitiesFor = (client: Abilities): ServerCapabilities => ({
  // The one encoding that every client has to support.
  positionEncoding: PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
  // Not `:` or `[`: the Enter that often follows them would accept a suggestion.
  completionProvider: { triggerCharacters: ['"', "'", ".", "*", "="], resolveProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  documentLinkProvider: {},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: client.preparesRename ? { prepareProvider: true } : true,
  colorProvider: true,
  codeLensProvider: {},
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter: "\n" },
  executeCommandProvider: { commands: Object.values(COMMANDS) },
  codeActionProvider: client.actionKinds ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] } : true,
  ...(client.pulls && { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: true } }),
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
});
