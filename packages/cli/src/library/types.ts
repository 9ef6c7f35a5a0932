// The library's public types. They import nothing, so that they can ship as one declaration file.

export type Dialect = "draft4" | "draft6" | "draft7" | "2019-09" | "2020-12";
export type Syntax = "json" | "jsonc" | "json5" | "jsonl" | "yaml" | "toml";
export type Severity = "error" | "warning" | "info";

export type FormatTest = RegExp | ((text: string) => boolean);

export interface SchemaOptions {
  /** For schemas without `$schema`; 2020-12 by default. */
  readonly dialect?: Dialect;
  /** Whether known formats are asserted; they are by default. */
  readonly formats?: boolean;
  /** Standard formats that are not asserted, though the others are. */
  readonly skipFormats?: readonly string[];
  /** Your own formats, by name. They win over the standard ones. */
  readonly customFormats?: Readonly<Record<string, FormatTest>>;
}

export interface ValidateOptions extends SchemaOptions {
  /** The schemas that `$ref` may name, by address or relative name. Nothing is ever read or fetched. */
  readonly schemas?: Readonly<Record<string, unknown>>;
}

export interface CompileOptions extends ValidateOptions {
  /** Every value comes straight from `JSON.parse`, so the look for `NaN`, `undefined`, dates and the like is skipped. */
  readonly assumeJson?: boolean;
}

/** The facts behind a message, for words of your own. */
export type ErrorParams =
  | {
      readonly kind: "value";
      /** Keywords with their values in the schema; meeting any one of them would do. */
      readonly expected: readonly { readonly keyword: string; readonly value: unknown }[];
      readonly suggestion?: unknown;
    }
  /** Adding any one of these sets of keys would do. */
  | { readonly kind: "missing"; readonly keys: readonly (readonly string[])[] }
  | {
      readonly kind: "unwanted";
      readonly key: string | number;
      readonly allowed?: readonly string[];
      readonly suggestion?: string;
      readonly clashesWith?: readonly string[];
    }
  /** The item equals the one at the index `first`. */
  | { readonly kind: "repeated"; readonly first: number }
  /** How many branches of a union, or items for `contains`, match. */
  | { readonly kind: "matches"; readonly count: number };

export interface ValidationError {
  /** Such as `schema/type`. */
  readonly rule: string;
  readonly message: string;
  readonly pointer: string;
  /** The steps of `pointer`. */
  readonly path: readonly (string | number)[];
  readonly schemaLocation: string;
  readonly help?: string;
  readonly params: ErrorParams;
}

export interface ValidationResult {
  readonly valid: boolean;
  /** One for each mistake. */
  readonly errors: readonly ValidationError[];
}

export type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly (string | number)[] }[] };

/** A prepared schema. `T` is your word for the type of its values; nothing checks it against the schema. */
export interface Validator<T = unknown> {
  /** False also for a value that JSON cannot hold. */
  readonly is: (value: unknown) => value is T;
  readonly validate: (value: unknown) => ValidationResult;
  /** The interface of https://standardschema.dev, which form and server libraries take. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<T>;
    readonly types?: { readonly input: T; readonly output: T };
  };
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
