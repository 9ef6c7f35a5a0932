import type { Parsed } from "@schemafit/syntax";
import { lineAround, marginAt } from "../layout.ts";
import { flowSlot, flowStart, keyPart } from "./flow.ts";
import type { Slot } from "./slot.ts";
import { surroundings } from "./tokens.ts";

export function tomlSlots(parsed: Parsed, offset: number): Slot[] {
  const { text } = parsed;
  const line = lineAround(text, offset);
  const margin = marginAt(text, offset);
  const bracket = flowStart(parsed, offset);
  const isHeader = bracket === undefined && text[line.start + margin.length] === "[";
  const around = surroundings(text, bracket ?? line.start, offset, "toml");
  if (!around) return [];
  const { open, previous, current } = around;
  const next = around.next && around.next.start < line.end ? around.next : undefined;
  const isValue = open.length > 0 || (previous !== undefined && text[previous.start] === "=");
  // Brackets that are not closed end with their line.
  if (isValue && !isHeader)
    return [flowSlot(text, offset, "toml", bracket === undefined ? { ...around, next } : around)];

  const range = keyPart(text, current, offset);
  const place = { ...range, layout: "flow", margin } as const;
  const isParent = text[range.end] === "." || (next !== undefined && text[next.start] === ".");
  if (!isHeader) return [{ ...place, takes: isParent || next ? "key" : "member" }];
  if (open.length === 0) return [];
  const header = isParent ? "parent" : open.length > 1 ? "list" : "table";
  return [{ ...place, takes: "key", header, after: isParent || next ? "" : "]".repeat(open.length) }];
}
