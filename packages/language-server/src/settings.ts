import type { Connection } from "vscode-languageserver";
import type { SchemaSetting, Settings } from "./protocol.ts";

const SECTION = "schemafit";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isSchemaSetting = (entry: unknown): entry is SchemaSetting =>
  isRecord(entry) &&
  [entry.files].flat().every((glob) => typeof glob === "string") &&
  (typeof entry.schema === "string" || isRecord(entry.schema));

/** The editor's settings: given at the start, sent when they change, or asked for folder by folder. */
export class EditorSettings {
  readonly #initial: Settings;
  #sent: Settings = {};
  readonly #asked = new Map<string | undefined, Promise<Settings>>();

  constructor(
    private readonly connection: Connection,
    private readonly canAsk: boolean,
    initializationOptions: unknown,
  ) {
    this.#initial = this.#read(initializationOptions);
  }

  changed(settings: unknown): void {
    this.#sent = this.#read(isRecord(settings) ? settings[SECTION] : undefined);
    this.#asked.clear();
  }

  async of(folderUri: string | undefined): Promise<Settings> {
    const layers = [this.canAsk ? await this.#ask(folderUri) : {}, this.#sent, this.#initial];
    return {
      codeLens: layers.every(({ codeLens }) => codeLens !== false),
      offline: layers.some(({ offline }) => offline),
      schemas: layers.find(({ schemas }) => schemas)?.schemas,
    };
  }

  #ask(scopeUri: string | undefined): Promise<Settings> {
    const read = (answer: unknown): Settings => this.#read(answer);
    const answer =
      this.#asked.get(scopeUri) ??
      this.connection.workspace.getConfiguration({ scopeUri, section: SECTION }).then(read, () => ({}));
    this.#asked.set(scopeUri, answer);
    return answer;
  }

  #read(given: unknown): Settings {
    if (!isRecord(given)) return {};
    const entries = given.schemas == null ? undefined : [given.schemas].flat();
    const flawed = entries?.find((entry) => !isSchemaSetting(entry));
    if (flawed !== undefined) {
      const message = `schemafit.schemas: each entry needs "files" and "schema"; ${JSON.stringify(flawed)} is skipped`;
      void this.connection.sendNotification("window/showMessage", { type: 2, message });
    }
    return {
      codeLens: given.codeLens !== false,
      offline: given.offline === true,
      schemas: entries?.filter(isSchemaSetting),
    };
  }
}
