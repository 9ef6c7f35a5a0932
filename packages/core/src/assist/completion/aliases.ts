import { anchorsOf, isObject, loadParser, type Value, valueAt } from "@schemafit/syntax";
import { Judge } from "../../explain/diagnose/judge.ts";
import type { Schema } from "../../schema/schema.ts";
import { contentOf } from "../context/anchors.ts";
import { lineAround } from "../context/layout.ts";
import { applicableAt } from "../context/narrow.ts";
import { confirmedPlaces, type Place } from "../context/probe.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";
import type { Slot } from "../context/slots/slot.ts";
import { RANK, type Suggestion } from "./suggestion.ts";

/** A merge key, up to where its next alias starts. */
const MERGE = /^( *(?:- +)*)(<<[ \t]*:[ \t]+(?:\[(?:[ \t]*\*[^\s,[\]{}]+[ \t]*,)*[ \t]*)?)(\*[^\s,[\]{}]*)?$/;

/** The errors of a value at a place, leaving out the keys that it lacks. */
function errorsOf(schema: Schema, { root, path }: Place, value: Value): number {
  const judge = new Judge();
  const counts = applicableAt(schema.root, root, path)
    .alternatives()
    .map((nodes) => judge.mistakes(nodes, value).filter(({ kind }) => kind !== "missing").length);
  return Math.min(...counts);
}

/** The anchors that are complete before a place, and whose values add no error there. */
export async function suggestAliases(subject: Subject, place: Place, isMerge = false): Promise<Suggestion[]> {
  const { parsed, slot, document } = place;
  const before = anchorsOf(parsed.text).filter(
    ({ nameRange, scope }) => nameRange.end <= slot.start && slot.start < scope.end,
  );
  const object = isMerge ? valueAt(place.root, place.path) : undefined;
  const usable = [...new Map(before.map((anchor) => [anchor.name, anchor])).values()].filter(
    ({ content, value }) => content.end <= slot.start && (!isMerge || isObject(value)),
  );
  const fitting = await askSchema({ ...subject, parsed }, document, (schema) => {
    const already = object === undefined ? 0 : errorsOf(schema, place, object);
    return usable.filter(
      ({ value }) =>
        errorsOf(schema, place, isObject(object) && isObject(value) ? { ...value, ...object } : value) <= already,
    );
  });
  return (fitting ?? usable).map((anchor) => ({
    kind: "alias",
    label: `*${anchor.name}`,
    template: [`*${anchor.name}`],
    description: contentOf(anchor, parsed.text),
    rank: RANK.other,
  }));
}

/** What can follow a `<<:`; nothing when the cursor is not after one. */
export async function suggestMerges(
  subject: Subject,
  offset: number,
): Promise<{ slot: Slot; suggestions: Suggestion[] } | undefined> {
  const { parsed } = subject;
  const line = lineAround(parsed.text, offset);
  const [, lead = "", key] = MERGE.exec(parsed.text.slice(line.start, offset)) ?? [];
  if (key === undefined) return undefined;
  const margin = " ".repeat(lead.length);
  const member: Slot = { start: line.start + lead.length, end: line.end, takes: "member", layout: "block", margin };
  const [place] = confirmedPlaces(parsed, [member], await loadParser("yaml"));
  const end = offset + (/^[^\s,[\]{}]*/.exec(parsed.text.slice(offset, line.end))?.[0].length ?? 0);
  return {
    slot: { start: member.start + key.length, end, takes: "value", layout: "flow", margin },
    suggestions: place ? await suggestAliases(subject, place, true) : [],
  };
}
