// What the keywords of alternatives say about the members of objects.

import type { SchemaNode } from "@schemafit/core/schema";
import { stringify } from "@schemafit/syntax";
import { type Alternative, alternativesOf } from "./alternatives.ts";
import { valuesOf } from "./scalars.ts";

const isPresent = <T>(value: T | undefined): value is T => value !== undefined;

export const declaredKeys = ({ nodes, maybe }: Alternative): string[] =>
  [...nodes, ...maybe].flatMap((node) => Object.keys(node.members("properties")));

export const propertyNodes = (nodes: readonly SchemaNode[], key: string): SchemaNode[] =>
  nodes.map((node) => node.property(key)).filter(isPresent);

/** What may stand under the key; none if the alternative does not declare it. */
function underKey({ nodes, maybe }: Alternative, key: string): readonly Alternative[] {
  const certain = propertyNodes(nodes, key);
  const possible = propertyNodes(maybe, key).flatMap((node) => alternativesOf([node]));
  if (certain.length === 0) return possible;
  const further = possible.flatMap((each) => [...each.nodes, ...each.maybe]);
  return alternativesOf(certain).map((each) => ({ ...each, maybe: [...new Set([...each.maybe, ...further])] }));
}

/** Like `underKey`; for a key that is not declared, what the schemas for other keys allow, if there are any. */
export function underAnyKey(alternative: Alternative, key: string): readonly Alternative[] {
  const { nodes, maybe } = alternative;
  if (propertyNodes([...nodes, ...maybe], key).length > 0) return underKey(alternative, key);
  const schemas = nodes.flatMap((node) => {
    const matching = node.patternProperties().flatMap(([pattern, schema]) => (pattern.test(key) ? schema : []));
    return matching.length > 0 ? matching : (node.child("additionalProperties") ?? []);
  });
  // `true` says no more than silence, and would leave the field without a type.
  return schemas.length > 0 ? alternativesOf(schemas).filter((each) => each.nodes.length > 0) : [];
}

/** The schemas for the keys that are not declared, and whether keys that none of those covers are allowed. */
export function otherKeys({ nodes }: Alternative): { schemas: SchemaNode[]; isOpen: boolean } {
  const patterns = nodes.flatMap((node) => node.patternProperties().map(([, schema]) => schema));
  const others = nodes
    .map((node) => node.child("additionalProperties") ?? node.child("unevaluatedProperties"))
    .filter(isPresent);
  return { schemas: [...patterns, ...others].filter(({ raw }) => raw !== false), isOpen: others.length === 0 };
}

export interface Variant {
  readonly values: readonly string[];
  readonly alternatives: Alternative[];
}

function tagValues(alternative: Alternative, key: string): string[] | undefined {
  const lists = underKey(alternative, key).map(valuesOf);
  const values = lists.flat();
  return values.length > 0 && values.every((value) => typeof value === "string") ? values : undefined;
}

/** A key that every alternative pins to some strings, such that its value settles which of them apply. */
export function findTag(alternatives: readonly Alternative[]): { key: string; variants: Variant[] } | undefined {
  for (const key of new Set(alternatives.slice(0, 1).flatMap(declaredKeys))) {
    const variants = new Map<string, Variant>();
    const arePinned = alternatives.every((alternative) => {
      const values = [...new Set(tagValues(alternative, key))];
      const id = JSON.stringify(values.toSorted());
      variants.set(id, { values, alternatives: [...(variants.get(id)?.alternatives ?? []), alternative] });
      return values.length > 0;
    });
    const all = [...variants.values()].flatMap(({ values }) => values);
    if (arePinned && variants.size > 1 && new Set(all).size === all.length)
      return { key, variants: [...variants.values()] };
  }
  return undefined;
}

/** Whether a key has a few fixed values in every alternative, and not the same ones in all. */
export function hasLiteralTag(alternatives: readonly Alternative[]): boolean {
  return alternatives
    .slice(0, 1)
    .flatMap(declaredKeys)
    .some((key) => {
      const lists = alternatives.map((each) => underKey(each, key).flatMap((choice) => valuesOf(choice) ?? [[]]));
      const arePinned = lists.every((list) => list.length > 0 && !list.some(Array.isArray));
      return arePinned && new Set(lists.map((list) => stringify(list))).size > 1;
    });
}
