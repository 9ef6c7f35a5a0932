import { type Disposable, languages, type TextDocument, Uri, window, workspace } from "vscode";
import {
  DidChangeConfigurationNotification,
  DocumentFormattingRequest,
  DocumentOnTypeFormattingRequest,
  DocumentRangeFormattingRequest,
  LanguageClient,
} from "vscode-languageclient/node";
import manifest from "../package.json";
import type { Picks } from "./picks.ts";
import { settingsFor } from "./settings.ts";

const SELECTOR = manifest.activationEvents.flatMap((event) =>
  // Not `git:` and the like: the old side of a comparison needs no squiggles.
  ["file", "untitled", "vscode-userdata", "vscode-vfs"].map((scheme) => ({
    scheme,
    language: event.replace("onLanguage:", ""),
  })),
);

const DATA_SELECTOR = SELECTOR.filter(({ language }) => !["markdown", "mdx"].includes(language));

export const isServed = (document: TextDocument): boolean => languages.match(SELECTOR, document) > 0;
export const isData = (document: TextDocument): boolean => languages.match(DATA_SELECTOR, document) > 0;

/** VS Code asks which formatter to use when a language has two, so Markdown must not get ours. */
function formatOnlyData(client: LanguageClient): void {
  const registerOptions = { documentSelector: DATA_SELECTOR, firstTriggerCharacter: "\n" };
  const features = [
    client.getFeature(DocumentFormattingRequest.method),
    client.getFeature(DocumentRangeFormattingRequest.method),
    client.getFeature(DocumentOnTypeFormattingRequest.method),
  ];
  for (const feature of features) {
    feature.clear();
    feature.register({ id: "data", registerOptions });
  }
}

/** The bundled server, run by the editor's own Node. */
export class Server implements Disposable {
  readonly #log = window.createOutputChannel("schemafit", { log: true });
  readonly #watcher = workspace.createFileSystemWatcher("**/*.{json,jsonc,json5,jsonl,yaml,yml,toml}");
  #client: LanguageClient | undefined;
  #restarts: Promise<void> = Promise.resolve();

  constructor(
    private readonly cliPath: string,
    private readonly picks: Picks,
  ) {}

  restart(): Promise<void> {
    this.#restarts = this.#restarts.catch(() => {}).then(() => this.#replaceClient());
    return this.#restarts;
  }

  async ask<T>(method: string, document?: TextDocument): Promise<T | undefined> {
    await this.#restarts;
    return (await this.#client?.sendRequest<T | null>(method, { uri: document?.uri.toString() })) ?? undefined;
  }

  async settingsChanged(): Promise<void> {
    await this.#restarts;
    await this.#client?.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
  }

  async dispose(): Promise<void> {
    await this.#client?.dispose();
    this.#watcher.dispose();
    this.#log.dispose();
  }

  async #replaceClient(): Promise<void> {
    // A server that has hung or died is the usual reason for a restart.
    await this.#client?.dispose().catch(() => {});
    const run = {
      command: process.execPath,
      args: [this.cliPath, "lsp", "--stdio", ...(workspace.isTrusted ? [] : ["--offline"])],
      options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
    };
    this.#client = new LanguageClient("schemafit", "schemafit", run, {
      documentSelector: SELECTOR,
      outputChannel: this.#log,
      synchronize: { fileEvents: this.#watcher },
      middleware: {
        // The client would ask every two seconds. The command "Check the Workspace" asks once, and the server follows up.
        provideWorkspaceDiagnostics: () => ({ items: [] }),
        workspace: {
          configuration: ({ items }) =>
            items.map(({ scopeUri }) => settingsFor(scopeUri ? Uri.parse(scopeUri) : undefined, this.picks)),
        },
      },
    });
    await this.#client.start();
    formatOnlyData(this.#client);
  }
}
