import { isNumeric, isObject, type Value } from "@schemafit/syntax";
import { requiredKeys } from "../../evaluate/applicable.ts";
import { NUMBER_LIMITS } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isAllowed } from "../context/allowed.ts";
import { type Facts, factsOf, typesOf } from "../context/facts.ts";
import { type Applicable, applicableTo } from "../context/narrow.ts";
import { numbered, plainText, stop, type Template } from "./template.ts";
import { canHold, itemEntry, memberEntry, type Style, writeCollection, writeValue } from "./write-value.ts";

/** Required keys are written this many levels down. */
const DEEPEST = 3;
const MOST_REQUIRED = 20;

/** An empty object or list, with the cursor inside. */
export function openCollection(type: "object" | "array", { layout, lineEnd, margin, step }: Style): Template {
  if (layout === "flow") return type === "object" ? ["{", stop(), "}"] : ["[", stop(), "]"];
  return [`${layout === "below-key" ? lineEnd + margin + step : ""}${type === "array" ? "- " : ""}`, stop()];
}

const requiredAt = ({ sure }: Applicable): string[] => [...new Set(sure.flatMap(requiredKeys))].slice(0, MOST_REQUIRED);

/** The plainest values of a type, the likeliest first. */
function zerosOf(type: string, { likely }: Applicable, { values }: Facts): Value[] {
  if (type === "boolean") return [false, true];
  if (type === "null") return [null];
  if (type !== "integer" && type !== "number") return [];
  const bounds = likely.flatMap((node) => NUMBER_LIMITS.map((keyword) => node.get(keyword)));
  const near = bounds.flatMap((bound) => (typeof bound === "number" ? [bound, bound + 1, bound - 1] : []));
  return [...values.map(({ value }) => value).filter(isNumeric), 0, 1, ...near];
}

function blankCollection(
  type: "object" | "array",
  at: Applicable,
  style: Style,
  outer: readonly SchemaNode[],
): Template {
  const holder = at.sure.find((node) => node.get("required"));
  const goesOn = outer.length < DEEPEST && !(holder && outer.includes(holder));
  if (type === "object" && holder && goesOn && requiredAt(at).length > 0) {
    const members = requiredAt(at).map((key) =>
      memberEntry(key, (inner) => blank(applicableTo(at, key), inner, [...outer, holder])),
    );
    return writeCollection("object", members, style);
  }
  // A YAML list starts with a dash, and so with an item.
  const item = type === "array" && style.layout !== "flow" && goesOn ? applicableTo(at, 0) : undefined;
  if (!item || typesOf(item).join() !== "object") return openCollection(type, style);
  return writeCollection("array", [itemEntry((inner) => blankCollection("object", item, inner, outer))], style);
}

function blank(at: Applicable, style: Style, outer: readonly SchemaNode[], facts = factsOf(at)): Template {
  const { values, types, default: usual } = facts;
  const fits = (value: Value): boolean => canHold(value, style.syntax) && isAllowed(at, value);
  const selected = (value: Value): Template => [stop(plainText(writeValue(value, style)))];
  const [only, rival] = values;
  const isClosed = !at.likely.some(
    (node) => node.get("type") && !at.sure.includes(node) && !node.get("const") && !node.get("enum"),
  );
  if (only && !rival && types.length <= 1 && isClosed && fits(only.value)) return writeValue(only.value, style);
  if (usual !== undefined && usual !== null && fits(usual)) {
    if (!Array.isArray(usual) && !isObject(usual)) return selected(usual);
    if (Object.keys(usual).length > 0) return writeValue(usual, style);
  }
  const [type = "string", second] = types.length > 1 ? types.filter((each) => each !== "null") : types;
  if ((type === "object" || type === "array") && (!second || style.layout === "flow"))
    return blankCollection(type, at, style, outer);
  if (style.layout !== "flow") return [stop()];
  // `true` is likelier meant than a string that spells it.
  const isFlag =
    types.includes("boolean") &&
    values.length > 0 &&
    values.every(({ value }) => /^(?:true|false)$/.test(String(value)));
  const zeros = zerosOf(isFlag ? "boolean" : type, at, facts).filter((value) => canHold(value, style.syntax));
  const zero = zeros.find(fits) ?? zeros[0];
  return zero === undefined ? ['"', stop(), '"'] : selected(zero);
}

/** An object with its required keys, if that is more than completing one key would give. May throw `Pending`. */
export function requiredMembers(at: Applicable, style: Style): Template | undefined {
  const least = style.layout === "flow" ? 1 : 2;
  return requiredAt(at).length < least ? undefined : numbered(blankCollection("object", at, style, []));
}

/**
 * What to put after a new key: its only value, its default, its required keys, or an empty value of its type.
 * May throw `Pending`.
 */
export const blankValue = (at: Applicable, style: Style, facts?: Facts): Template =>
  numbered(blank(at, style, [], facts));
