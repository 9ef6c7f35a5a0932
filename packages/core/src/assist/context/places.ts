import type { Node, Parsed, Parser, Path, Range } from "@schemafit/syntax";
import { withValueAt } from "./narrow.ts";
import { confirmedPlaces, errorCount, type Place } from "./probe.ts";
import { flowSlot } from "./slots/flow.ts";
import type { Slot } from "./slots/slot.ts";
import { isOnOneLine, slotsAt } from "./slots/slots.ts";
import { surroundings } from "./slots/tokens.ts";

/** A shorter text with errors is read as a whole, since a slip can put its brackets in doubt. */
const LONG_TEXT = 100_000;

/** The innermost object or list around an offset. */
function containerAt(root: Node, offset: number): { range: Range; path: Path } {
  const holds = ({ kind, start, end }: Node): boolean => kind !== "scalar" && start < offset && offset < end;
  const path: (string | number)[] = [];
  for (let node = root; ; ) {
    const member = node.kind === "object" ? node.members.find((each) => holds(each.node)) : undefined;
    const index = node.kind === "array" ? node.items.findIndex(holds) : -1;
    const child = node.kind === "array" ? node.items[index] : member?.node;
    if (!child) return { range: node, path };
    path.push(member?.key ?? index);
    node = child;
  }
}

const shifted = (slot: Slot, by: number): Slot => ({
  ...slot,
  start: slot.start + by,
  end: slot.end + by,
  commaAt: slot.commaAt === undefined ? undefined : slot.commaAt + by,
});

/** In JSON only the brackets around the cursor have to be scanned and parsed again, however long the text is. */
function placeInContainer(parsed: Parsed, offset: number, parser: Parser): Place | undefined {
  const { text, syntax, problems, documents } = parsed;
  const [document] = documents;
  if (!document || !["json", "jsonc", "json5"].includes(syntax)) return undefined;
  if (errorCount(parsed) > 0 && text.length < LONG_TEXT) return undefined;
  const { range, path } = containerAt(document.tree(), offset);
  const isOutside = ({ start, end }: Range): boolean => start <= range.start || end > range.end;
  if (path.length === 0 || problems.some((each) => each.severity === "error" && isOutside(each.range)))
    return undefined;
  const around = surroundings(text, range.start, offset, syntax);
  const slot = around && flowSlot(text, offset, syntax, around);
  if (!slot || !isOnOneLine(slot, text) || isOutside(slot)) return undefined;
  const part = parser.parse(text.slice(range.start, range.end));
  const [inner] = confirmedPlaces(part, [shifted(slot, -range.start)], parser);
  if (!inner) return undefined;
  const root = withValueAt(document.value, path, inner.root);
  return { ...inner, slot, text, parsed, document, root, path: [...path, ...inner.path] };
}

/** Where in the document the cursor may be, and what can be typed there. */
export function placesAt(parsed: Parsed, offset: number, parser: Parser): Place[] {
  const place = placeInContainer(parsed, offset, parser);
  return place ? [place] : confirmedPlaces(parsed, slotsAt(parsed, offset), parser);
}
