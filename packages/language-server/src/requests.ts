import { JobError } from "@schemafit/syntax";
import { type CancellationToken, type Connection, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Documents } from "./documents.ts";
import { codeActions } from "./features/code-actions.ts";
import { completion } from "./features/completion.ts";
import { formatting } from "./features/formatting.ts";
import { hover } from "./features/hover.ts";
import { definition, links, schemaStatus } from "./features/navigation.ts";
import { folding, symbols } from "./features/structure.ts";
import { CATALOG, type CatalogItem, SCHEMA_STATUS } from "./protocol.ts";
import type { Snapshot } from "./snapshot.ts";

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
): void {
  const about =
    <P extends { uri: string } | { textDocument: { uri: string } }, R>(
      answer: (snapshot: Snapshot, params: P) => Promise<R>,
    ) =>
    (params: P, token: CancellationToken): Promise<R | null> =>
      cancellable(token, async () => {
        const { uri } = "uri" in params ? params : params.textDocument;
        const snapshot = await documents.snapshot(uri);
        if (!snapshot) return null;
        const result = await answer(snapshot, params);
        if (documents.versionOf(uri) === snapshot.version) return result;
        throw new ResponseError(LSPErrorCodes.ContentModified, "the document has changed");
      });

  connection.onCompletion(about(async (at, params) => completion(at, params, client)));
  connection.onHover(about(async (at, params) => hover(at, params, client)));
  connection.onCodeAction(about(async (at, params) => codeActions(at, params, client)));
  connection.onDocumentFormatting(about(async (at, params) => formatting(at, params)));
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
