import { JobError } from "@schemafit/syntax";
import type { CancellationToken, Connection } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import type { ClosedFiles } from "./closed-files.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Documents } from "./documents.ts";
import { codeActions } from "./features/code-actions.ts";
import { colorPresentations, colors } from "./features/colors.ts";
import { runCommand } from "./features/commands.ts";
import { Completions } from "./features/completion.ts";
import { formatting, indentation, rangeFormatting } from "./features/formatting.ts";
import { hover } from "./features/hover.ts";
import { definition, links } from "./features/navigation.ts";
import { highlights, prepareRename, references, rename } from "./features/references.ts";
import { lenses, schemaStatus } from "./features/schema-status.ts";
import { folding, selections, symbols } from "./features/structure.ts";
import { LSPErrorCodes, ResponseError } from "./lsp-values.ts";
import { CATALOG, type CatalogItem, SCHEMA_STATUS } from "./protocol.ts";
import type { Snapshot } from "./snapshot.ts";

type Addressed = { uri: string } | { textDocument: { uri: string } };

const uriOf = (params: Addressed): string => ("uri" in params ? params : params.textDocument).uri;

/** Answers as soon as the request is cancelled, even if the work is waiting for a download. */
function cancellable<T>(token: CancellationToken, work: () => Promise<T>): Promise<T> {
  return new Promise((done, fail) => {
    const cancel = (): void => fail(new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled"));
    if (token.isCancellationRequested) return cancel();
    const listener = token.onCancellationRequested(cancel);
    const report = (error: unknown): void =>
      fail(error instanceof JobError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error);
    work()
      .then(done, report)
      .finally(() => listener.dispose());
  });
}

export function answerRequests(
  connection: Connection,
  client: Abilities,
  documents: Documents,
  diagnostics: Diagnostics,
  closedFiles: ClosedFiles,
): void {
  const about =
    <P extends Addressed, R>(answer: (snapshot: Snapshot, params: P) => Promise<R>) =>
    (params: P, token: CancellationToken): Promise<R | null> =>
      cancellable(token, async () => {
        const snapshot = await documents.snapshot(uriOf(params));
        return snapshot ? answer(snapshot, params) : null;
      });
  /** Any other answer is still of use when the text has changed meanwhile, but edits would damage it. */
  const editing = <P extends Addressed, R>(answer: (snapshot: Snapshot, params: P) => Promise<R>) =>
    about(async (snapshot, params: P) => {
      const result = await answer(snapshot, params);
      if (documents.versionOf(snapshot.uri) === snapshot.version) return result;
      throw new ResponseError(LSPErrorCodes.ContentModified, "the document has changed");
    });

  const completions = new Completions(client);
  connection.onCompletion(about(async (at, params) => completions.list(at, params)));
  connection.onCompletionResolve((item) => completions.resolve(item));
  connection.onHover(about(async (at, params) => hover(at, params, client)));
  connection.onCodeAction(about(async (at, params) => codeActions(at, params, client)));
  connection.onDocumentFormatting(editing(async (at, params) => formatting(at, params)));
  connection.onDocumentRangeFormatting(editing(async (at, params) => rangeFormatting(at, params)));
  connection.onDocumentOnTypeFormatting(editing(async (at, params) => indentation(at, params)));
  connection.onReferences(about(async (at, params) => references(at, params, documents)));
  connection.onDocumentHighlight(about(async (at, params) => highlights(at, params)));
  connection.onPrepareRename(about(async (at, params) => prepareRename(at, params, documents)));
  connection.onRenameRequest(editing(async (at, params) => rename(at, params, documents, client)));
  connection.onSelectionRanges(about(async (at, params) => selections(at, params)));
  connection.onDocumentColor(async (params, token) => (await about(colors)(params, token)) ?? []);
  connection.onColorPresentation(colorPresentations);
  connection.onCodeLens(about(async (at) => lenses(at)));
  connection.onDefinition(
    about(async (at, params) => {
      const locations = await definition(at, params);
      return locations.map(({ uri, range }) => ({ uri: documents.asEditorKnows(uri), range }));
    }),
  );
  connection.onDocumentLinks(about(async (at) => links(at)));
  connection.onDocumentSymbol(about(async (at) => symbols(at, client)));
  connection.onFoldingRanges(about(async (at) => folding(at, client)));
  connection.languages.diagnostics.on(({ textDocument }, token) =>
    cancellable(token, async () => ({ kind: "full", items: await diagnostics.pull(textDocument.uri) })),
  );
  connection.languages.diagnostics.onWorkspace(({ previousResultIds }, token) =>
    cancellable(token, async () => ({ items: await closedFiles.pull(previousResultIds ?? [], token) })),
  );
  connection.onExecuteCommand((params, token) =>
    cancellable(token, () => runCommand(params, connection, client, closedFiles, token)),
  );

  connection.onRequest(
    SCHEMA_STATUS,
    about(async (at) => schemaStatus(at)),
  );
  connection.onRequest(
    CATALOG,
    about(
      async ({ project }): Promise<CatalogItem[]> =>
        (await project.catalogEntries()).map(({ name, description, url }) => ({ name, description, url })),
    ),
  );
}
