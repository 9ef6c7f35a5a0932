import { type Edit, likelyMeant, loadParser, type Range, type Value, valueAt } from "@schemafit/syntax";
import type { Schema } from "../../schema/schema.ts";
import { applicableAt, UNKNOWN } from "../context/narrow.ts";
import { commaEdits, confirmedPlaces, type Place } from "../context/probe.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";
import { slotsAt } from "../context/slots/slots.ts";
import { plainText } from "../write/template.ts";
import { type Style, styleAt } from "../write/write-value.ts";
import { suggestKeys } from "./keys.ts";
import { schemaWords } from "./schema-words.ts";
import type { Suggestion } from "./suggestion.ts";
import { suggestValue, suggestValues } from "./values.ts";

export interface Completion extends Suggestion {
  /** What the template replaces: it holds the cursor and lies on one line. */
  readonly range: Range;
  /** What an editor should match against the text from the range's start to the cursor. */
  readonly filter: string;
  /** Edits elsewhere that go with it. */
  readonly edits: readonly Edit[];
}

/** The other items of a list that allows no repeats. */
function takenValues(schema: Schema, { root, path }: Place): Value[] {
  const list = typeof path.at(-1) === "number" ? valueAt(root, path.slice(0, -1)) : undefined;
  if (!Array.isArray(list)) return [];
  const isSet = applicableAt(schema.root, root, path.slice(0, -1)).sure.some(
    (node) => node.get("uniqueItems") === true,
  );
  return isSet ? list.filter((item) => item !== UNKNOWN) : [];
}

function suggestionsAt(schema: Schema, place: Place, style: Style): Suggestion[] {
  const at = applicableAt(schema.root, place.root, place.path);
  if (at.likely.length === 0) return [];
  if (place.slot.takes !== "value") return suggestKeys(at, place, style);
  return suggestValues(at, style, takenValues(schema, place));
}

function placed(suggestions: readonly Suggestion[], { slot }: Place, text: string, offset: number): Completion[] {
  const { start, end, commaAt, after = "" } = slot;
  const unquoted = (written: string): string => written.replace(/^["']|["']$/g, "");
  const quote = /^["']/.exec(text.slice(start, end))?.[0] ?? "";
  const typed = unquoted(text.slice(start, end));
  const meant = typed
    ? likelyMeant(
        typed,
        suggestions.map(({ label }) => unquoted(label)),
      )
    : [];
  const comma = commaAt === start ? ", " : "";
  return suggestions.map((suggestion) => {
    const { label, template } = suggestion;
    const word = unquoted(label);
    const startsBelow = /^[\r\n]/.test(plainText(template));
    const before = startsBelow ? "" : (slot.before ?? "");
    // Editors hide what does not match the typed text, as the right spelling of a misspelt word would not.
    const isRespelling = meant.includes(word) && !word.startsWith(typed);
    return {
      ...suggestion,
      label: before === "- " ? before + label : label,
      template: [comma + before, ...template, after],
      range: { start, end },
      filter: isRespelling ? text.slice(start, Math.max(end, offset)) : quote + word + quote,
      edits: comma ? [] : commaEdits(slot),
    };
  });
}

/** What can be typed at an offset, the likeliest first. The text may be broken. */
export async function complete(subject: Subject, offset: number): Promise<Completion[]> {
  const { parsed } = subject;
  if (parsed.refusal) return [];
  const found: Completion[][] = [];
  for (const place of confirmedPlaces(parsed, slotsAt(parsed, offset), await loadParser(parsed.syntax))) {
    const style = styleAt(parsed, place.slot);
    const mended = { ...subject, parsed: place.parsed };
    const suggestions = await askSchema(mended, place.document, (schema) => suggestionsAt(schema, place, style));
    const words = place.slot.takes === "value" ? schemaWords(place) : [];
    const all = [...(suggestions ?? []), ...words.map((value) => suggestValue({ value }, style))];
    found.push(placed(all, place, parsed.text, offset));
  }
  return found.flat().sort((a, b) => a.rank - b.rank);
}
