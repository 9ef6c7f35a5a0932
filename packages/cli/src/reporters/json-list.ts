import { printable } from "@schemafit/core/text/printable";

/** A JSON list with one item a line. `printable` escapes as JSON does, and catches what `stringify` lets through. */
export function jsonList(items: readonly object[], indent = ""): string {
  if (items.length === 0) return "[]";
  return `[\n${items.map((item) => `${indent}  ${printable(JSON.stringify(item))}`).join(",\n")}\n${indent}]`;
}
