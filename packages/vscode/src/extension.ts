import { CLEAR_CACHE } from "@schemafit/language-server/protocol";
import { commands, type ExtensionContext, extensions, window, workspace } from "vscode";
import { pickSchema } from "./picker.ts";
import { Picks } from "./picks.ts";
import { Server } from "./server.ts";
import { SETTINGS_READ } from "./settings.ts";
import { showStatus } from "./status.ts";

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const picks = new Picks(context.workspaceState);
  const server = new Server(context.asAbsolutePath("dist/server/bin/schemafit.cjs"), picks);
  running = server;
  context.subscriptions.push(
    showStatus(server),
    commands.registerCommand("schemafit.pickSchema", () => pickSchema(server, picks)),
    commands.registerCommand("schemafit.restart", () => server.restart()),
    commands.registerCommand("schemafit.clearCache", async () => {
      await server.ask(CLEAR_CACHE);
      void window.showInformationMessage("schemafit's download cache is empty now.");
    }),
    extensions.onDidChange(() => server.settingsChanged()),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    workspace.onDidChangeConfiguration(async (change) => {
      if (SETTINGS_READ.some((section) => change.affectsConfiguration(section))) await server.settingsChanged();
    }),
    // The next untitled buffer gets the same address.
    workspace.onDidCloseTextDocument(async ({ isUntitled, isClosed, uri }) => {
      if (!isUntitled || !isClosed || !picks.has(uri.toString())) return;
      await picks.set(uri.toString(), undefined);
      await server.settingsChanged();
    }),
  );
  await server.restart();
}

export const deactivate = (): Promise<void> | undefined => running?.dispose();
