import { isObject, likelyMeant, own, parsePointer, toPointer } from "@schemafit/syntax";
import type { Resource } from "./schema-document.ts";

const OTHER_NAME: Readonly<Record<string, string>> = { $defs: "definitions", definitions: "$defs" };

/** Each guess compares every name, so thousands of dangling references would take quadratic time. */
const MOST_GUESSES = 200;
const guessesMade = new WeakMap<Resource, number>();

/** The pointer that a dangling one most likely meant. */
export function nearestPointer(resource: Resource, fragment: string): string | undefined {
  const meant: string[] = [];
  let value = resource.raw;
  for (const step of parsePointer(fragment.startsWith("/") ? fragment : `/${fragment}`)) {
    const keys = isObject(value) ? Object.keys(value) : [];
    const isThere = own(value, step) !== undefined;
    const key = isThere ? step : (keys.find((each) => OTHER_NAME[each] === step) ?? likelyMeant(step, keys)[0]);
    const next = key === undefined ? undefined : own(value, key);
    if (key === undefined || next === undefined) return undefined;
    meant.push(key);
    value = next;
  }
  return toPointer(meant);
}

/** Says that a resource has nothing at `fragment`, and what it has nearby. */
export function missingFragment(resource: Resource, fragment: string): string {
  const guesses = (guessesMade.get(resource) ?? 0) + 1;
  guessesMade.set(resource, guesses);
  const meant = guesses <= MOST_GUESSES ? nearestPointer(resource, fragment) : undefined;
  const lacks = fragment.startsWith("/") ? `nothing at #${fragment}` : `no anchor named ${JSON.stringify(fragment)}`;
  return `${resource.document.file.name} has ${lacks}${meant ? `; did you mean #${meant}?` : ""}`;
}
