import { isObject, type JsonObject, type Value } from "../../value/value.ts";
import type { Member, Node, ScalarNode } from "../document.ts";
import { endOfString, endOfValue } from "./skip.ts";

/**
 * The tree of a text that `parseJsonFast` accepted, whose containers find their children when first asked.
 * Placing a few errors in a huge document then costs a few quick scans, and not gigabytes of nodes.
 */
export function lazyTree(text: string, value: Value): Node {
  return nodeAt(text, nextToken(text, 0), value, text.trimEnd().length);
}

/** The same for one valid value within a text. */
export function nodeAt(text: string, start: number, value: Value, end = endOfValue(text, start)): Node {
  if (Array.isArray(value)) return new LazyArray(text, start, end, value);
  if (isObject(value)) return new LazyObject(text, start, end, value);
  const style = typeof value === "string" ? "double" : "plain";
  return { kind: "scalar", start, end, value: value as ScalarNode["value"], style };
}

/** Steps over white space, commas and colons. */
function nextToken(text: string, from: number): number {
  let offset = from;
  while (text.charCodeAt(offset) <= 0x20 || text[offset] === "," || text[offset] === ":") offset++;
  return offset;
}

class LazyArray {
  readonly kind = "array";
  readonly style = "flow";
  #items?: Node[];

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
    readonly value: Value[],
  ) {}

  get items(): readonly Node[] {
    let offset = this.start + 1;
    this.#items ??= this.value.map((item) => {
      const node = nodeAt(this.text, nextToken(this.text, offset), item);
      offset = node.end;
      return node;
    });
    return this.#items;
  }
}

class LazyObject {
  readonly kind = "object";
  readonly style = "flow";
  #members?: Member[];

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
    readonly value: JsonObject,
  ) {}

  get members(): readonly Member[] {
    if (this.#members) return this.#members;
    const { text } = this;
    this.#members = [];
    for (let start = nextToken(text, this.start + 1); start < this.end - 1; ) {
      const end = endOfString(text, start);
      const key: string = JSON.parse(text.slice(start, end));
      const node = nodeAt(text, nextToken(text, end), this.value[key] ?? null);
      this.#members.push({ key, keyRange: { start, end }, node });
      start = nextToken(text, node.end);
    }
    return this.#members;
  }
}
