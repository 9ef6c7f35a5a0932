import { SCHEMA_STATUS, type SchemaStatus } from "@schemafit/language-server/protocol";
import { Disposable, languages, StatusBarAlignment, window } from "vscode";
import { isData, isServed, type Server } from "./server.ts";

const SETTLE_MILLISECONDS = 200;

/** `$(…)` in a label would become an icon. */
const shortName = (name: string): string =>
  (name.replace(/#.*/s, "").split("/").at(-1) || name).replaceAll("$(", "$ (");

/** Names the active file's schema in the status bar; a click opens the picker. */
export function showStatus(server: Server): Disposable {
  const item = window.createStatusBarItem("schemafit.schema", StatusBarAlignment.Right, 100);
  item.name = "schemafit: schema";
  item.command = "schemafit.pickSchema";
  let timer: NodeJS.Timeout | undefined;

  async function update(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document || !isServed(document)) return item.hide();
    const status = await server.ask<SchemaStatus>(SCHEMA_STATUS, document).catch(() => undefined);
    if (!status || document !== window.activeTextEditor?.document) return;
    if (!status.name && !isData(document)) return item.hide();
    item.text = `$(json) ${status.name ? shortName(status.name) : "No schema"}`;
    item.tooltip = status.name ? `${status.name}: ${status.reason}` : status.reason;
    item.show();
  }

  function updateSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(update, SETTLE_MILLISECONDS);
  }

  updateSoon();
  return Disposable.from(
    item,
    window.onDidChangeActiveTextEditor(updateSoon),
    languages.onDidChangeDiagnostics(updateSoon),
    {
      dispose: () => clearTimeout(timer),
    },
  );
}
