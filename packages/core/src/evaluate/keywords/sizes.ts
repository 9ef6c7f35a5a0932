import { isObject, type Value } from "@schemafit/syntax";
import { KEYWORD_TABLE, type KeywordName } from "../../model/keywords.ts";
import { expectNumber, fail, type Prepare } from "../keyword.ts";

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

export function size(name: KeywordName): Prepare {
  return (raw, schema) => {
    const limit = Number(String(expectNumber(raw, schema, name)));
    // A character is one or two code units, so most strings need no counting.
    if (KEYWORD_TABLE[name].limit === "lower") {
      return (value, _run, _seen, facts) =>
        (typeof value === "string" && value.length >= 2 * limit) || sizeOf(value) >= limit || fail(facts);
    }
    return (value, _run, _seen, facts) =>
      (typeof value === "string" && value.length <= limit) || sizeOf(value) <= limit || fail(facts);
  };
}
