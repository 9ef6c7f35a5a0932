import type { Edit, Range } from "../text/range.ts";
import type { Path } from "../value/pointer.ts";

export type Severity = "error" | "warning" | "info";

/** A problem in one text, placed by offsets. Parsers, `explain` and rules make these; `check` reports them. */
export interface Finding {
  readonly rule: string;
  /** The default; the user's `rules` have the last word. */
  readonly severity: Severity;
  readonly range: Range;
  readonly message: string;
  readonly path?: Path;
  readonly schemaLocation?: string;
  /** What to do about it; also the title of the fix. */
  readonly help?: string;
  /** Safe means that the meaning and every comment stay as they are. */
  readonly fix?: { readonly safe: boolean; readonly edits: readonly Edit[] };
  readonly related?: readonly { readonly range: Range; readonly message: string }[];
}
