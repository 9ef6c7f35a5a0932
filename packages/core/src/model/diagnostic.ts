import type { Severity, Span } from "@schemafit/syntax";

export interface Fix {
  readonly safe: boolean;
  readonly edits: readonly (Span & { readonly text: string })[];
}

/** One source line for a code frame, with secrets masked and without its line end. */
export interface ExcerptLine {
  readonly line: number;
  /** The column of `text`'s first character: above 1 when a long line is cut to a window. */
  readonly column: number;
  readonly text: string;
  readonly cutAtEnd: boolean;
}

/** Plain data, so that it can cross threads. */
export interface Diagnostic extends Span {
  readonly file: string;
  /** Present when `file` is not the checked file but a schema that it needs: that schema's address. */
  readonly uri?: string;
  /** It concerns the file as a whole, such as one that cannot be read; its span is only the start of the file. */
  readonly unplaced?: true;
  readonly severity: Severity;
  readonly rule: string;
  readonly message: string;
  readonly pointer?: string;
  readonly schemaLocation?: string;
  readonly help?: string;
  readonly fix?: Fix;
  /** Other places in the same file: the opening bracket, the first of two keys, an alias. */
  readonly related?: readonly (Span & { readonly message: string })[];
  /** The line at fault and its neighbours, when the caller asked for them and they may be shown. */
  readonly excerpt?: readonly ExcerptLine[];
}

/** `unchecked`: parsed, but no schema applies. `failed`: the job could not be done. */
export type FileStatus = "valid" | "invalid" | "unchecked" | "failed";

/** Why a file is `unchecked`, other than that no schema applies. */
export type UncheckedReason = "unavailable" | "template" | "fixture";

export interface FileResult {
  readonly file: string;
  readonly status: FileStatus;
  readonly schema?: string;
  /** Why the file is `unchecked`, when there is more to say than that no schema matched. */
  readonly note?: string;
  readonly unchecked?: UncheckedReason;
  /** Nobody named the schema: a catalog suggested it. Set only beside diagnostics. */
  readonly isSuggested?: boolean;
  /** In order of line and column. */
  readonly diagnostics: readonly Diagnostic[];
}
