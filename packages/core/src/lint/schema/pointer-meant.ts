import { nearestPointer } from "../../schema/missing-fragment.ts";
import type { Resource } from "../../schema/schema-document.ts";
import { oncePer, type SchemaOutline } from "./subschema.ts";

/** Each guess reads every definition's name, and a file with more broken references has a larger problem. */
const MOST_GUESSES = 100;

const guessesIn = oncePer((_: SchemaOutline) => new Map<string, string | undefined>());

/** The pointer that a dangling one most likely meant. */
export function pointerMeant(file: SchemaOutline, resource: Resource, fragment: string): string | undefined {
  const guesses = guessesIn(file);
  const key = `${resource.uri}#${fragment}`;
  if (!guesses.has(key) && guesses.size < MOST_GUESSES) guesses.set(key, nearestPointer(resource, fragment));
  return guesses.get(key);
}
