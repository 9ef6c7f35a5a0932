import { ExactNumber } from "./number.ts";

/** A YAML node with a custom tag (`!Ref`): another program gives it meaning, so every schema accepts it. */
export class Opaque {
  constructor(
    readonly tag: string,
    readonly content: Value,
  ) {}
}

/** What `JSON.parse` gives, plus numbers that a double cannot hold and nodes that are not judged. */
export type Value = null | boolean | number | string | ExactNumber | Opaque | Value[] | JsonObject;

/** Read with `own` and write with `setOwn`: `constructor` and `__proto__` are ordinary keys. */
export interface JsonObject {
  [key: string]: Value;
}

export type JsonType = "null" | "boolean" | "number" | "string" | "array" | "object";

export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof ExactNumber) &&
    !(value instanceof Opaque)
  );
}

export function typeOf(value: Value): JsonType | "opaque" {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (value instanceof ExactNumber) return "number";
  return value instanceof Opaque ? "opaque" : "object";
}

/** The member or item under `key`; nothing for a scalar or an inherited name. */
export function own(container: Value | undefined, key: string | number): Value | undefined {
  if (Array.isArray(container)) return /^(?:0|[1-9]\d*)$/.test(String(key)) ? container[Number(key)] : undefined;
  return isObject(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

export function setOwn(object: JsonObject, key: string, value: Value): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
