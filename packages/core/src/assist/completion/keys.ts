import { isObject, type JsonObject, locate, valueAt, writeKey } from "@schemafit/syntax";
import { certain, declaredKeys, expand, listedValues, possible, requiredKeys } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Facts, factsOf } from "../context/facts.ts";
import { type Applicable, applicableTo } from "../context/narrow.ts";
import type { Place } from "../context/probe.ts";
import { blankValue } from "../write/blank-value.ts";
import type { Template } from "../write/template.ts";
import { type Style, writeMember } from "../write/write-value.ts";
import { snippetsOf, writeSnippet } from "./snippets.ts";
import { RANK, type Suggestion } from "./suggestion.ts";

/** By `required`, and by the dependencies of the keys that are there. */
function neededKeys(nodes: readonly SchemaNode[], object: JsonObject): Set<string> {
  const dependent = (node: SchemaNode): string[] =>
    ["dependentRequired", "dependencies"]
      .flatMap((keyword) => Object.entries(node.members(keyword)))
      .flatMap(([trigger, keys]) => (Object.hasOwn(object, trigger) && Array.isArray(keys) ? keys.map(String) : []));
  return new Set(nodes.flatMap((node) => [...requiredKeys(node), ...dependent(node)]));
}

const childrenUnder = (nodes: readonly SchemaNode[], keyword: string): SchemaNode[] =>
  nodes.flatMap((node) => node.child(keyword) ?? []);

/** Keys that only `propertyNames` or a condition names. */
function mentionedKeys(nodes: readonly SchemaNode[]): string[] {
  const names = expand(childrenUnder(nodes, "propertyNames"), possible).flatMap((node) => listedValues(node) ?? []);
  const asked = declaredKeys(expand(childrenUnder(nodes, "if"), certain));
  return [...names.filter((name) => typeof name === "string"), ...asked];
}

/** A `not` that consists of `required` forbids the last of its keys. */
function excludedKeys(sure: readonly SchemaNode[], object: JsonObject): string[] {
  return childrenUnder(sure, "not").flatMap((node) => {
    const absent = requiredKeys(node).filter((key) => !Object.hasOwn(object, key));
    return absent.length === 1 && Object.keys(node.raw ?? {}).length === 1 ? absent : [];
  });
}

function fitsHeader({ types }: Facts, { slot: { header } }: Place): boolean {
  if (header === undefined || types.length === 0) return true;
  return (header !== "list" && types.includes("object")) || (header !== "table" && types.includes("array"));
}

/** Only a TOML header can name a key again: to go into its table, or to add to its list. */
function mayRepeat(key: string, { slot, document, path }: Place): boolean {
  if (slot.header !== "list") return false;
  const { node } = locate(document.tree(), [...path, key]);
  return node.kind === "array" && node.style === "table";
}

/** A key with a blank value, or with the one snippet that its schema has for it. */
function writeNewMember(key: string, at: Applicable, facts: Facts, style: Style): Template {
  const valueStyle: Style = style.layout === "flow" ? style : { ...style, layout: "below-key" };
  const [snippet, rival] = snippetsOf(at.likely);
  const value = (snippet && !rival && writeSnippet(snippet, valueStyle)) || blankValue(facts, valueStyle);
  return writeMember([writeKey(key, style.syntax)], value, style.syntax);
}

/** The keys that the object at the cursor may still take. May throw `Pending`. */
export function suggestKeys(at: Applicable, place: Place, style: Style): Suggestion[] {
  const object = valueAt(place.root, place.path);
  if (!isObject(object)) return [];
  const [required, requiredInABranch] = [neededKeys(at.sure, object), neededKeys(at.likely, object)];
  const excluded = excludedKeys(at.sure, object);
  const keys = new Set([...declaredKeys(at.likely), ...requiredInABranch, ...mentionedKeys(at.likely)]);

  return [...keys].flatMap((key): Suggestion[] => {
    if ((Object.hasOwn(object, key) && !mayRepeat(key, place)) || excluded.includes(key)) return [];
    const child = applicableTo(at, key);
    if (child.sure.some((node) => node.raw === false || node.annotation("doNotSuggest") === true)) return [];
    const facts = factsOf(child);
    if (!fitsHeader(facts, place)) return [];
    const name = [writeKey(key, style.syntax)];
    const isBare = place.slot.takes === "key";
    const template = isBare ? name : place.hasValue ? [...name, ":"] : writeNewMember(key, child, facts, style);
    const isDeprecated = facts.deprecation !== undefined;
    const need = required.has(key) ? RANK.required : requiredInABranch.has(key) ? RANK.requiredInABranch : RANK.other;
    const detail = [facts.types.join(" | "), required.has(key) ? "required" : ""].filter(Boolean).join(", ");
    return [
      { kind: "key", label: key, template, facts, detail, isDeprecated, rank: isDeprecated ? RANK.deprecated : need },
    ];
  });
}
