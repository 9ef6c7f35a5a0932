import type { Diagnostic, FileResult } from "@schemafit/core";
import type { Paint } from "../colour.ts";

export interface Counts {
  readonly errors: number;
  readonly warnings: number;
  /** Diagnostics left out because of `--max-errors`. */
  readonly omitted: number;
  /** Diagnostics that the baseline accepts; they are not among the errors and warnings. */
  readonly baselined: number;
  readonly fixed: number;
  readonly safelyFixable: number;
  readonly unsafelyFixable: number;
}

export interface Report {
  /** In order of name. A file's own `diagnostics` include those in a schema that it needs. */
  readonly files: readonly (FileResult & Counts)[];
  /** In order of file, line and column, and each once. */
  readonly diagnostics: readonly Diagnostic[];
  /** True, however few diagnostics are shown. */
  readonly totals: Counts;
}

export interface ReportContext {
  readonly paint: Paint;
  /** Columns that a line of a code frame may take. */
  readonly width: number;
  /** The working directory as seen from the repository's root, where CI services look for files. */
  readonly folderInCheckout: string;
}

/** Report in, text out: a reporter reads no clock, environment or disk. */
export type Reporter = (report: Report, context: ReportContext) => string;
