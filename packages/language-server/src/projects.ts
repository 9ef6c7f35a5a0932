import { join, resolve } from "node:path";
import { isRemote } from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";
import {
  addressOf,
  baselineFilter,
  LOCK_NAME,
  openProject,
  type Project,
  type ProjectHooks,
  type ProjectSettings,
  pathOf,
} from "@schemafit/workspace";
import { stampOf } from "@schemafit/workspace/files";
import { type EditorSchemas, editorSchemas, inlineSchemas } from "./editor-schemas.ts";
import { type ProjectRoot, pathKey } from "./project-roots.ts";
import type { SchemaSetting } from "./protocol.ts";
import type { EditorSettings } from "./settings.ts";
import { unlessDownloading } from "./timeout.ts";

type BaselineFilter = ReturnType<typeof baselineFilter>;

export interface OpenProject {
  readonly project: Project;
  readonly editorSchemas: EditorSchemas;
  readonly showsLens: boolean;
  /** Leaves out the problems that the config's baseline accepts. */
  readonly baseline?: BaselineFilter;
  /** Why the config cannot be used; the project then stands in for it, offline. */
  readonly failure?: JobError;
  /** The project only stands in while the real one waits for a catalog; this settles once it has been replaced. */
  readonly replaced?: Promise<void>;
}

interface Entry {
  opened: Promise<OpenProject>;
  /** Every local file that the project has asked for, found or not, as it was on disk then. */
  readonly stamps: Map<string, string>;
}

export interface ProjectsHost {
  /** From the command line. */
  readonly flags: ProjectSettings;
  readonly settings: EditorSettings;
  unsavedText(path: string): string | undefined;
  notice(message: string): void;
  /** A project is out of date, and its documents need a new one. */
  dropped(key: string): void;
}

/** Without a usable baseline every problem is shown, which is better than showing none. */
function readBaseline(path: string, notice: ProjectsHost["notice"]): BaselineFilter | undefined {
  try {
    return baselineFilter(path);
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    notice(error.message);
    return undefined;
  }
}

/** The open projects. A project never changes: when a file that it has read does, it is dropped. */
export class Projects {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly host: ProjectsHost) {}

  get keys(): string[] {
    return [...this.#entries.keys()];
  }

  of(home: ProjectRoot): Promise<OpenProject> {
    const known = this.#entries.get(home.key);
    if (known) return known.opened;
    const stamps = new Map<string, string>();
    const noteRead = (path: string): void => {
      if (!stamps.has(pathKey(path))) stamps.set(pathKey(path), stampOf(path));
    };
    const arrived = (late: OpenProject): void => {
      if (this.#entries.get(home.key) !== entry) return void late.project.close();
      entry.opened = Promise.resolve(late);
      this.host.dropped(home.key);
    };
    const entry: Entry = { opened: this.#open(home, noteRead, arrived), stamps };
    this.#entries.set(home.key, entry);
    return entry.opened;
  }

  drop(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    entry.opened.then(({ project }) => project.close()).catch(() => {});
    this.host.dropped(key);
  }

  forgetNeighbours(): void {
    for (const { opened } of this.#entries.values())
      opened.then(({ project }) => project.forgetNeighbours()).catch(() => {});
  }

  dropReadersOf(path: string): void {
    for (const [key, { stamps }] of this.#entries) if (stamps.has(pathKey(path))) this.drop(key);
  }

  dropChangedOnDisk(): void {
    for (const [key, { stamps }] of this.#entries) {
      if ([...stamps].some(([path, stamp]) => stampOf(path) !== stamp)) this.drop(key);
    }
  }

  async #open(
    { root, folder, folderUri }: ProjectRoot,
    noteRead: (path: string) => void,
    arrived: (late: OpenProject) => void,
  ): Promise<OpenProject> {
    const { flags, notice } = this.host;
    const { offline, schemas = [], codeLens = true } = await this.host.settings.of(folderUri);
    const inline = new Map(inlineSchemas(schemas, folder).map(([path, text]) => [pathKey(path), text]));
    const hooks: ProjectHooks = {
      notice,
      overlay: (uri) => {
        const path = pathOf(uri) ?? uri;
        noteRead(path);
        return inline.get(pathKey(path)) ?? this.host.unsavedText(path);
      },
    };
    const settings: ProjectSettings = {
      ...flags,
      cwd: root,
      workspaceFolder: folderUri && folder,
      offline: flags.offline || offline,
      config: flags.config && resolve(flags.cwd, flags.config),
      cacheDir: flags.cacheDir && resolve(flags.cwd, flags.cacheDir),
      catalogs: flags.catalogs?.map((written) => addressOf(written, flags.cwd)),
      addresses: schemas.flatMap(({ schema }) => (typeof schema === "string" && isRemote(schema) ? [schema] : [])),
    };
    noteRead(join(root, LOCK_NAME));
    const withSchemas = async (given: ProjectSettings, entries: readonly SchemaSetting[]): Promise<OpenProject> => {
      const project = await openProject(given, hooks);
      noteRead(join(project.lockFolder, LOCK_NAME));
      const baseline = project.config.baseline && resolve(project.root, project.config.baseline);
      if (baseline) noteRead(baseline);
      return {
        project,
        showsLens: codeLens,
        baseline: baseline ? readBaseline(baseline, notice) : undefined,
        editorSchemas: await editorSchemas(entries, folder, project),
      };
    };
    const standIn = (): Promise<OpenProject> =>
      withSchemas({ ...settings, config: undefined, noConfig: true, noCatalog: true, offline: true }, []);
    const opening = withSchemas(settings, schemas).catch(async (failure: unknown) => {
      if (!(failure instanceof JobError)) throw failure;
      return { ...(await standIn()), failure };
    });
    return (await unlessDownloading(opening)) ?? { ...(await standIn()), replaced: opening.then(arrived) };
  }
}
