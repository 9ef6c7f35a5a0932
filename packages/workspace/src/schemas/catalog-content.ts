/** In SchemaStore's format. */
export interface CatalogEntry {
  readonly name: string;
  readonly description?: string;
  /** May be relative to the catalog, except where a `Project` hands the entry out. */
  readonly url: string;
  readonly fileMatch?: readonly string[];
  /** The addresses of the schema's editions, by version. */
  readonly versions?: Readonly<Record<string, string>>;
}

export interface CatalogContent {
  /** Lists the whole world's tools, not one team's: a plain name such as `app.json` then says little. */
  readonly general: boolean;
  readonly schemas: readonly CatalogEntry[];
}
