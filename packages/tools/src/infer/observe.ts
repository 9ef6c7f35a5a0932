import { formatNamed } from "@schemafit/core/schema";
import { ExactNumber, type JsonObject, MAX_NESTING, typeOf, type Value } from "@schemafit/syntax";
import { fixedKeyTest } from "./maps.ts";
import { freeKeys, MAX_DISTINCT_STRINGS, outranks, poolItems } from "./merge.ts";
import { emptyShape, makeOpen, type Shape, type Strings, type ValueType } from "./shape.ts";
import { noObjectsYet, variantFor } from "./tags.ts";

const MAX_FIELDS = 1000;
const MAX_TUPLE_LENGTH = 12;
const MAX_KEPT_LENGTH = 60;
const NUMERIC = /^-?\d+(?:\.\d+)?$/;
const ENCODED = /^\s*[[{]/;
const WEB_ADDRESS = /^(?:[a-z][a-z\d+.-]*:\/\/|urn:|mailto:)/i;

/** Those that plain words do not have by chance. */
const FORMATS = ["date-time", "date", "time", "duration", "uuid", "email", "ipv4", "ipv6", "uri"];

function hasFormat(text: string, format: string): boolean {
  if (format === "uri" && !WEB_ADDRESS.test(text)) return false;
  if (format === "email" && !/\.[A-Za-z]{2,63}$/.test(text)) return false;
  return formatNamed(format, "2020-12")?.test(text) === true;
}

function kindOf(value: Value): ValueType | "opaque" {
  if (typeof value === "number") return Number.isInteger(value) && Math.abs(value) < 1e21 ? "integer" : "number";
  return value instanceof ExactNumber && /^-?\d+$/.test(value.text) ? "integer" : typeOf(value);
}

/** Adds a value to a shape, and tells how many values it held. */
export function observe(shape: Shape, value: Value, depth = 0): number {
  shape.count++;
  const kind = kindOf(value);
  if (kind === "opaque") return 1; // every schema accepts it
  shape.counts[kind]++;
  if (depth > MAX_NESTING) makeOpen(shape);
  if (shape.open) return 1;
  if (Array.isArray(value)) return observeArray(shape, value, depth + 1);
  if (kind === "object") return observeObject(shape, value as JsonObject, depth + 1);
  if (outranks(value, shape.examples[kind]))
    shape.examples[kind] = typeof value === "string" ? shortened(value) : value;
  if (typeof value !== "string") return 1;
  shape.strings ??= { formats: FORMATS, values: new Map(), numeric: 0 };
  return observeString(shape.strings, value, depth + 1);
}

// Joined anew, since a slice would keep the whole of a long string alive.
function shortened(text: string): string {
  return text.length <= MAX_KEPT_LENGTH ? text : `${[...text.slice(0, MAX_KEPT_LENGTH)].slice(0, -1).join("")}…`;
}

function observeString(strings: Strings, text: string, depth: number): number {
  if (!strings.formats.every((format) => hasFormat(text, format))) {
    strings.formats = strings.formats.filter((format) => hasFormat(text, format));
  }
  if (text.length > MAX_KEPT_LENGTH) strings.values = undefined;
  strings.values?.set(text, (strings.values.get(text) ?? 0) + 1);
  if (strings.values && strings.values.size > MAX_DISTINCT_STRINGS) strings.values = undefined;
  if (NUMERIC.test(text)) strings.numeric++;
  const decoded = ENCODED.test(text) ? decode(text) : undefined;
  if (decoded === undefined) return 1;
  strings.decoded ??= emptyShape();
  return observe(strings.decoded, decoded, depth);
}

function decode(text: string): Value | undefined {
  try {
    return /[\]}]/.test(text.trimEnd().slice(-1)) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function observeArray(shape: Shape, array: readonly Value[], depth: number): number {
  const { length } = array;
  const positional = length >= 2 && length <= MAX_TUPLE_LENGTH;
  shape.arrays ??= { items: positional ? array.map(emptyShape) : [emptyShape()], positional, length };
  const { arrays } = shape;
  if (arrays.length !== length) arrays.length = undefined;
  const pooled = arrays.positional && arrays.length !== undefined ? undefined : poolItems(arrays);
  let size = 1;
  for (const [index, item] of array.entries()) size += observe(pooled ?? (arrays.items[index] as Shape), item, depth);
  return size;
}

function observeObject(shape: Shape, object: JsonObject, depth: number): number {
  shape.objects ??= noObjectsYet(object);
  const variant = variantFor(shape.objects, object);
  variant.count++;
  let size = 1;
  for (const key of Object.keys(object)) {
    let field = variant.fields.get(key) ?? variant.rest;
    if (!field && variant.fields.size >= MAX_FIELDS) {
      const { tags } = shape.objects;
      const isFixed = fixedKeyTest(variant);
      field = freeKeys(variant, (each, seen) => !tags.includes(each) && !isFixed(each, seen));
    }
    if (!field) {
      field = emptyShape();
      variant.fields.set(key, field);
    }
    size += observe(field, object[key] as Value, depth);
  }
  return size;
}
