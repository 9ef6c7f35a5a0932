import type { Node, Parsed, Range } from "@schemafit/syntax";
import { addressIn, schemaDeclarations } from "../../check/choose/declared-schema.ts";
import { splitFragment } from "../../schema/uri.ts";

export interface Link {
  readonly range: Range;
  /** Absolute, without a fragment. */
  readonly uri: string;
}

type Visit = (reference: string, range: Range) => void;

function forEachReference(node: Node, visit: Visit): void {
  if (node.kind === "scalar" || node.alias) return;
  if (node.kind === "array") for (const item of node.items) forEachReference(item, visit);
  else {
    for (const { key, node: child, mergedBy } of node.members) {
      if (mergedBy) continue;
      if (key === "$ref" && typeof child.value === "string") visit(child.value, child);
      else forEachReference(child, visit);
    }
  }
}

/** The schemas that a text names, and the other files that its `$ref`s name. */
export function linksOf(parsed: Parsed, base: string): Link[] {
  const links = new Map<number, Link>();
  const add: Visit = (reference, { start, end }) => {
    const [address] = splitFragment(reference);
    const uri = address && addressIn(address, base);
    // Editors run `command:` links and hand other schemes to the system.
    if (!uri || !/^(?:https?|file):/.test(uri)) return;
    const at = parsed.text.slice(start, end).lastIndexOf(reference);
    links.set(start, {
      uri,
      range: at < 0 ? { start, end } : { start: start + at, end: start + at + reference.length },
    });
  };
  const declarationOf = schemaDeclarations(parsed);
  const hasReferences = parsed.text.includes("$ref");
  for (const document of parsed.documents) {
    const word = declarationOf(document);
    if (word) add(word.reference, word.range());
    if (hasReferences) forEachReference(document.tree(), add);
  }
  return [...links.values()];
}
