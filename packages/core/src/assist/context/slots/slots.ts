import type { Parsed } from "@schemafit/syntax";
import { lineAround } from "../layout.ts";
import { flowSlot } from "./flow.ts";
import type { Slot } from "./slot.ts";
import { surroundings } from "./tokens.ts";
import { tomlSlots } from "./toml.ts";
import { yamlSlots } from "./yaml.ts";

function jsonSlots({ text, syntax }: Parsed, offset: number): Slot[] {
  const { start, end } = syntax === "jsonl" ? lineAround(text, offset) : { start: 0, end: text.length };
  const around = surroundings(text.slice(0, end), start, offset, syntax);
  return around && (around.open.length > 0 || !around.previous) ? [flowSlot(text, offset, syntax, around)] : [];
}

export const isOnOneLine = ({ start, end }: Slot, text: string): boolean => !/[\r\n]/.test(text.slice(start, end));

/** What the characters near the cursor suggest can be typed there. Only the parser can tell which guess holds. */
export function slotsAt(parsed: Parsed, offset: number): Slot[] {
  const find = parsed.syntax === "yaml" ? yamlSlots : parsed.syntax === "toml" ? tomlSlots : jsonSlots;
  return find(parsed, offset).filter((slot) => isOnOneLine(slot, parsed.text));
}
