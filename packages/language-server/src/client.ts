import { type ClientCapabilities, InsertTextMode, MarkupKind } from "vscode-languageserver";

/** What the editor says that it can do. Whatever it does not claim is never sent to it. */
export function abilitiesOf({ textDocument = {}, workspace = {} }: ClientCapabilities) {
  const item = textDocument?.completion?.completionItem;
  const pulls = Boolean(textDocument?.diagnostic);
  const diagnostics = { ...textDocument?.publishDiagnostics, ...textDocument?.diagnostic };
  return {
    pulls,
    refreshes: Boolean(workspace?.diagnostics?.refreshSupport),
    relatedInformation: Boolean(diagnostics.relatedInformation),
    diagnosticTags: Boolean(diagnostics.tagSupport),
    configuration: Boolean(workspace?.configuration),
    registersConfiguration: Boolean(workspace?.didChangeConfiguration?.dynamicRegistration),
    actionKinds: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    versionedEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    snippets: Boolean(item?.snippetSupport),
    keepsIndentation: Boolean(item?.insertTextModeSupport?.valueSet?.includes(InsertTextMode.asIs)),
    completionTags: Boolean(item?.tagSupport),
    markdownInCompletion: Boolean(item?.documentationFormat?.includes(MarkupKind.Markdown)),
    markdownInHover: Boolean(textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown)),
    symbolTree: Boolean(textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport),
    symbolKinds: textDocument?.documentSymbol?.symbolKind?.valueSet,
    mostFolds: textDocument?.foldingRange?.rangeLimit,
  };
}

export type Abilities = Readonly<ReturnType<typeof abilitiesOf>>;
