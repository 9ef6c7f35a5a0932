import type { InitializeParams } from "vscode-languageserver";
import { InsertTextMode, MarkupKind } from "./lsp-values.ts";

/** What the editor says that it can do. Whatever it does not claim is never sent to it. */
export function abilitiesOf({ capabilities, clientInfo }: InitializeParams) {
  const { textDocument = {}, workspace = {}, window = {} } = capabilities ?? {};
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
    // The protocol has no word for this. Most editors know VS Code's command or pass over it, and Neovim complains.
    reopensList: Boolean(item?.snippetSupport) && !/neovim/i.test(clientInfo?.name ?? ""),
    defaultEditRange: Boolean(textDocument?.completion?.completionList?.itemDefaults?.includes("editRange")),
    deprecatedFlag: Boolean(item?.deprecatedSupport),
    completionKinds: textDocument?.completion?.completionItemKind?.valueSet,
    appliesEdits: Boolean(workspace?.applyEdit),
    preferredActions: Boolean(textDocument?.codeAction?.isPreferredSupport),
    preparesRename: Boolean(textDocument?.rename?.prepareSupport),
    showsDocuments: Boolean(window?.showDocument?.support),
    refreshesLenses: Boolean(workspace?.codeLens?.refreshSupport),
    completionTags: Boolean(item?.tagSupport),
    markdownInCompletion: Boolean(item?.documentationFormat?.includes(MarkupKind.Markdown)),
    markdownInHover: Boolean(textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown)),
    symbolTree: Boolean(textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport),
    symbolKinds: textDocument?.documentSymbol?.symbolKind?.valueSet,
    mostFolds: textDocument?.foldingRange?.rangeLimit,
  };
}

export type Abilities = Readonly<ReturnType<typeof abilitiesOf>>;
