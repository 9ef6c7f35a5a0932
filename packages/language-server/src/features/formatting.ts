import { formatRange, indentLine } from "@schemafit/core/assist";
import { applyEdits, type FormatOptions } from "@schemafit/syntax";
import { formatText, hasErrors } from "@schemafit/syntax/print";
import { pathOf } from "@schemafit/workspace";
import { editorConfigFor } from "@schemafit/workspace/files";
import type {
  DocumentFormattingParams,
  DocumentOnTypeFormattingParams,
  DocumentRangeFormattingParams,
  FormattingOptions,
  TextEdit,
} from "vscode-languageserver";
import type { Snapshot } from "../snapshot.ts";

/** `.editorconfig` wins over the editor, so that a saved file passes `fmt --check`. Line ends are the editor's. */
function optionsFor({ uri, parsed }: Snapshot, options: FormattingOptions): FormatOptions {
  const path = pathOf(uri);
  const { lineEnd: _, ...shared } = path ? editorConfigFor(path) : {};
  const indent = options.insertSpaces ? options.tabSize : "tab";
  // `false` asks that none be added, not that one be removed.
  const finalNewline = options.insertFinalNewline !== false || /[\r\n]$/.test(parsed.text);
  return { indent, ...shared, finalNewline: shared.finalNewline ?? finalNewline };
}

/** Nothing for a text with syntax errors: they are shown already, and saving should not raise a dialog. */
export async function formatting(snapshot: Snapshot, { options }: DocumentFormattingParams): Promise<TextEdit[]> {
  const { parsed, positions } = snapshot;
  if (hasErrors(parsed) || parsed.frontMatter) return [];
  const chosen = optionsFor(snapshot, options);
  const text = await formatText(parsed, chosen);
  // The formatter always ends YAML and JSON Lines with a line end. One that was not there cannot matter.
  const endsBare =
    options.insertFinalNewline === false && chosen.finalNewline === false && !/[\r\n]$/.test(parsed.text);
  return positions.editsTo(endsBare ? text.replace(/\r?\n$/, "") : text);
}

export async function rangeFormatting(
  snapshot: Snapshot,
  { range, options }: DocumentRangeFormattingParams,
): Promise<TextEdit[]> {
  const { parsed, positions } = snapshot;
  if (parsed.frontMatter) return [];
  const offsets = { start: positions.offsetAt(range.start), end: positions.offsetAt(range.end) };
  return positions.editsTo(
    applyEdits(positions.text, await formatRange(parsed, offsets, optionsFor(snapshot, options))),
  );
}

export function indentation(snapshot: Snapshot, { position, ch, options }: DocumentOnTypeFormattingParams): TextEdit[] {
  const { parsed, positions } = snapshot;
  const { indent } = optionsFor(snapshot, options);
  const edit = ch === "\n" && indentLine(parsed, positions.offsetAt(position), typeof indent === "number" ? indent : 2);
  return edit ? [positions.ofEdit(edit)] : [];
}
