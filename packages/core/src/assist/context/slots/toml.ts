import type { Parsed, Range } from "@schemafit/syntax";
import { lineAround, marginAt } from "../layout.ts";
import { flowSlot, flowStart, keyPart } from "./flow.ts";
import type { Slot } from "./slot.ts";
import { surroundings } from "./tokens.ts";

const LINES_SEARCHED = 200;
const OPENS_VALUE = /^[ \t]*[^\s#[{][^=#]*=[ \t]*(?=[[{])/;

/** Where an earlier line opens a list that is never closed, and that goes on at the cursor. */
function unclosedStart(text: string, line: Range, offset: number): number | undefined {
  for (let [start, count] = [line.start, 0]; start > 0 && count < LINES_SEARCHED; count++) {
    const above = lineAround(text, start - 1);
    const pair = OPENS_VALUE.exec(text.slice(above.start, above.end));
    start = above.start;
    if (!pair) continue;
    const from = start + pair[0].length;
    const around = surroundings(text.slice(0, line.end), from, offset, "toml");
    const last = around?.previous && text.charAt(around.previous.start);
    return around?.open[0] === "[" && last && "[{,=".includes(last) ? from : undefined;
  }
  return undefined;
}

export function tomlSlots(parsed: Parsed, offset: number): Slot[] {
  const { text } = parsed;
  const line = lineAround(text, offset);
  const margin = marginAt(text, offset);
  const bracket = flowStart(parsed, offset);
  const isStatement = /^(?:\[|[^={]*=)/.test(text.slice(line.start + margin.length, line.end));
  const unclosed = bracket === undefined && !isStatement ? unclosedStart(text, line, offset) : undefined;
  const isHeader = bracket === undefined && text[line.start + margin.length] === "[";
  const around = surroundings(text, bracket ?? unclosed ?? line.start, offset, "toml");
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
