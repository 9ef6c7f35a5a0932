import { type Edit, isObject, likelyMeant, loadParser, type Range, type Value, valueAt } from "@schemafit/syntax";
import type { Schema } from "../../schema/schema.ts";
import { isAllowed, mayAddKeys } from "../context/allowed.ts";
import { typesOf } from "../context/facts.ts";
import { isInData } from "../context/layout.ts";
import { type Applicable, applicableAt, UNKNOWN } from "../context/narrow.ts";
import { placesAt } from "../context/places.ts";
import { commaEdits, confirmedPlaces, type Place } from "../context/probe.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";
import type { Slot } from "../context/slots/slot.ts";
import { slotsBelow } from "../context/slots/yaml.ts";
import { valueTest } from "../context/trial.ts";
import { plainText } from "../write/template.ts";
import { type Style, styleAt } from "../write/write-value.ts";
import { suggestAliases, suggestMerges } from "./aliases.ts";
import { isWritten, suggestKeys, suggestMembers } from "./keys.ts";
import { asResource, suggestResourceType } from "./kubernetes.ts";
import { modelineSlot, suggestAddresses, suggestSchemaWords } from "./schema-words.ts";
import { suggestFromSiblings } from "./siblings.ts";
import { type Snippet, snippetsOf } from "./snippets.ts";
import type { Suggestion } from "./suggestion.ts";
import { suggestValues } from "./values.ts";

export interface Completion extends Suggestion {
  /** What the template replaces: it holds the cursor and lies on one line. */
  readonly range: Range;
  /** What an editor should match against the text from the range's start to the cursor. */
  readonly filter: string;
  readonly edits: readonly Edit[];
}

/** One path of a place, with its subschemas. */
interface Use {
  readonly place: Place;
  readonly at: Applicable;
}

/** The other items of a list that allows no repeats. */
function takenValues({ place: { root, path }, at: { parent } }: Use): Value[] {
  const list = valueAt(root, path.slice(0, -1));
  const isSet = Array.isArray(list) && parent?.sure.some((node) => node.get("uniqueItems") === true);
  return isSet ? list.filter((item) => item !== UNKNOWN) : [];
}

/** The snippets of a list that show one item. */
const itemSnippets = ({ place, at: { parent } }: Use): Snippet[] =>
  parent && typeof place.path.at(-1) === "number" ? snippetsOf(parent.likely).filter(({ body }) => isObject(body)) : [];

function isFull({ place: { root, path }, at: { parent } }: Use): boolean {
  const index = path.at(-1);
  const list = valueAt(root, path.slice(0, -1));
  const isPast = (most: Value | undefined): boolean =>
    typeof most === "number" && Array.isArray(list) && list.length > most;
  return typeof index === "number" && (parent?.sure.some((node) => isPast(node.get("maxItems"))) ?? false);
}

function suggestionsFor(use: Use, style: Style): Suggestion[] {
  const { place, at } = use;
  if (place.slot.takes === "value")
    return isFull(use) ? [] : suggestValues(at, style, takenValues(use), itemSnippets(use));
  const object = valueAt(place.root, place.path);
  if (isObject(object) && Object.keys(object).length === 0 && isFull(use)) return [];
  return [...suggestKeys(at, place, style), ...suggestMembers(at, place, style, itemSnippets(use))];
}

/** Tells whether a suggestion suits a use. `isOwn` when it was made for that use, and has passed its subschemas. */
function testFor({ place: { root, path, slot }, at }: Use): (suggestion: Suggestion, isOwn: boolean) => boolean {
  const object = valueAt(root, slot.takes === "value" ? path.slice(0, -1) : path);
  if (slot.takes !== "value") {
    return ({ kind, label }, isOwn) =>
      isOwn || kind !== "key" || !isObject(object) || Object.hasOwn(object, label) || mayAddKeys(at, object, [label]);
  }
  const suitsParent = at.parent && isObject(object) ? valueTest(at.parent, object, String(path.at(-1))) : () => true;
  return ({ value }, isOwn) => value === undefined || ((isOwn || isAllowed(at, value)) && suitsParent(value));
}

/** What a YAML anchor holds has to suit each place that uses it, and may be known to only one of them. */
function suggestionsAt(schema: Schema, place: Place, style: Style): Suggestion[] {
  const uses = [place.path, ...place.uses].map(
    (path): Use => ({ place: { ...place, path }, at: applicableAt(schema.root, place.root, path) }),
  );
  const inForce = uses.filter(({ at }) => at.likely.some((node) => node.raw !== false) || uses.length === 1);
  const tests = inForce.map(testFor);
  const seen = new Set<string>();
  return inForce.flatMap((use) => {
    const fresh = suggestionsFor(use, style).filter(
      ({ kind, label }) => !seen.has(label) && !(kind === "key" && uses.length > 1 && isWritten(label, place)),
    );
    for (const { label } of fresh) seen.add(label);
    return fresh.filter((suggestion) => tests.every((suits, index) => suits(suggestion, inForce[index] === use)));
  });
}

function placed(suggestions: readonly Suggestion[], slot: Slot, text: string, offset: number): Completion[] {
  const { start, end, commaAt, typedFrom = start, after = "" } = slot;
  const unquoted = (written: string): string => written.replace(/^["']|["']$/g, "");
  const wordOf = ({ word, label }: Suggestion): string => word ?? unquoted(label);
  const quote = /^["']/.exec(text.slice(typedFrom, end))?.[0] ?? "";
  const typed = unquoted(text.slice(typedFrom, end));
  const meant = typed ? likelyMeant(typed, suggestions.map(wordOf)) : [];
  const comma = commaAt === start ? ", " : "";
  return suggestions.map((suggestion) => {
    const { kind, label, template, edits = [] } = suggestion;
    const word = wordOf(suggestion);
    const startsBelow = /^[\r\n]/.test(plainText(template));
    const before = startsBelow ? "" : (slot.before ?? "");
    // Editors hide what does not match the typed text, as the right spelling of a misspelt word would not.
    const isRespelling = meant.includes(word) && !word.startsWith(typed);
    const matched = kind === "schema" ? `${label} ${word}` : word;
    return {
      ...suggestion,
      label: before.endsWith("- ") ? `- ${label}` : label,
      template: [comma + before, ...template, after],
      range: { start, end },
      filter: isRespelling ? text.slice(typedFrom, Math.max(end, offset)) : quote + matched + quote,
      edits: [...edits, ...(comma ? [] : commaEdits(slot))],
    };
  });
}

async function suggestionsIn(subject: Subject, place: Place): Promise<Suggestion[]> {
  const { parsed } = subject;
  const { slot } = place;
  if (parsed.syntax === "yaml" && slot.end > slot.start && parsed.text[slot.typedFrom ?? slot.start] === "*")
    return slot.takes === "value" ? suggestAliases(subject, place) : [];
  const style = styleAt(parsed, slot);
  const mended = { ...subject, parsed: place.parsed };
  const ask = (of: Subject | undefined): Promise<Suggestion[] | undefined> | undefined =>
    of && askSchema(of, place.document, (schema) => suggestionsAt(schema, place, style));
  const suggestions = (await ask(mended)) ??
    (await ask(asResource(mended, place))) ?? [
      ...suggestResourceType(mended, place, style),
      ...suggestFromSiblings(place, style),
    ];
  return [...suggestions, ...(slot.takes === "value" ? await suggestSchemaWords(subject, place, style) : [])];
}

/** Where a string may stand, a word after the colon is one, and must not turn into a key when Enter is pressed. */
async function needsLinesBelow(subject: Subject, { slot, parsed, document, root, path }: Place): Promise<boolean> {
  if (slot.layout !== "below-key") return false;
  const types = await askSchema({ ...subject, parsed }, document, (schema) =>
    typesOf(applicableAt(schema.root, root, path)),
  );
  return types !== undefined && !types.includes("string") && (types.includes("object") || types.includes("array"));
}

/** What can be typed at an offset, the likeliest first. The text may be broken. */
export async function complete(subject: Subject, offset: number): Promise<Completion[]> {
  const { parsed } = subject;
  const { text, syntax } = parsed;
  if (parsed.refusal || !isInData(parsed, { start: offset, end: offset })) return [];
  const modeline = modelineSlot(parsed, offset);
  if (modeline) return placed(await suggestAddresses(subject), modeline, text, offset);
  const merges = syntax === "yaml" ? await suggestMerges(subject, offset) : undefined;
  if (merges) return placed(merges.suggestions, merges.slot, text, offset);
  const parser = await loadParser(syntax);
  const places = placesAt(parsed, offset, parser);
  const [first] = places;
  const below =
    first && (await needsLinesBelow(subject, first))
      ? confirmedPlaces(parsed, slotsBelow(text, first.slot), parser)
      : [];
  const found: Completion[][] = [];
  for (const place of [...places, ...below]) {
    const suggestions = await suggestionsIn(subject, place);
    // The slot after the colon has been offered the snippets.
    const fresh =
      below.includes(place) && found[0]?.length ? suggestions.filter(({ kind }) => kind !== "snippet") : suggestions;
    found.push(placed(fresh, place.slot, text, offset));
  }
  // Two guesses at a slot may lead to the same text.
  const distinct = new Map(found.flat().map((each) => [`${each.label}\n${plainText(each.template)}`, each]));
  // Below a YAML key, a word that can be a key or a plain value is meant as the key.
  const keys = new Set([...distinct.values()].filter(({ kind }) => kind === "key").map(({ label }) => label));
  return [...distinct.values()]
    .filter(({ kind, label }) => kind !== "value" || !keys.has(label))
    .sort((a, b) => a.rank - b.rank);
}
