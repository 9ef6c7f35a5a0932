import type { Range, Syntax } from "@schemafit/syntax";

/** A guess at what may be typed at the cursor, and how. The range is the half-typed text that it replaces. */
export interface Slot extends Range {
  /** A `member` is a key with its value; a `key` has its value, or its header's brackets, already. */
  readonly takes: "member" | "key" | "value";
  /** `block` is indented YAML, and `below-key` its place after a colon, where a collection starts a new line. */
  readonly layout: "flow" | "block" | "below-key";
  /** The indentation of the entries beside this one. */
  readonly margin: string;
  /** Where the typed word starts, if the range begins with blanks. */
  readonly typedFrom?: number;
  readonly before?: string;
  readonly after?: string;
  /** Where the entry before this one lacks its comma. */
  readonly commaAt?: number;
  /** In a TOML header: what the key has to hold. */
  readonly header?: "table" | "list" | "parent";
}

export const keySeparator = (syntax: Syntax): string => (syntax === "toml" ? " = " : ": ");
