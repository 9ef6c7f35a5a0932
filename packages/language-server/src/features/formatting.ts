import { formatText } from "@schemafit/core/format/format";
import { hasErrors } from "@schemafit/core/format/guard";
import type { DocumentFormattingParams, TextEdit } from "vscode-languageserver";
import type { Snapshot } from "../snapshot.ts";

/** Nothing for a text with syntax errors: they are shown already, and saving should not raise a dialog. */
export async function formatting(
  { parsed, positions }: Snapshot,
  { options }: DocumentFormattingParams,
): Promise<TextEdit[]> {
  if (hasErrors(parsed)) return [];
  return positions.editsTo(await formatText(parsed, { indent: options.insertSpaces ? options.tabSize : "tab" }));
}
