import { quote } from "@schemafit/core/explain";
import type { SchemaNode } from "@schemafit/core/schema";
import type { DeclaredKeys, Step, ValueSchemas } from "../logic/declared.ts";
import { type Literal, NOTHING } from "../logic/terms.ts";
import { type Both, type Difference, otherSide, type Side } from "./pair.ts";

/** A key that one schema declares and the other, though it lists keys there, does not. */
export interface DroppedKey extends Difference {
  readonly path: string;
  /** The whole documents that use it. */
  goal(): Literal;
}

interface PlacePair {
  readonly places: Both<ValueSchemas>;
  readonly path: string;
  readonly ways: { readonly from: PlacePair; readonly step: Step }[];
}

function pairsOf(declared: DeclaredKeys, roots: Both<SchemaNode>): PlacePair[] {
  const pairs = new Map<string, PlacePair>();
  const meaningOf = (nodes: readonly SchemaNode[]): string =>
    nodes.map((node) => (declared.semantics.isRead(node) ? declared.semantics.literalOf(node) : "unread")).join();

  function pairFor(nodes: Both<readonly SchemaNode[]>, path: string): PlacePair | undefined {
    if (meaningOf(nodes.old) === meaningOf(nodes.new)) return undefined;
    const [old, current] = [declared.placeOf(nodes.old), declared.placeOf(nodes.new)];
    if (!old || !current) return undefined;
    const key = `${old.id} ${current.id}`;
    const pair = pairs.get(key) ?? { places: { old, new: current }, path, ways: [] };
    pairs.set(key, pair);
    return pair;
  }

  pairFor({ old: [roots.old], new: [roots.new] }, "");
  for (const from of pairs.values()) {
    const { old, new: current } = from.places;
    for (const step of declared.stepsFrom([old, current]))
      pairFor({ old: step.schemasIn(old), new: step.schemasIn(current) }, from.path + step.text)?.ways.push({
        from,
        step,
      });
  }
  return [...pairs.values()];
}

/** @param judge the side that may have dropped keys */
export function droppedKeys(declared: DeclaredKeys, roots: Both<SchemaNode>, judge: Side): DroppedKey[] {
  const { terms } = declared.semantics;
  const side = otherSide(judge);
  const pairs = pairsOf(declared, roots);

  /** A document that has such a value at the pair's place, by any way; recursive where the schemas are. */
  function reaching(target: PlacePair, value: Literal): Literal {
    const goals = new Map([[target, { literal: terms.reserve(), ways: [value] }]]);
    for (const [pair, { literal }] of goals) {
      for (const { from, step } of pair.ways) {
        const way = step.at(literal);
        if (!goals.get(from)?.ways.push(way)) goals.set(from, { literal: terms.reserve(), ways: [way] });
      }
    }
    for (const { literal, ways } of goals.values()) terms.at(literal).parts = [terms.any(ways)];
    return (pairs[0] && goals.get(pairs[0])?.literal) ?? NOTHING;
  }

  return pairs.flatMap((pair) => {
    const [own, other] = [pair.places[side], pair.places[judge]];
    return [...own.named].flatMap(([key, isNamed]): DroppedKey[] => {
      const value = terms.all([isNamed, other.isRecord, declared.strayKey(other, key)]);
      const node = own.nodes.find((each) => (each.property(key)?.raw ?? false) !== false);
      if (!node || value === NOTHING || other.named.get(key) === isNamed) return [];
      const message = `property ${quote(key)} was ${side === "old" ? "removed" : "added"}`;
      return [{ side, node, steps: ["properties", key], message, path: pair.path, goal: () => reaching(pair, value) }];
    });
  });
}
