import { MAX_NESTING } from "../../model/limits.ts";
import type { JsonObject, Value } from "../../value/value.ts";
import { mayHoldInexactNumber, parseWithExactNumbers } from "./long-numbers.ts";
import { endOfString } from "./skip.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

// What `countKeys` saw on its way. Kept out here so that the hot path allocates nothing.
let sawNumber = false;
let sawExtreme = false;

/**
 * The exact value of a strict JSON text, at nearly the speed of `JSON.parse`.
 * Nothing when the text has something to report: a syntax error, a duplicate key, or nesting past the limit.
 */
export function parseJsonFast(text: string, outerLevels = 0): Value | undefined {
  let value: Value;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  sawNumber = false;
  sawExtreme = false;
  const keys = typeof value === "object" && value !== null ? countKeys(value, outerLevels + 1) : noteScalar(value);
  // A repeated key leaves the value with fewer keys than the text has.
  if (Number.isNaN(keys) || (keys > 0 && keys !== mostKeysIn(text) && keys !== keysIn(text))) return undefined;
  return sawNumber && mayHoldInexactNumber(text, sawExtreme) ? parseWithExactNumbers(text, value) : value;
}

/** NaN when the nesting is past the limit. */
function countKeys(container: object, depth: number): number {
  if (depth > MAX_NESTING) return Number.NaN;
  let keys = 0;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item: Value = container[index];
      if (typeof item === "number") noteScalar(item);
      else if (typeof item === "object" && item !== null) keys += countKeys(item, depth + 1);
    }
    return keys;
  }
  for (const key in container) {
    const item = (container as JsonObject)[key];
    keys++;
    if (typeof item === "number") noteScalar(item);
    else if (typeof item === "object" && item !== null) keys += countKeys(item, depth + 1);
  }
  return keys;
}

function noteScalar(value: Value): 0 {
  if (typeof value !== "number") return 0;
  const size = Math.abs(value);
  sawNumber = true;
  if (size < 1e-307 || size > 1e308) sawExtreme = true;
  return 0;
}

/** Counts the colons that follow a quote: every key has one, and few strings do. */
function mostKeysIn(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(":"); colon >= 0; colon = text.indexOf(":", colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= 0x20) before--;
    if (text.charCodeAt(before) !== QUOTE) continue;
    // Descriptions often quote JSON, and a quote behind a lone backslash ends no key.
    if (text.charCodeAt(before - 1) !== BACKSLASH || text.charCodeAt(before - 2) === BACKSLASH) count++;
  }
  return count;
}

function keysIn(text: string): number {
  let count = 0;
  for (let offset = text.indexOf('"'); offset >= 0; offset = text.indexOf('"', offset)) {
    offset = endOfString(text, offset);
    while (offset < text.length && text.charCodeAt(offset) <= 0x20) offset++;
    if (text[offset] === ":") count++;
  }
  return count;
}
