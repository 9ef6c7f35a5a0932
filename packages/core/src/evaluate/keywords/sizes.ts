import { isObject, type Value } from "@schemafit/syntax";
import { defineKeyword, expectNumber, fail, type Keyword } from "../keyword.ts";

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  return count;
}

/** Characters, items or keys. */
export function sizeOf(value: Value): number {
  if (typeof value === "string") return countCodePoints(value);
  if (Array.isArray(value)) return value.length;
  return isObject(value) ? Object.keys(value).length : 0;
}

function size(name: string, appliesTo: "string" | "array" | "object"): Keyword {
  return defineKeyword({
    name,
    appliesTo,
    prepare(raw, schema) {
      const limit = Number(String(expectNumber(raw, schema, name)));
      // A character is one or two code units, so most strings need no counting.
      if (name.startsWith("min")) {
        return (value, _run, _seen, facts) =>
          (typeof value === "string" && value.length >= 2 * limit) || sizeOf(value) >= limit || fail(facts);
      }
      return (value, _run, _seen, facts) =>
        (typeof value === "string" && value.length <= limit) || sizeOf(value) <= limit || fail(facts);
    },
  });
}

export const sizeKeywords = [
  size("minLength", "string"),
  size("maxLength", "string"),
  size("minItems", "array"),
  size("maxItems", "array"),
  size("minProperties", "object"),
  size("maxProperties", "object"),
];
