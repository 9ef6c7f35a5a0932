import { type Document, ExactNumber, type JsonObject, type Node, setOwn, type Value } from "@schemafit/syntax";
import { keepTags } from "./merge.ts";
import { observe } from "./observe.ts";
import { childrenOf, emptyShape, levelsOf, makeOpen, type Shape } from "./shape.ts";

/** Places in the summary: each takes a few hundred bytes. */
const MAX_PLACES = 50_000;

/** Any number of samples, in bounded memory. */
export class Samples {
  readonly shape = emptyShape();
  /** Whether some values were too varied to summarise, and are left free. */
  isPruned = false;
  #valuesSinceCounted = 0;

  constructor(private readonly maxPlaces = MAX_PLACES) {}

  add(value: Value): void {
    this.#valuesSinceCounted += observe(this.shape, value);
    if (this.#valuesSinceCounted < this.maxPlaces) return;
    this.#valuesSinceCounted = 0;
    if (levelsOf(this.shape).flat().length > this.maxPlaces) this.#shrink();
  }

  /** Gives up on unions, and if that is not enough, on the deepest levels. */
  #shrink(): void {
    const pending = [this.shape];
    for (const shape of pending) {
      if (shape.objects) keepTags(shape.objects, []);
      for (const child of childrenOf(shape)) pending.push(child);
    }
    let places = 0;
    let above: Shape[] = [];
    for (const level of levelsOf(this.shape)) {
      places += level.length;
      if (places > this.maxPlaces) {
        for (const shape of above) if (childrenOf(shape).length > 0) makeOpen(shape);
        this.isPruned = true;
        return;
      }
      above = level;
    }
  }
}

const MAY_HOLD_WHOLE_FLOAT = /(?<![\w."'-])[+-]?\d+(?:\.0+|(?:\.\d+)?[eE][+-]?\d+)(?![\w."'])/;

/** The document's value, but with numbers written like `10.0` kept apart from integers: their author meant a fraction. */
export function sampleOf(document: Document, text: string): Value {
  const asWritten = (node: Node): Value => {
    if (node.kind === "array") return node.items.map(asWritten);
    if (node.kind === "object") {
      const object: JsonObject = {};
      for (const member of node.members) setOwn(object, member.key, asWritten(member.node));
      return object;
    }
    const isWholeFloat =
      Number.isSafeInteger(node.value) && MAY_HOLD_WHOLE_FLOAT.test(text.slice(node.start, node.end));
    return isWholeFloat ? new ExactNumber(`${node.value}.0`) : node.value;
  };
  return MAY_HOLD_WHOLE_FLOAT.test(text.slice(document.start, document.end))
    ? asWritten(document.tree())
    : document.value;
}
