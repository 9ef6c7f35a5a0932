import { CATALOG, type CatalogItem, SCHEMA_STATUS, type SchemaStatus } from "@schemafit/language-server/protocol";
import { type QuickPickItem, QuickPickItemKind, type TextDocument, Uri, window } from "vscode";
import type { Picks } from "./picks.ts";
import { isServed, type Server } from "./server.ts";

interface SchemaItem extends QuickPickItem {
  run?(): unknown;
}

async function choicesFor(document: TextDocument, server: Server, picks: Picks): Promise<SchemaItem[]> {
  const uri = document.uri.toString();
  const use = async (schema: string | undefined): Promise<void> => {
    await picks.set(uri, schema);
    await server.settingsChanged();
  };
  const useIfGiven = async (schema: string | undefined): Promise<void> => (schema ? use(schema) : undefined);
  // A catalog that cannot be read has its own diagnostic, and the other choices still work.
  const [status, catalog = []] = await Promise.all([
    server.ask<SchemaStatus>(SCHEMA_STATUS, document),
    server.ask<CatalogItem[]>(CATALOG, document).catch(() => []),
  ]);
  const file = status?.file;
  return [
    ...(file
      ? [{ label: "Open the schema", description: status.name, run: () => window.showTextDocument(Uri.parse(file)) }]
      : []),
    ...(picks.has(uri) ? [{ label: "Let the project decide again", run: () => use(undefined) }] : []),
    {
      label: "Use a schema file…",
      run: async () => useIfGiven((await window.showOpenDialog({ title: "Schema" }))?.[0]?.fsPath),
    },
    {
      label: "Use a path or an address…",
      run: async () => useIfGiven(await window.showInputBox({ prompt: "The schema's path or address" })),
    },
    { label: "catalog", kind: QuickPickItemKind.Separator },
    ...catalog.map(({ name, description, url }) => ({ label: name, description, run: () => use(url) })),
  ];
}

export async function pickSchema(server: Server, picks: Picks): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document || !isServed(document))
    return void window.showInformationMessage("Open a JSON, YAML or TOML file first.");
  const options = { placeHolder: "A schema for this file, in this editor only", matchOnDescription: true };
  await (await window.showQuickPick(choicesFor(document, server, picks), options))?.run?.();
}
