import { literal, quote, shorten, shortListOf } from "@schemafit/core/explain";
import { isExclusive, type SchemaNode } from "@schemafit/core/schema";
import { type Value, valueAt } from "@schemafit/syntax";
import type { Facet } from "../logic/facet.ts";
import { tagsOf } from "./branches.ts";
import type { Both, Side } from "./pair.ts";
import type { Views } from "./view.ts";

const VERBS: Both<string> = { old: "removed", new: "added" };
const VALUES_NAMED = 5;

function keywordOf({ node, steps: [keyword = ""], role }: Facet): string {
  const isFlagged = role === keyword && /^m..imum$/.test(role) && isExclusive(node, role);
  return isFlagged ? `exclusive ${role}` : String(keyword);
}

function heldBy({ node, steps }: Facet): string {
  const held = valueAt(node.raw, steps) ?? null;
  return steps[0] === "type" ? [held].flat().join(" or ") : literal(held);
}

function nameOf(facet: Facet): string {
  const [keyword, step] = facet.steps;
  if (keyword === undefined) return "the schema";
  if (keyword === "properties") return `property ${quote(String(step))}`;
  if (keyword === "patternProperties") return `the key pattern ${quote(String(step))}`;
  if (typeof step === "number") return `item ${step} of the tuple`;
  if (step !== undefined) return `the schema for objects with ${quote(step)}`;
  if (keyword === "then" || keyword === "else")
    return `the "${keyword}" of the condition ${literal(facet.node.get("if") ?? true)}`;
  return keywordOf(facet);
}

/** For a facet that only `side` has. */
export function addedOrRemoved(facet: Facet, side: Side): string {
  const now = side === "new" ? "now" : "no longer";
  const [key, trigger] = facet.keys ?? [];
  if (key !== undefined)
    return `${quote(key)} is ${now} required${trigger === undefined ? "" : ` beside ${quote(trigger)}`}`;
  if (facet.role === "false") return side === "new" ? "no value is allowed any more" : "values are now allowed";
  const showsValue = !facet.branches && (!facet.inner || typeof facet.inner.node.raw === "boolean");
  return `${nameOf(facet)}${showsValue ? `: ${heldBy(facet)}` : ""} was ${VERBS[side]}`;
}

export function changed(facets: Both<Facet>): string {
  const [before, after] = [heldBy(facets.old), heldBy(facets.new)];
  const [former, name] = [nameOf(facets.old), nameOf(facets.new)];
  if (former !== name) return `${former}: ${before} became ${name}: ${after}`;
  return before === after ? `${name} changed` : `${name} changed from ${before} to ${after}`;
}

export function valuesChanged(values: readonly Value[], side: Side): string {
  const list = shortListOf(values.map(literal), "and", VALUES_NAMED);
  return `${values.length === 1 ? `the value ${list} was` : `the values ${list} were`} ${VERBS[side]}`;
}

export function branchChanged(branch: SchemaNode, side: Side, views: Views): string {
  const tags = tagsOf(views.facetsOf(branch), views);
  const reference = branch.get("$ref");
  const name = tags ? `with ${shorten(tags)}` : literal(typeof reference === "string" ? reference : branch.raw);
  return `the alternative ${name} was ${VERBS[side]}`;
}
