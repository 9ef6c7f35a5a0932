import type { Range } from "../../text/range.ts";
import type { Finding } from "../finding.ts";

export type Dialect = "json" | "jsonc" | "json5";
export type Opener = "{" | "[";
export type Closer = "}" | "]";

/** A mistake within one token. */
export interface Slip {
  readonly finding: Finding;
  /** What was meant is a guess, so the value is not to be trusted. */
  readonly guessed?: boolean;
}

export interface Token extends Range {
  /** A `word` is whatever has no quotes: a number, a literal, a bare key, or stray text. */
  readonly kind: Opener | Closer | "," | ":" | "string" | "word" | "end";
  /** Of a string, what it stands for; of a word, its text. */
  readonly content: string;
  /** Of the line that the token is on. */
  readonly indent: number;
  readonly startsLine: boolean;
  readonly slip: Slip | undefined;
}

/** How far recovery looks ahead on a line; the bound keeps a one-line file linear. */
export const LOOKAHEAD = 2000;
