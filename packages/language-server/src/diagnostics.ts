import type { FileResult } from "@schemafit/core";
import type { Connection, Diagnostic } from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import type { Documents } from "./documents.ts";
import type { Snapshot } from "./snapshot.ts";
import { unlessDownloading } from "./timeout.ts";
import { toLspDiagnostics } from "./to-diagnostics.ts";

/** Long enough to read the changes that are already in the pipe, so that a burst is checked once. */
const BURST_MILLISECONDS = 1;
/** For the users of a schema that is being typed. */
const SETTLE_MILLISECONDS = 50;

/** Gets diagnostics to the editor, pushed or pulled, and never for a version that has been replaced. */
export class Diagnostics {
  readonly #timers = new Map<string | undefined, NodeJS.Timeout>();
  /** The documents for which the editor shows something. */
  readonly #marked = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly client: Abilities,
    private readonly documents: Documents,
  ) {}

  opened(uri: string): void {
    if (!this.client.pulls) this.#push(uri);
  }

  changed(uri: string): void {
    if (!this.client.pulls) this.#later(uri, BURST_MILLISECONDS, () => this.#push(uri));
  }

  outdated(uri: string): void {
    if (this.client.pulls) this.#refresh();
    else this.#later(uri, SETTLE_MILLISECONDS, () => this.#push(uri));
  }

  closed(uri: string): void {
    clearTimeout(this.#timers.get(uri));
    this.#timers.delete(uri);
    if (this.#marked.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  stop(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  async pull(uri: string): Promise<Diagnostic[]> {
    for (;;) {
      const taking = this.documents.snapshot(uri);
      if (!taking) return [];
      const snapshot = await taking;
      const result = (await unlessDownloading(snapshot.result())) ?? (await this.#whileDownloading(snapshot));
      if (this.documents.isCurrent(uri, taking)) return toLspDiagnostics(result, snapshot, this.client);
    }
  }

  async #whileDownloading(snapshot: Snapshot): Promise<FileResult> {
    const early = await snapshot.syntaxResult();
    // An editor that cannot be told to ask again would take an empty answer for a pass.
    if (!this.client.refreshes && early.diagnostics.length === 0) return snapshot.result();
    const refresh = (): void => this.#refresh();
    snapshot.result().then(refresh, () => {});
    return early;
  }

  #push(uri: string): void {
    clearTimeout(this.#timers.get(uri));
    const taking = this.documents.snapshot(uri);
    const publish = (snapshot: Snapshot, result: FileResult): void => {
      if (!taking || !this.documents.isCurrent(uri, taking)) return;
      const diagnostics = toLspDiagnostics(result, snapshot, this.client);
      if (diagnostics.length > 0) this.#marked.add(uri);
      else this.#marked.delete(uri);
      void this.connection.sendDiagnostics({ uri, version: snapshot.version, diagnostics });
    };
    taking
      ?.then(async (snapshot) => {
        const early = (await unlessDownloading(snapshot.result())) ? undefined : await snapshot.syntaxResult();
        if (early && (early.diagnostics.length > 0 || this.#marked.has(uri))) publish(snapshot, early);
        publish(snapshot, await snapshot.result());
      })
      .catch((error: unknown) => this.connection.console.error(`cannot check ${uri}: ${String(error)}`));
  }

  #refresh(): void {
    if (!this.client.refreshes) return;
    this.#later(undefined, SETTLE_MILLISECONDS, () => {
      this.connection.sendRequest("workspace/diagnostic/refresh").catch(() => {});
    });
  }

  #later(key: string | undefined, milliseconds: number, work: () => void): void {
    clearTimeout(this.#timers.get(key));
    this.#timers.set(key, setTimeout(work, milliseconds));
  }
}
