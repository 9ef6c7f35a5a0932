import { canonicalNumber, compareNumbers, isNumeric } from "./number.ts";
import { isObject, Opaque, own, type Value } from "./value.ts";

/** Equality as JSON Schema defines it: 1.0 is 1, and the order of keys does not count. */
export function equal(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (isNumeric(a)) return isNumeric(b) && compareNumbers(a, b) === 0;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (a instanceof Opaque) return b instanceof Opaque && a.tag === b.tag && equal(a.content, b.content);
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => equal(a[key], own(b, key)));
}

/** Text that is the same for two values exactly when they are `equal`; for sets and maps. */
export function canonicalKey(value: Value): string {
  if (isNumeric(value)) return canonicalNumber(value);
  if (Array.isArray(value)) return `[${value.map(canonicalKey).join()}]`;
  if (value instanceof Opaque) return `!${JSON.stringify(value.tag)}${canonicalKey(value.content)}`;
  if (!isObject(value)) return JSON.stringify(value);
  let text = "{";
  for (const key of Object.keys(value).sort()) text += `${JSON.stringify(key)}:${canonicalKey(value[key] ?? null)},`;
  return `${text}}`;
}
