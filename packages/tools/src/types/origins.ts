// Copies of one schema, which generators such as TypeBox write out in full under one `$id`, are to give one type.

import { traitsOf } from "@schemafit/core";
import type { SchemaNode } from "@schemafit/core/schema";
import { equal, isObject, type Value } from "@schemafit/syntax";
import type { Alternative } from "./alternatives.ts";

type Resource = SchemaNode["site"]["resource"];

/** Each use may describe the copy in its own words. */
const withoutAnnotations = (raw: Value): Value =>
  isObject(raw) ? Object.fromEntries(Object.entries(raw).filter(([key]) => traitsOf(key)?.role !== "annotation")) : raw;

function numberer<T>(): (thing: T) => number {
  const numbers = new Map<T, number>();
  return (thing) => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
}

/** Gives a function that gives the same text for the same alternatives, and for their copies. */
export function originFinder(): (alternatives: readonly Alternative[]) => string {
  const byAddress = new Map<string, Resource[]>();
  const originals = new Map<Resource, Resource>();
  const numberOf = numberer<unknown>();

  function originalOf(resource: Resource): Resource {
    let original = originals.get(resource);
    if (original) return original;
    const namesakes = byAddress.get(resource.uri) ?? [];
    original = namesakes.find(({ raw }) => equal(withoutAnnotations(raw), withoutAnnotations(resource.raw)));
    if (!original) byAddress.set(resource.uri, [...namesakes, resource]);
    originals.set(resource, original ?? resource);
    return original ?? resource;
  }

  function ofNode({ site: { resource, pointer, isInherited }, scope }: SchemaNode): number {
    const within = pointer.slice(resource.pointer.length);
    return numberOf(`${numberOf(scope)} ${numberOf(originalOf(resource))} ${isInherited ?? false} ${within}`);
  }

  const ofNodes = (nodes: readonly SchemaNode[]): string => [...new Set(nodes.map(ofNode))].sort().join();
  return (alternatives) =>
    [...new Set(alternatives.map(({ nodes, maybe }) => `${ofNodes(nodes)}?${ofNodes(maybe)}`))].sort().join("|");
}
