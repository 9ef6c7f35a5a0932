import { isObject, type JsonObject, wordsOf } from "@schemafit/syntax";
import type { Evaluation } from "../evaluate/evaluation.ts";
import type { KeyIndex } from "./key-index.ts";

/** An object of the document, with the subschemas in force for it. */
export interface Owner {
  readonly object: JsonObject;
  readonly shape: KeyIndex;
  /** The declared members that could hold a key, once they have been looked for. */
  holders?: readonly Owner[];
}

function holdersIn({ object, shape }: Owner, run: Evaluation): Owner[] {
  return Object.keys(object).flatMap((name) => {
    // A key that slips out can leave its parent with nothing under it.
    const inner = object[name] ?? {};
    return isObject(inner) && shape.declared.has(name)
      ? { object: inner, shape: shape.key(name).shape.narrowed(inner, run) }
      : [];
  });
}

/**
 * Whether a key that its owner allows, but in no branch declares, is declared one level away: by the object around
 * the owner, or by one of the owner's members. It has to be absent there, and its value has to fit. May throw `Pending`.
 */
export function isDeclaredNearby(key: string, owner: Owner, outer: Owner | undefined, run: Evaluation): boolean {
  const { object, shape } = owner;
  const takes = (target: Owner): boolean =>
    target.shape.declared.has(key) &&
    !Object.hasOwn(target.object, key) &&
    target.shape.key(key).shape.entry.every((node) => run.accepts(node, object[key] ?? null));
  // `parser` belongs in `parserOptions`; and an object is not written to be left empty.
  const isNamedAfterKey = (name: string): boolean => outer?.object[name] === object && wordsOf(name).includes(key);
  if (outer && takes(outer))
    return Object.keys(object).length > 1 && !Object.keys(outer.object).some(isNamedAfterKey) && !shape.mayDeclare(key);
  owner.holders ??= holdersIn(owner, run);
  return owner.holders.some(takes) && !shape.mayDeclare(key);
}
