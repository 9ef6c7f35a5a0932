import { type Completion, complete, marginAt, plainText, type Template } from "@schemafit/core/assist";
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  InsertTextFormat,
  InsertTextMode,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import type { Abilities } from "../client.ts";
import { documentation } from "../documentation.ts";
import type { Snapshot } from "../snapshot.ts";

const KINDS = {
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  snippet: CompletionItemKind.Snippet,
} as const;

const inSnippet = (text: string): string => text.replace(/[\\$]/g, "\\$&");

function snippetOf(template: Template): string {
  const write = (part: Template[number]): string =>
    typeof part === "string"
      ? inSnippet(part)
      : `\${${part.stop}${part.text && `:${inSnippet(part.text).replaceAll("}", "\\}")}`}}`;
  return template.map(write).join("");
}

function insertion(
  { template }: Completion,
  margin: string,
  client: Abilities,
): Pick<CompletionItem, "insertTextFormat" | "insertTextMode"> & { text: string } {
  const insertTextMode = client.keepsIndentation ? InsertTextMode.asIs : undefined;
  if (!client.snippets || template.every((part) => typeof part === "string"))
    return { text: plainText(template), insertTextMode };
  const snippet = snippetOf(template);
  // An editor that cannot be told otherwise adds the line's indentation to each further line of a snippet.
  const text = insertTextMode ? snippet : snippet.replace(new RegExp(`([\\r\\n])${margin}`, "g"), "$1");
  return { text, insertTextMode, insertTextFormat: InsertTextFormat.Snippet };
}

export async function completion(
  snapshot: Snapshot,
  { position }: TextDocumentPositionParams,
  client: Abilities,
): Promise<CompletionList> {
  const { positions } = snapshot;
  const offset = positions.offsetAt(position);
  const margin = marginAt(positions.text, offset);
  const items = (await complete(snapshot, offset)).map((each, index): CompletionItem => {
    const { text, ...format } = insertion(each, margin, client);
    const { facts, description, edits } = each;
    return {
      label: each.label,
      kind: KINDS[each.kind],
      detail: each.detail || undefined,
      documentation: documentation(facts ? { ...facts, types: [] } : { description }, client.markdownInCompletion),
      sortText: String(index).padStart(5, "0"),
      filterText: each.filter,
      textEdit: { range: positions.ofRange(each.range), newText: text },
      ...format,
      ...(edits.length > 0 && { additionalTextEdits: edits.map((edit) => positions.ofEdit(edit)) }),
      ...(each.isDeprecated &&
        (client.completionTags ? { tags: [CompletionItemTag.Deprecated] } : { deprecated: true })),
    };
  });
  return { isIncomplete: false, items };
}
