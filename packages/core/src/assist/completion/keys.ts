import { isObject, type JsonObject, locate, memberOf, valueAt, writeKey } from "@schemafit/syntax";
import { certain, declaredKeys, expand, requiredKeys } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { dependentKeys, mayAddKeys } from "../context/allowed.ts";
import { type Facts, factsOf, hiddenAmong, isHidden } from "../context/facts.ts";
import { childrenUnder, listedNames } from "../context/key-names.ts";
import { type Applicable, applicableTo } from "../context/narrow.ts";
import type { Place } from "../context/probe.ts";
import { keyTest } from "../context/trial.ts";
import { blankValue } from "../write/blank-value.ts";
import { parseTemplate, plainText, stop, type Template } from "../write/template.ts";
import { type Style, writeMember } from "../write/write-value.ts";
import { type Snippet, snippetsOf, writeSnippet, writeSnippetMembers } from "./snippets.ts";
import { RANK, type Suggestion } from "./suggestion.ts";
import { secondBracket, type TableUse, tableUses } from "./toml-tables.ts";
import { labelOf } from "./values.ts";

/** By `required`, and by the dependencies of the keys that are there. */
const neededKeys = (nodes: readonly SchemaNode[], object: JsonObject): Set<string> =>
  new Set(
    nodes.flatMap((node) => [...requiredKeys(node), ...dependentKeys(node, (key) => Object.hasOwn(object, key))]),
  );

/** The keys of the object itself. Those that a YAML merge brings may be written again, to override them. */
export function isWritten(key: string, { parsed, document, root, path }: Place): boolean {
  if (valueAt(root, [...path, key]) === undefined) return false;
  if (parsed.syntax !== "yaml" || !parsed.text.includes("<<")) return true;
  const { node } = locate(document.tree(), path);
  return node.kind !== "object" || !memberOf(node, key)?.mergedBy;
}

/** A key with a blank value, or with the one snippet that its schema has for it. */
function newMember(key: string, at: Applicable, facts: Facts, style: Style): Pick<Suggestion, "template" | "reopens"> {
  const valueStyle: Style = style.layout === "flow" ? style : { ...style, layout: "below-key" };
  const [snippet, rival] = snippetsOf(at.likely);
  const given = snippet && !rival ? writeSnippet(snippet, at, valueStyle) : undefined;
  const value = given ?? blankValue(at, valueStyle, facts);
  const [first, second] = value.filter((part) => typeof part !== "string");
  const hasChoices = (place: Applicable, { values, types } = factsOf(place)): boolean =>
    values.length > 0 ||
    types.includes("boolean") ||
    place.likely.some((node) => node.get("properties") ?? node.annotation("examples"));
  const reopens =
    !given &&
    first?.text === "" &&
    !second &&
    (rival !== undefined ||
      hasChoices(at, facts) ||
      (facts.types.includes("array") && hasChoices(applicableTo(at, 0))));
  return { template: writeMember([writeKey(key, style.syntax)], value, style.syntax), reopens };
}

function tableName(use: Exclude<TableUse, "last">, key: string, name: Template, place: Place): Partial<Suggestion> {
  if (use === "parent") return { template: [...name, ".", stop()], reopens: true };
  return { label: `[[${key}]]`, word: key, template: [...name, "]"], edits: [secondBracket(place)] };
}

/** The keys that the object at the cursor may still take. May throw `Pending`. */
export function suggestKeys(at: Applicable, place: Place, style: Style): Suggestion[] {
  const object = valueAt(place.root, place.path);
  if (!isObject(object)) return [];
  const hidden = hiddenAmong(at.likely.filter((node) => !at.sure.includes(node)));
  const shown = at.likely.filter((node) => !hidden.has(node));
  const [required, requiredInABranch] = [neededKeys(at.sure, object), neededKeys(shown, object)];
  const names = listedNames(shown);
  const takes = keyTest(at, object);
  const asked = declaredKeys(expand(childrenUnder(shown, "if"), certain));
  const keys = new Set([...declaredKeys(shown), ...requiredInABranch, ...names.keys(), ...asked]);

  return [...keys].flatMap((key): Suggestion[] => {
    const isToml = style.syntax === "toml";
    if (!isToml && isWritten(key, place)) return [];
    const isNew = !Object.hasOwn(object, key);
    if (isNew && !takes(key)) return [];
    const child = applicableTo(at, key);
    if (child.sure.some(isHidden)) return [];
    const uses: TableUse[] = isToml ? tableUses(key, child, place) : ["last"];
    if (uses.length === 0) return [];
    const own = factsOf(child);
    const facts = { ...own, description: own.description ?? names.get(key) };
    const name = [writeKey(key, style.syntax)];
    const isDeprecated = facts.deprecation !== undefined;
    const need = !isNew
      ? RANK.other
      : required.has(key)
        ? RANK.required
        : requiredInABranch.has(key)
          ? RANK.requiredInABranch
          : RANK.other;
    const detail = [facts.types.join(" | "), required.has(key) ? "required" : ""].filter(Boolean).join(", ");
    const rank = isDeprecated ? RANK.deprecated : need;
    const bare: Suggestion = { kind: "key", label: key, template: name, facts, detail, isDeprecated, rank };
    return uses.map((use) => {
      if (use !== "last") return { ...bare, ...tableName(use, key, name, place) };
      if (place.slot.takes === "key") return bare;
      return { ...bare, ...(place.hasValue ? { template: [...name, ":"] } : newMember(key, child, facts, style)) };
    });
  });
}

/** Of each snippet for the whole object, the members that it still lacks. May throw `Pending`. */
export function suggestMembers(
  at: Applicable,
  place: Place,
  style: Style,
  itemSnippets: readonly Snippet[],
): Suggestion[] {
  const object = valueAt(place.root, place.path);
  if (!isObject(object) || place.hasValue) return [];
  const isEmpty = Object.keys(object).length === 0;
  // An empty YAML place is offered the snippet as a value, and a line of TOML holds only one key.
  if (style.syntax === "yaml" ? isEmpty && style.layout !== "flow" : style.syntax === "toml") return [];
  return [...snippetsOf(at.likely), ...itemSnippets].flatMap(({ label, description, body }): Suggestion[] => {
    const nameOf = (key: string): string => plainText(parseTemplate(key));
    const lacking = Object.entries(isObject(body) ? body : {}).filter(([key]) => !Object.hasOwn(object, nameOf(key)));
    if (
      lacking.length === 0 ||
      !mayAddKeys(
        at,
        object,
        lacking.map(([key]) => nameOf(key)),
      )
    )
      return [];
    const template = writeSnippetMembers(Object.fromEntries(lacking), at, style);
    return template
      ? [{ kind: "snippet", label: label ?? labelOf(template), template, description, rank: RANK.other }]
      : [];
  });
}
