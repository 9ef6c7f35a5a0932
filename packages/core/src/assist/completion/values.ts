import { canonicalKey, type Value } from "@schemafit/syntax";
import { expand, listedValues, possible } from "../../evaluate/applicable.ts";
import { shorten } from "../../explain/phrases.ts";
import { isAllowed } from "../context/allowed.ts";
import { factsOf, hiddenAmong, type ListedValue } from "../context/facts.ts";
import type { Applicable } from "../context/narrow.ts";
import { openCollection, requiredMembers } from "../write/blank-value.ts";
import { plainText, type Template } from "../write/template.ts";
import { canHold, type Style, writeValue } from "../write/write-value.ts";
import { type Snippet, snippetsOf, writeSnippet } from "./snippets.ts";
import { RANK, type Suggestion } from "./suggestion.ts";

export const labelOf = (template: Template): string =>
  shorten(
    plainText(template)
      .trim()
      .replace(/\s*[\r\n]\s*/g, " "),
    200,
  );

export function suggestValue({ value, description, deprecation }: ListedValue, style: Style): Suggestion {
  const template = writeValue(value, style);
  const label = labelOf(typeof value === "object" ? writeValue(value, { ...style, layout: "flow" }) : template);
  const isDeprecated = deprecation !== undefined;
  return {
    kind: "value",
    value,
    label,
    template,
    description,
    isDeprecated,
    rank: isDeprecated ? RANK.deprecated : RANK.other,
  };
}

/** The values that the schemas name, less those that are `taken`. May throw `Pending`. */
export function suggestValues(
  at: Applicable,
  style: Style,
  taken: readonly Value[],
  itemSnippets: readonly Snippet[],
): Suggestion[] {
  const { values, types } = factsOf(at);
  const hidden = hiddenAmong(at.likely.filter((node) => !at.sure.includes(node)));
  const shown = at.likely.filter((node) => !hidden.has(node));
  const annotated = (keyword: string): Value[] =>
    shown.map((node) => node.annotation(keyword)).filter((each) => each !== undefined);
  const defaults = annotated("default").filter((value) => isAllowed(at, value));
  const examples = annotated("examples").flatMap((list) => (Array.isArray(list) ? list : []));
  const literals: Value[] = [
    ...(types.includes("boolean") ? [true, false] : []),
    ...(types.includes("null") ? [null] : []),
  ];
  const contains = (at.parent?.likely ?? []).flatMap((node) => node.child("contains") ?? []);
  const wanted = expand(contains, possible).flatMap((node) => listedValues(node) ?? []);
  const unlisted = [...defaults, ...[...literals, ...wanted, ...examples].filter((value) => isAllowed(at, value))];

  const seen = new Set(taken.map(canonicalKey));
  const usual = new Set(defaults.map(canonicalKey));
  const named = [...values, ...unlisted.map((value) => ({ value }))].flatMap((each): Suggestion[] => {
    const key = canonicalKey(each.value);
    if (seen.has(key) || !canHold(each.value, style.syntax)) return [];
    seen.add(key);
    return [{ ...suggestValue(each, style), ...(usual.has(key) && { detail: "default", rank: RANK.usual }) }];
  });

  const snippets = [...snippetsOf(shown), ...itemSnippets].flatMap((snippet): Suggestion[] => {
    const template = writeSnippet(snippet, at, style);
    const { label, description } = snippet;
    return template
      ? [{ kind: "snippet", label: label ?? labelOf(template), template, description, rank: RANK.usual }]
      : [];
  });
  const empties = (["object", "array"] as const)
    .filter(
      (type) => style.layout === "flow" && types.includes(type) && !seen.has(canonicalKey(type === "array" ? [] : {})),
    )
    .map((type): Suggestion => {
      const template = openCollection(type, style);
      return { kind: "value", label: labelOf(template), template, rank: RANK.other, reopens: true };
    });
  const template = snippets.length === 0 && types.includes("object") ? requiredMembers(at, style) : undefined;
  const skeleton: Suggestion[] = template
    ? [{ kind: "snippet", label: labelOf(template), template, detail: "required keys", rank: RANK.usual }]
    : [];
  return [...named, ...snippets, ...skeleton, ...empties];
}
