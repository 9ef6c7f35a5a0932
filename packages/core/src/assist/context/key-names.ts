import { expand, listedValues, possible } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { descriptionOf, hiddenAmong, type Prose, valueDescription } from "./facts.ts";

/** A pattern that is only a list of words, such as `^(get|put)$`. */
const WORDS = /^\^(?:\((?:\?:)?([\w|-]+)\)|([\w-]+))\$$/;

const wordsIn = (pattern: string): string[] => WORDS.exec(pattern)?.slice(1).join("").split("|").filter(Boolean) ?? [];

export const childrenUnder = (nodes: readonly SchemaNode[], keyword: string): SchemaNode[] =>
  nodes.flatMap((node) => node.child(keyword) ?? []);

/** The keys that `propertyNames` and `patternProperties` spell out, each with what `propertyNames` says of it. */
export function listedNames(nodes: readonly SchemaNode[]): Map<string, Prose | undefined> {
  const names = new Map<string, Prose | undefined>();
  const parts = expand(childrenUnder(nodes, "propertyNames"), possible);
  const hidden = hiddenAmong(parts);
  for (const node of parts.filter((each) => !hidden.has(each))) {
    const listed = listedValues(node) ?? [];
    const all = [...listed, node.annotation("default"), ...[node.annotation("examples")].flat()];
    for (const [index, name] of all.entries()) {
      if (typeof name !== "string" || names.get(name)) continue;
      names.set(name, valueDescription(node, name, index) ?? (listed.length === 1 ? descriptionOf(node) : undefined));
    }
  }
  const patterns = nodes.flatMap((node) => Object.keys(node.members("patternProperties")));
  for (const word of patterns.flatMap(wordsIn)) if (!names.has(word)) names.set(word, undefined);
  return names;
}
