import type { Range } from "../text/range.ts";
import type { JsonObject, Value } from "../value/value.ts";
import type { Finding } from "./finding.ts";

export const SYNTAXES = ["json", "jsonc", "json5", "jsonl", "yaml", "toml"] as const;
export type Syntax = (typeof SYNTAXES)[number];

export interface Parser {
  /** Never throws: whatever is wrong with the text is among the `problems`. */
  parse(text: string): Parsed;
}

export interface Parsed {
  readonly syntax: Syntax;
  readonly text: string;
  /** One, except for JSON Lines and YAML streams; none when nothing could be recovered. */
  readonly documents: readonly Document[];
  /** `syntax/…` findings in text order, one for each mistake. */
  readonly problems: readonly Finding[];
  /** Set when the text is past a limit; it is also among the `problems`, and the file is `failed`. */
  readonly refusal?: Finding;
  /** Of Markdown: what lies between the fences, which is empty without them. `text` then ends before the prose. */
  readonly frontMatter?: Range;
  /** With their `//`, `#` or block markers. May build the tree. */
  comments(): readonly Range[];
}

/** The range covers the document's part of the text; in a YAML stream that includes the comments above its content. */
export interface Document extends Range {
  readonly value: Value;
  /** Recovery from a syntax error had to guess, so the value may not be the one meant and is not validated. */
  readonly damaged: boolean;
  /** Built on first use, since most documents have nothing to report. Its `value` equals this one's. */
  tree(): Node;
}

export type Node = ObjectNode | ArrayNode | ScalarNode;

/** The range is the value as written, with its quotes or brackets but without a YAML anchor or tag. */
interface BaseNode extends Range {
  /** The YAML `*alias` that brought this node here; the node's own range is where the anchor's content is written. */
  readonly alias?: Range;
}

export interface ObjectNode extends BaseNode {
  readonly kind: "object";
  readonly value: JsonObject;
  /** `flow` has braces; `block` is indented YAML; `table` is a TOML root, `[header]` or dotted key. */
  readonly style: "flow" | "block" | "table";
  /** In text order. A repeated key appears each time, and the last one is in `value`. */
  readonly members: readonly Member[];
}

export interface Member {
  readonly key: string;
  /** With its quotes; of a dotted TOML key or header, this part alone, where it first appears. */
  readonly keyRange: Range;
  /** Where later TOML headers and dotted keys spell this key again. */
  readonly repeatedAt?: readonly Range[];
  readonly node: Node;
  /** The value of the YAML `<<` that merged this member in. */
  readonly mergedBy?: Range;
}

export interface ArrayNode extends BaseNode {
  readonly kind: "array";
  readonly value: Value[];
  /** `flow` has brackets; `block` has YAML dashes; `table` is a TOML `[[header]]` list. */
  readonly style: "flow" | "block" | "table";
  readonly items: readonly Node[];
}

/** Also a YAML node with a custom tag, whatever it holds. A value that is left out is `null` with an empty range. */
export interface ScalarNode extends BaseNode {
  readonly kind: "scalar";
  readonly value: Exclude<Value, JsonObject | Value[]>;
  /** `plain` has no quotes; `block` is a YAML `|` or `>`, or a TOML multi-line string. */
  readonly style: "plain" | "single" | "double" | "block";
}
