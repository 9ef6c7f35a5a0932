import type { Node } from "../document.ts";
import type { Cursor } from "./cursor.ts";
import { parseJsonFast } from "./fast.ts";
import { nodeAt } from "./lazy-tree.ts";
import { endOfValue } from "./skip.ts";

/** A try that fails has read this much for nothing. */
const LONGEST_TRIED = 1 << 16;

const NO_MEMBERS = {};
const NOTHING: never[] = [];

const emptied = (opener: "{" | "[", start: number, end: number): Node =>
  opener === "{"
    ? { kind: "object", start, end, value: NO_MEMBERS, style: "flow", members: NOTHING }
    : { kind: "array", start, end, value: NOTHING, style: "flow", items: NOTHING };

/** Takes the container at the cursor in one step, if it is small and has nothing to report. */
export function skim(cursor: Cursor, depth: number): Node | undefined {
  const { text, token, next } = cursor;
  if ((token.kind !== "{" && token.kind !== "[") || next.kind === "}" || next.kind === "]") return undefined;
  const ahead = text.slice(token.start, token.start + LONGEST_TRIED);
  const length = endOfValue(ahead, 0);
  const value = length < LONGEST_TRIED ? parseJsonFast(ahead.slice(0, length), depth) : undefined;
  if (value === undefined) return undefined;
  cursor.skipContainer(token.start + length);
  if (cursor.options.dropsSkimmed) return emptied(Array.isArray(value) ? "[" : "{", token.start, token.start + length);
  return nodeAt(text, token.start, value, token.start + length);
}
