import { lineEndOf, type Parsed, type Range } from "@schemafit/syntax";
import { indentStepOf, lineAround } from "../layout.ts";
import { flowSlot, flowStart } from "./flow.ts";
import type { Slot } from "./slot.ts";
import { surroundings } from "./tokens.ts";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'`;
const DASHES = /^ *(?:-(?: +|$))*/;
const KEY = new RegExp(String.raw`^(${QUOTED}|[^\s"'[{#](?:(?![ \t]#).)*?|)[ \t]*:(?=[ \t]|$)`);
/** A node's anchor and standard tag. */
const PROPERTIES = /^[ \t]*(?:(?:&|!!)\S+[ \t]+){0,2}/;
const SCALAR = new RegExp(String.raw`^(?:${QUOTED}|(?!#)(?:(?![ \t]#).)*)`);

function inBrackets(text: string, from: number | undefined, offset: number): Slot[] | undefined {
  if (from === undefined) return undefined;
  const around = surroundings(text, from, offset, "yaml");
  if (!around) return [];
  return around.open.length > 0 ? [flowSlot(text, offset, "yaml", around)] : undefined;
}

/** The scalar that starts at `start`, if the cursor is on it and it is one that completion may replace. */
function scalarAt(text: string, start: number, lineEnd: number, offset: number): Range | undefined {
  const written = SCALAR.exec(text.slice(start, lineEnd))?.[0].trimEnd() ?? "";
  if (written === "" && offset <= start) return { start: offset, end: offset };
  const end = start + written.length;
  if (offset < start || text.slice(end, offset).trim() !== "" || /^(?:[[{|>&!%]|---|\.\.\.)/.test(written))
    return undefined;
  return { start, end: Math.max(end, offset) };
}

/** Where a line has no colon yet, it may become a key, a value or a list's next item. */
function openSlots(text: string, range: Range, line: Range): Slot[] {
  const before = text[range.start - 1] === "-" ? " " : "";
  const margin = " ".repeat(range.start - line.start + before.length);
  const here = { ...range, layout: "block", margin, before } as const;
  const item = { ...here, margin: `${margin}  `, before: "- " };
  const places = text.slice(line.start, range.start).trim() === "" ? [here, item] : [here];
  return places.flatMap((place) => (["member", "value"] as const).map((takes) => ({ ...place, takes })));
}

function guesses(parsed: Parsed, offset: number): Slot[] {
  const { text } = parsed;
  const line = lineAround(text, offset);
  const start = line.start + (DASHES.exec(text.slice(line.start, line.end))?.[0].length ?? 0);
  const [pair = "", key] = KEY.exec(text.slice(start, line.end)) ?? [];
  const colonEnd = start + pair.length;
  const valueStart = colonEnd + (PROPERTIES.exec(text.slice(colonEnd, line.end))?.[0].length ?? 0);
  const opensHere = /[[{]/.test(text[valueStart] ?? "") ? valueStart : undefined;
  // Brackets that are not closed end with their line.
  const flow =
    inBrackets(text, flowStart(parsed, offset), offset) ?? inBrackets(text.slice(0, line.end), opensHere, offset);
  if (flow) return flow;

  if (key === undefined) {
    const range = scalarAt(text, valueStart > start && offset >= valueStart ? valueStart : start, line.end, offset);
    if (range && text[start] === "&") return [{ ...range, takes: "value", layout: "flow", margin: "" }];
    return range ? openSlots(text, range, line) : [];
  }
  const margin = " ".repeat(start - line.start);
  if (start <= offset && offset <= start + key.length)
    return [{ start, end: start + key.length, takes: "key", layout: "block", margin }];
  const range = offset >= colonEnd ? scalarAt(text, valueStart, line.end, offset) : undefined;
  return range
    ? [{ ...range, takes: "value", layout: "below-key", margin, before: range.start === colonEnd ? " " : "" }]
    : [];
}

/** For a slot after a colon: the first key or item of a collection, on the line below. */
export function slotsBelow(text: string, { start, end, margin, after }: Slot): Slot[] {
  const inner = margin + indentStepOf(text, true);
  const blanks = /[ \t]*$/.exec(text.slice(lineAround(text, start).start, start))?.[0].length ?? 0;
  const before = lineEndOf(text) + inner;
  const here = { start: start - blanks, typedFrom: start, end, after, layout: "block", margin: inner, before } as const;
  const item = { ...here, margin: `${inner}  `, before: `${before}- ` };
  return [
    { ...here, takes: "member" },
    { ...item, takes: "member" },
    { ...item, takes: "value" },
  ];
}

export function yamlSlots(parsed: Parsed, offset: number): Slot[] {
  const { text } = parsed;
  return (
    guesses(parsed, offset)
      .filter(({ start, end, takes }) => takes === "value" || start === end || text[start] !== "*")
      // A comment needs a space before it.
      .map((slot) => (text[slot.end] === "#" ? { ...slot, after: `${slot.after ?? ""} ` } : slot))
  );
}
