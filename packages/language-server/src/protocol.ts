// What the server offers beyond the Language Server Protocol. The VS Code extension imports this file.

export interface SchemaSetting {
  /** Globs relative to the workspace folder, or the addresses of single documents. */
  readonly files: string | readonly string[];
  /** A path, an address, a catalog entry's name, or the schema itself. */
  readonly schema: string | object;
  /** Only for files to which neither the config nor their own `$schema` gives one. */
  readonly fallback?: boolean;
  /** Like `fallback`, but it applies together with the catalog's schema and with every other such entry. */
  readonly additional?: boolean;
  /** An `additional` schema that cannot be loaded is passed over. */
  readonly optional?: boolean;
}

/** The section `schemafit` of the editor's settings. */
export interface Settings {
  readonly offline?: boolean;
  /** `false` hides the line above a document that names its schema. */
  readonly codeLens?: boolean;
  readonly schemas?: readonly SchemaSetting[];
}

export interface SchemaStatus {
  /** As shown to the user; absent when no schema applies. */
  readonly name?: string;
  /** Why this schema, or why none. */
  readonly reason: string;
  /** A local file that holds it. */
  readonly file?: string;
}

export interface CatalogItem {
  readonly name: string;
  readonly description?: string;
  readonly url: string;
}

/** `{ uri }` of an open document gives its `SchemaStatus`. */
export const SCHEMA_STATUS = "schemafit/schemaStatus";
/** `{ uri }` of an open document gives the `CatalogItem`s of its project. */
export const CATALOG = "schemafit/catalog";
export const CLEAR_CACHE = "schemafit/clearCache";

/** For `workspace/executeCommand`. */
export const COMMANDS = {
  /** Shows the diagnostics of the files that are not open, and keeps them up to date. */
  checkWorkspace: "schemafit.checkWorkspace",
  clearWorkspace: "schemafit.clearWorkspaceProblems",
  /** Takes the address of a schema. */
  openSchema: "schemafit.openSchema",
  /** Takes a title and a `WorkspaceEdit`; for editors whose code actions can only be commands. */
  applyEdit: "schemafit.applyEdit",
} as const;
