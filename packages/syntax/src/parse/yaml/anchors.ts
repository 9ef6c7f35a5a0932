import type { Range } from "../../text/range.ts";
import type { Value } from "../../value/value.ts";
import { Refusal } from "../problems.ts";
import { Composer } from "./compose.ts";
import { Scanner } from "./scanner.ts";
import { readStream } from "./stream.ts";
import type { Written, WrittenDocument } from "./written.ts";

/** A YAML `&name` and its uses. The ranges of names leave out the `&` or `*`. */
export interface Anchor {
  readonly name: string;
  readonly nameRange: Range;
  readonly content: Range;
  readonly value: Value;
  readonly aliases: Range[];
  /** The document of the stream in which the name counts. */
  readonly scope: Range;
}

function anchorsIn({ root, start, end }: WrittenDocument): Anchor[] {
  const found: Anchor[] = [];
  const latest = new Map<string, Anchor>();
  function visit(node: Written): void {
    const named = node.properties?.anchor;
    if (named) {
      const anchor: Anchor = {
        name: named.name,
        nameRange: { start: named.start + 1, end: named.end },
        content: { start: node.start, end: node.end },
        value: node.value,
        aliases: [],
        scope: { start, end },
      };
      found.push(anchor);
      latest.set(anchor.name, anchor);
    }
    if (node.kind === "alias") latest.get(node.name)?.aliases.push({ start: node.start + 1, end: node.end });
    else if (node.kind === "list") node.items.forEach(visit);
    else if (node.kind === "mapping") for (const pair of node.pairs) [pair.key, pair.node].forEach(visit);
  }
  visit(root);
  return found;
}

/** The anchors of a YAML text, in order. The text may be broken; one that is past a limit has none. */
export function anchorsOf(text: string): Anchor[] {
  try {
    const composer = new Composer(text, []);
    return readStream(new Scanner(text, undefined)).flatMap((document) => {
      composer.document(document);
      return anchorsIn(document);
    });
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
