import type { JobError, Range } from "@schemafit/syntax";
import type { UncheckedReason } from "./diagnostic.ts";
import type { Trust } from "./host.ts";
import type { RecognisedKind } from "./kind.ts";

/** Which schema a document gets, and why; without a `uri`, why it gets none. */
export interface SchemaChoice {
  readonly uri?: string;
  readonly trust: Trust;
  readonly by: "assignment" | "document" | "kind" | "catalog" | "name" | "template" | "nothing";
  readonly reason: string;
  /** Set whoever chose the schema, since the kind also says how the document is read. */
  readonly kind?: RecognisedKind;
  readonly unchecked?: UncheckedReason;
  /** Why no choice could be made, such as a catalog that cannot be read. */
  readonly failure?: JobError;
  /** Where the file itself names the schema. */
  range?(): Range;
}
