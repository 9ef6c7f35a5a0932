import { printable } from "@schemafit/syntax";
import { withoutBracketCommands } from "../ci-commands.ts";

/** One line of JSON, with the same value, that neither a terminal nor a CI runner takes for a command. */
export const inertJson = (line: string): string => withoutBracketCommands(printable(line));

/** A JSON list with one item a line. */
export function jsonList(items: readonly object[], indent = ""): string {
  if (items.length === 0) return "[]";
  return `[\n${items.map((item) => `${indent}  ${inertJson(JSON.stringify(item))}`).join(",\n")}\n${indent}]`;
}
