import { pathToFileURL } from "node:url";
import { clearCache, type ProjectSettings } from "@schemafit/workspace";
import type { Connection, InitializeParams } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import { ClosedFiles } from "./closed-files.ts";
import { Diagnostics } from "./diagnostics.ts";
import { Documents } from "./documents.ts";
import { DidChangeConfigurationNotification, DidChangeWorkspaceFoldersNotification } from "./lsp-values.ts";
import { CLEAR_CACHE } from "./protocol.ts";
import { answerRequests } from "./requests.ts";
import { EditorSettings } from "./settings.ts";
import { tellsHowToReadOthers } from "./workspace-files.ts";

/** Few editors watch files for a server, and none watches those outside its folders. */
const POLL_MILLISECONDS = 1000;
const LENS_MILLISECONDS = 300;

function foldersOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  return rootUri ? [rootUri] : rootPath ? [pathToFileURL(rootPath).href] : [];
}

/** Follows the editor from `initialize` on. Gives the function that ends it. */
export function startSession(
  connection: Connection,
  params: InitializeParams,
  client: Abilities,
  flags: ProjectSettings,
): () => void {
  const settings = new EditorSettings(connection, client.configuration, params.initializationOptions);
  const told = new Set<string>();
  const notice = (message: string): void => {
    if (!told.has(message)) connection.console.warn(message);
    told.add(message);
  };
  let lensTimer: NodeJS.Timeout | undefined;
  const outdated = (uri: string): void => {
    diagnostics.outdated(uri);
    clearTimeout(lensTimer);
    const refresh = (): void => void connection.sendRequest("workspace/codeLens/refresh").catch(() => {});
    if (client.refreshesLenses) lensTimer = setTimeout(refresh, LENS_MILLISECONDS);
  };
  const documents: Documents = new Documents({ flags, settings, notice, outdated }, foldersOf(params));
  const diagnostics = new Diagnostics(connection, client, documents);
  const closedFiles = new ClosedFiles(connection, client, documents);
  const poll = setInterval(() => documents.lookAtDisk(), POLL_MILLISECONDS);
  const changedOnDisk = (uris: readonly string[]): void => {
    if (uris.some(tellsHowToReadOthers)) {
      documents.forgetNeighbours();
      closedFiles.forget();
    }
    closedFiles.changed();
  };

  connection.onDidOpenTextDocument(({ textDocument }) => {
    documents.opened(textDocument);
    closedFiles.opened(textDocument.uri);
    diagnostics.opened(textDocument.uri);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    documents.changed(uri, version, contentChanges);
    diagnostics.changed(uri);
  });
  connection.onDidSaveTextDocument(({ textDocument }) => {
    changedOnDisk([textDocument.uri]);
    return documents.saved(textDocument.uri);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => {
    documents.closed(textDocument.uri);
    diagnostics.closed(textDocument.uri);
    closedFiles.changed();
  });
  connection.onDidChangeWatchedFiles((params) => {
    documents.lookAtDisk();
    changedOnDisk((params?.changes ?? []).map(({ uri }) => uri));
  });
  connection.onDidChangeConfiguration((change) => {
    settings.changed(change?.settings);
    documents.reload();
    closedFiles.changed();
  });
  connection.onInitialized(() => {
    if (client.registersConfiguration)
      connection.client.register(DidChangeConfigurationNotification.type).catch(() => {});
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const kept = documents.folderUris.filter((uri) => !event.removed.some((folder) => folder.uri === uri));
      documents.folderUris = [...kept, ...event.added.map(({ uri }) => uri)];
      documents.lookAtDisk();
    });
  });
  connection.onRequest(CLEAR_CACHE, async () => {
    clearCache(flags);
    documents.reload();
    return null;
  });
  answerRequests(connection, client, documents, diagnostics, closedFiles);

  return () => {
    clearInterval(poll);
    documents.reload();
    diagnostics.stop();
    closedFiles.stop();
    clearTimeout(lensTimer);
  };
}
