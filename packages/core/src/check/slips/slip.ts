import type { Edit, Path, Range } from "@schemafit/syntax";
import { quote, subjectOf } from "../../explain/phrases.ts";

/** A small edit of the source that may be what the author meant to write. */
export interface Slip {
  readonly edits: readonly Edit[];
  /** Lower is likelier; one line at the wrong depth costs about 1. */
  readonly cost: number;
  /** Where the slip is reported. */
  readonly range: Range;
  /** For a text that does not parse. In one that does, the slip takes the rule of the error that it explains. */
  readonly rule: string;
  /** Losing an error is not enough, as any open object would swallow a stray key: the schema must know more keys. */
  readonly needsKnownKey?: boolean;
  /** One error has plainer causes than this; only a pair of them points to it. */
  readonly needsTwoErrors?: boolean;
  /** The edits prove the slip, but would drop a comment, so they are not offered. */
  readonly isLossy?: boolean;
  /** @param path of the entry at `range`, once the edits are made */
  words(path: Path): { readonly message: string; readonly help: string };
}

/** Where the members of the object, or the items of the list, at `path` are: `under "strategy"`, `in steps[2]`. */
export function placeName(path: Path): string {
  const step = path.at(-1);
  if (step === undefined) return "at the top level";
  return typeof step === "string" ? `under ${quote(step)}` : `in ${subjectOf(path)}`;
}
