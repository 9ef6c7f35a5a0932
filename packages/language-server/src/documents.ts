import { type ProjectSettings, pathOf } from "@schemafit/workspace";
import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type ProjectRoot, pathKey, projectRootOf } from "./project-roots.ts";
import { type OpenProject, Projects } from "./projects.ts";
import type { EditorSettings } from "./settings.ts";
import { ON_DISK, type Snapshot, takeSnapshot } from "./snapshot.ts";

interface OpenDocument {
  document: TextDocument;
  home: ProjectRoot;
  snapshot?: Promise<Snapshot>;
}

export interface DocumentsHost {
  readonly flags: ProjectSettings;
  readonly settings: EditorSettings;
  notice(message: string): void;
  /** What was said of a document no longer holds, although it was not edited. */
  outdated(uri: string): void;
}

/** Schemas stay loaded for this many projects that have no open document. */
const IDLE_PROJECTS_KEPT = 4;

/** The open documents, and which of them a change affects. */
export class Documents {
  readonly #open = new Map<string, OpenDocument>();
  readonly #projects: Projects;

  constructor(
    private readonly host: DocumentsHost,
    public folderUris: readonly string[],
  ) {
    this.#projects = new Projects({
      ...host,
      unsavedText: (path) =>
        this.#at(path)
          ?.document.getText()
          .replace(/^\ufeff/, ""),
      dropped: (key) => {
        for (const each of this.#open.values()) if (each.home.key === key) this.#outdate(each);
      },
    });
  }

  opened({ uri, languageId, version, text }: TextDocumentItem): void {
    this.#projects.dropChangedOnDisk();
    const home = this.#projectRootOf(uri);
    this.#open.set(uri, { document: TextDocument.create(uri, languageId ?? "", version, text), home });
    if (home.isFile) this.#projects.dropReadersOf(home.path);
  }

  changed(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const open = this.#open.get(uri);
    if (!open) return;
    open.document = TextDocument.update(open.document, changes, version);
    open.snapshot = undefined;
    if (open.home.isFile) this.#projects.dropReadersOf(open.home.path);
  }

  /** Saving is also the way to try a failed download again. */
  async saved(uri: string): Promise<void> {
    this.lookAtDisk();
    const open = this.#open.get(uri);
    const result = await (await open?.snapshot)?.result();
    if (open && result?.status === "failed") this.#projects.drop(open.home.key);
  }

  closed(uri: string): void {
    const home = this.#open.get(uri)?.home;
    this.#open.delete(uri);
    if (home?.isFile) this.#projects.dropReadersOf(home.path);
    const used = new Set([...this.#open.values()].map((each) => each.home.key));
    const idle = this.#projects.keys.filter((key) => !used.has(key));
    for (const key of idle.slice(0, -IDLE_PROJECTS_KEPT)) this.#projects.drop(key);
  }

  /** Finds the schemas and configs that have been changed, made or removed. */
  lookAtDisk(): void {
    this.#projects.dropChangedOnDisk();
    for (const [uri, open] of this.#open) {
      const home = this.#projectRootOf(uri);
      if (home.key === open.home.key) continue;
      open.home = home;
      this.#outdate(open);
    }
  }

  /** For when a file has changed that says how others are read, such as a CRD. */
  forgetNeighbours(): void {
    this.#projects.forgetNeighbours();
    for (const open of this.#open.values()) this.#outdate(open);
  }

  reload(): void {
    for (const key of this.#projects.keys) this.#projects.drop(key);
  }

  /** The same promise for as long as neither the document nor its project changes. */
  snapshot(uri: string): Promise<Snapshot> | undefined {
    const open = this.#open.get(uri);
    if (open) open.snapshot ??= takeSnapshot(open.document, open.home, this.#projects.of(open.home));
    return open?.snapshot;
  }

  isCurrent(uri: string, snapshot: Promise<Snapshot>): boolean {
    return this.#open.get(uri)?.snapshot === snapshot;
  }

  get uris(): string[] {
    return [...this.#open.keys()];
  }

  isOpen(path: string): boolean {
    return this.#at(path) !== undefined;
  }

  /** The project of a file or a folder's files. It stays the same for as long as all that it has read does. */
  projectOf(uri: string): Promise<OpenProject> {
    return this.#projects.of(this.#projectRootOf(uri));
  }

  /** Of a file that is not open. */
  snapshotOfText(uri: string, text: string): Promise<Snapshot> {
    const home = this.#projectRootOf(uri);
    return takeSnapshot(TextDocument.create(uri, "", ON_DISK, text), home, this.#projects.of(home));
  }

  versionOf(uri: string): number | undefined {
    return this.#open.get(uri)?.document.version;
  }

  /** An address as the editor spells it, if it has that file open. */
  asEditorKnows(uri: string): string {
    const path = pathOf(uri);
    return (path && this.#at(path)?.document.uri) ?? uri;
  }

  #projectRootOf(uri: string): ProjectRoot {
    return projectRootOf(uri, this.folderUris, this.host.flags.cwd);
  }

  #at(path: string): OpenDocument | undefined {
    return [...this.#open.values()].find(({ home }) => home.isFile && pathKey(home.path) === pathKey(path));
  }

  #outdate(open: OpenDocument): void {
    open.snapshot = undefined;
    this.host.outdated(open.document.uri);
  }
}
