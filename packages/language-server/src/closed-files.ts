import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { pathOf } from "@schemafit/workspace";
import { stampOf } from "@schemafit/workspace/files";
import type {
  CancellationToken,
  Connection,
  Diagnostic,
  PreviousResultId,
  WorkspaceDocumentDiagnosticReport,
} from "vscode-languageserver";
import type { Abilities } from "./client.ts";
import type { Documents } from "./documents.ts";
import { DiagnosticSeverity, LSPErrorCodes, Range, ResponseError } from "./lsp-values.ts";
import type { OpenProject } from "./projects.ts";
import { toLspDiagnostics } from "./to-diagnostics.ts";
import { readText, workspaceFiles } from "./workspace-files.ts";

interface Report {
  readonly id: string;
  readonly stamp: string;
  readonly project: WeakRef<OpenProject>;
  readonly diagnostics: Diagnostic[];
}

const SETTLE_MILLISECONDS = 300;

const canonical = (uri: string): string => pathToFileURL(pathOf(uri) ?? uri).href;

/** Diagnostics for the workspace's files that are not open. Nothing is read until the editor asks. */
export class ClosedFiles {
  readonly #reports = new Map<string, Report>();
  /** The id of the report that the editor shows for each file; absent until the user asks for them. */
  #shown: Map<string, string> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #count = 0;

  constructor(
    private readonly connection: Connection,
    private readonly client: Abilities,
    private readonly documents: Documents,
  ) {}

  /** For `workspace/diagnostic`. */
  async pull(
    known: readonly PreviousResultId[],
    token: CancellationToken,
  ): Promise<WorkspaceDocumentDiagnosticReport[]> {
    const reports = await this.#checkAll(token);
    const previous = new Map(known.map((each) => [canonical(each.uri), each]));
    const current = [...reports].map(
      ([uri, { id, diagnostics }]): WorkspaceDocumentDiagnosticReport =>
        previous.get(uri)?.value === id
          ? { uri, version: null, kind: "unchanged", resultId: id }
          : { uri, version: null, kind: "full", resultId: id, items: diagnostics },
    );
    const gone = [...previous].filter(([uri]) => !reports.has(uri) && !this.#isOpen(uri));
    return [
      ...current,
      ...gone.map(
        ([, { uri }]): WorkspaceDocumentDiagnosticReport => ({ uri, version: null, kind: "full", items: [] }),
      ),
    ];
  }

  /** Publishes them, now and after each change until `hide`. Gives the number of files, and of those with problems. */
  async show(token?: CancellationToken): Promise<{ files: number; withProblems: number }> {
    this.#shown ??= new Map();
    const shown = this.#shown;
    const reports = await this.#checkAll(token);
    const marked = new Map(
      [...reports].filter(([uri, { diagnostics }]) => diagnostics.length > 0 && !this.#isOpen(uri)),
    );
    if (shown === this.#shown) {
      for (const uri of shown.keys()) if (!marked.has(uri)) this.#withdraw(uri);
      for (const [uri, { id, diagnostics }] of marked) {
        if (shown.get(uri) !== id) void this.connection.sendDiagnostics({ uri, diagnostics });
        shown.set(uri, id);
      }
    }
    return { files: reports.size, withProblems: marked.size };
  }

  hide(): void {
    for (const uri of this.#shown?.keys() ?? []) this.#withdraw(uri);
    this.stop();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#shown = undefined;
  }

  /** From now on the file has the diagnostics of an open document. */
  opened(uri: string): void {
    if (this.#shown) this.#withdraw(canonical(uri));
  }

  forget(): void {
    this.#reports.clear();
  }

  changed(): void {
    if (!this.#shown) return;
    clearTimeout(this.#timer);
    const report = (error: unknown): void =>
      this.connection.console.error(`cannot check the workspace: ${String(error)}`);
    this.#timer = setTimeout(() => void this.show().catch(report), SETTLE_MILLISECONDS);
  }

  #isOpen(uri: string): boolean {
    return this.documents.isOpen(pathOf(uri) ?? uri);
  }

  #withdraw(uri: string): void {
    if (this.#shown?.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  async #checkAll(token?: CancellationToken): Promise<Map<string, Report>> {
    this.documents.lookAtDisk();
    const reports = new Map<string, Report>();
    for (const path of await workspaceFiles(this.documents, { withFixtures: false })) {
      if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
      const uri = pathToFileURL(path).href;
      if (!this.documents.isOpen(path)) reports.set(uri, await this.#check(uri, path));
      // The editor's requests get their turn between two files.
      await nextTurn();
    }
    for (const uri of this.#reports.keys()) if (!reports.has(uri)) this.#reports.delete(uri);
    return reports;
  }

  async #check(uri: string, path: string): Promise<Report> {
    await (await this.documents.projectOf(uri)).replaced;
    const [project, stamp, known] = [await this.documents.projectOf(uri), stampOf(path), this.#reports.get(uri)];
    if (known?.stamp === stamp && known.project.deref() === project) return known;
    const report = {
      id: String(++this.#count),
      stamp,
      project: new WeakRef(project),
      diagnostics: await this.#diagnose(uri, path),
    };
    this.#reports.set(uri, report);
    return report;
  }

  async #diagnose(uri: string, path: string): Promise<Diagnostic[]> {
    const read = readText(path);
    if (read.text !== undefined) {
      const snapshot = await this.documents.snapshotOfText(uri, read.text);
      return toLspDiagnostics(await snapshot.result(), snapshot, this.client);
    }
    const isTooLarge = read.rule === "load/limit";
    const message = isTooLarge ? "too large to check in the editor; run schemafit check on it" : read.message;
    const severity = isTooLarge ? DiagnosticSeverity.Information : DiagnosticSeverity.Error;
    return [{ range: Range.create(0, 0, 0, 0), severity, code: read.rule, source: "schemafit", message }];
  }
}
