import {
  canonicalKey,
  isObject,
  type JsonObject,
  own,
  type Path,
  type Value,
  valueAt,
  writeKey,
} from "@schemafit/syntax";
import type { Place } from "../context/probe.ts";
import { stop } from "../write/template.ts";
import { type Style, writeMember } from "../write/write-value.ts";
import { RANK, type Suggestion } from "./suggestion.ts";
import { suggestValue } from "./values.ts";

const MOST_SIBLINGS = 1000;
const MOST_SUGGESTIONS = 100;

/** The other objects in the list or the map that holds the object at `path`. */
function siblingsOf(root: Value, path: Path): JsonObject[] {
  const [holder, object] = [valueAt(root, path.slice(0, -1)), valueAt(root, path)];
  if (path.length === 0 || !(Array.isArray(holder) || isObject(holder))) return [];
  const held: Value[] = Object.values(holder).slice(0, MOST_SIBLINGS);
  return held.filter(isObject).filter((each) => each !== object);
}

/** For a document without a schema: the keys of the objects beside this one, or their values for the same key. */
export function suggestFromSiblings({ root, path, slot, hasValue }: Place, style: Style): Suggestion[] {
  if (slot.takes === "value") {
    const key = path.at(-1);
    if (typeof key !== "string") return [];
    const values = siblingsOf(root, path.slice(0, -1)).map((each) => own(each, key) ?? null);
    const scalars = values.filter((value) => typeof value !== "object");
    const distinct = [...new Map(scalars.map((value) => [canonicalKey(value), value])).values()];
    return distinct.slice(0, MOST_SUGGESTIONS).map((value) => suggestValue({ value }, style));
  }
  // The tables of a TOML file, like the top keys of any file, are about different things.
  if (slot.header || (path.length === 1 && !Array.isArray(root))) return [];
  const keys = [...new Set(siblingsOf(root, path).flatMap(Object.keys))];
  const lacking = keys.filter((key) => valueAt(root, [...path, key]) === undefined);
  return lacking.slice(0, MOST_SUGGESTIONS).map((key) => {
    const name = [writeKey(key, style.syntax)];
    const member = writeMember(name, style.layout === "flow" ? ['"', stop(), '"'] : [stop()], style.syntax);
    const template = slot.takes === "key" ? name : hasValue ? [...name, ":"] : member;
    return { kind: "key", label: key, template, rank: RANK.other };
  });
}
