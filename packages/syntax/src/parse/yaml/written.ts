import type { Range } from "../../text/range.ts";
import { stringify } from "../../value/stringify.ts";
import type { Value } from "../../value/value.ts";
import type { ScalarNode } from "../document.ts";

/** YAML as it is written, before aliases, merges and tags are resolved. The formatter prints from this. */
export type Written = Scalar | Alias | List | Mapping;

export interface Named extends Range {
  readonly name: string;
}

/** The `&anchor` and `!tag` before a node. A tag's name has its handle expanded. */
export interface Properties extends Range {
  readonly anchor: Named | undefined;
  readonly tag: Named | undefined;
}

interface Base {
  readonly start: number;
  end: number;
  properties: Properties | undefined;
  /** Filled in by `Composer`. */
  value: Value;
}

export interface Scalar extends Base {
  readonly kind: "scalar";
  readonly style: ScalarNode["style"];
  /** Unescaped and folded. */
  text: string;
  /** Of a block: the indentation of its lines. */
  indent?: number;
}

export interface Alias extends Base {
  readonly kind: "alias";
  readonly name: string;
  target: Written | undefined;
}

interface Collection extends Base {
  readonly flow: boolean;
  /** Stands for the entries, when they were dropped to save memory. */
  readonly folded: (Extent & { unfold(): Written }) | undefined;
}

/** How many values a node holds with its aliases expanded, and how many levels. */
export interface Extent {
  readonly size: number;
  readonly height: number;
}

export interface List extends Collection {
  readonly kind: "list";
  readonly items: Written[];
  /** Where each item's dash is; empty between brackets. */
  readonly dashes: number[];
}

export interface Mapping extends Collection {
  readonly kind: "mapping";
  readonly pairs: Pair[];
}

export interface Pair {
  /** Before the key's properties or `?`. */
  readonly start: number;
  readonly key: Written;
  readonly node: Written;
}

export interface WrittenDocument extends Range {
  /** The directives, `---` and `...` that belong to it, in text order. */
  readonly markers: readonly Range[];
  readonly root: Written;
  readonly damaged: boolean;
}

export function scalar(style: Scalar["style"], start: number, end: number, text: string): Scalar {
  return { kind: "scalar", start, end, properties: undefined, value: null, style, text };
}

export const leftOut = (at: number): Scalar => scalar("plain", at, at, "");

export function list(flow: boolean, start: number): List {
  return {
    kind: "list",
    start,
    end: start,
    properties: undefined,
    value: null,
    flow,
    folded: undefined,
    items: [],
    dashes: [],
  };
}

export function mapping(flow: boolean, start: number): Mapping {
  return { kind: "mapping", start, end: start, properties: undefined, value: null, flow, folded: undefined, pairs: [] };
}

export const isPlain = (node: Written): node is Scalar & { style: "plain" } =>
  node.kind === "scalar" && node.style === "plain";

/** Nothing at all is written, not even an anchor or a tag. */
export const isBlank = (node: Written): boolean => node.start === node.end && !node.properties;

export const outerStart = (node: Written): number => node.properties?.start ?? node.start;

export function isMergeKey(key: Written): boolean {
  if (key.kind !== "scalar" || key.text !== "<<") return false;
  return key.properties?.tag ? key.properties.tag.name === "tag:yaml.org,2002:merge" : key.style === "plain";
}

/** A key is the text that its author wrote: `3.10` stays "3.10", and a list or mapping gives its outline. */
export function keyText(key: Written): string {
  const node = key.kind === "alias" ? (key.target ?? key) : key;
  // Without quotes, since escaping them would double the length with each key inside a key.
  return node.kind === "scalar" ? node.text : stringify(node.value).replace(/["\\]/g, "");
}
