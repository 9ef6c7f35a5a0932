// The library's public types. They import nothing, so that they can ship as one declaration file.

export type Dialect = "draft4" | "draft6" | "draft7" | "2019-09" | "2020-12";
export type Syntax = "json" | "jsonc" | "json5" | "jsonl" | "yaml" | "toml";
export type Severity = "error" | "warning" | "info";

export interface SchemaOptions {
  /** For schemas without `$schema`; 2020-12 by default. */
  readonly dialect?: Dialect;
  /** Whether known formats are asserted; they are by default. */
  readonly formats?: boolean;
}

export interface ValidateOptions extends SchemaOptions {
  /** The schemas that `$ref` may name, by address or relative name. Nothing is ever read or fetched. */
  readonly schemas?: Readonly<Record<string, unknown>>;
}

export interface ValidationError {
  /** Such as `schema/type`. */
  readonly rule: string;
  readonly message: string;
  readonly pointer: string;
  readonly schemaLocation: string;
  readonly help?: string;
}

export interface ValidationResult {
  readonly valid: boolean;
  /** One for each mistake. */
  readonly errors: readonly ValidationError[];
}

export interface Host {
  /**
   * Reads an absolute address; gives nothing when there is no such schema. `trust` says who asked for it: your
   * options, the checked text, or a remote schema. Only the first should reach whatever it likes.
   */
  readSchema(
    uri: string,
    trust: "user" | "document" | "remote",
  ): Promise<{ readonly text: string; readonly uri?: string } | undefined>;
  /** How to show an address in results; the address itself by default. */
  displayName?(uri: string): string;
}

export interface CheckTextOptions extends SchemaOptions {
  /** The name in results; its extension chooses the syntax. */
  readonly file: string;
  /** The text's own address, which relative schema addresses start from; `file` under `file:///` by default. */
  readonly uri?: string;
  /** Without one, no schema can be read. */
  readonly host?: Host;
  /** The schema's address; without it, the text's own `$schema` or modeline counts. */
  readonly schema?: string;
  readonly syntax?: Syntax;
  readonly rules?: Readonly<Record<string, Severity | "off">>;
  readonly strict?: boolean;
}

/** Lines and columns start at 1; columns count UTF-16 code units; the end is exclusive. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic extends Span {
  readonly file: string;
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  readonly pointer?: string;
  readonly schemaLocation?: string;
  readonly help?: string;
  readonly fix?: { readonly safe: boolean; readonly edits: readonly (Span & { readonly text: string })[] };
  readonly related?: readonly (Span & { readonly message: string })[];
}

export interface CheckResult {
  readonly file: string;
  readonly status: "valid" | "invalid" | "unchecked" | "failed";
  readonly schema?: string;
  readonly diagnostics: readonly Diagnostic[];
}
