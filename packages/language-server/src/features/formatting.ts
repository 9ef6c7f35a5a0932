import { formatText, hasErrors } from "@schemafit/syntax/print";
import { pathOf } from "@schemafit/workspace";
import { editorConfigFor } from "@schemafit/workspace/files";
import type { DocumentFormattingParams, TextEdit } from "vscode-languageserver";
import type { Snapshot } from "../snapshot.ts";

/** Nothing for a text with syntax errors: they are shown already, and saving should not raise a dialog. */
export async function formatting(
  { uri, parsed, positions }: Snapshot,
  { options }: DocumentFormattingParams,
): Promise<TextEdit[]> {
  if (hasErrors(parsed)) return [];
  const path = pathOf(uri);
  // `.editorconfig` wins over the editor, so that a saved file passes `fmt --check`. Line ends are the editor's.
  const { lineEnd: _, ...shared } = path ? editorConfigFor(path) : {};
  const indent = options.insertSpaces ? options.tabSize : "tab";
  return positions.editsTo(await formatText(parsed, { indent, ...shared }));
}
