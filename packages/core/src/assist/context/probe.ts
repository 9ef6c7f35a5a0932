import {
  applyEdits,
  type Document,
  type Edit,
  isObject,
  locate,
  type Parsed,
  type Parser,
  type Path,
  type Syntax,
  setOwn,
  type Value,
  valueAt,
  writeKey,
  writeScalar,
} from "@schemafit/syntax";
import { UNKNOWN } from "./narrow.ts";
import { documentAt } from "./path-at.ts";
import type { Slot } from "./slots/slot.ts";

/** A slot that the parser has confirmed. */
export interface Place {
  readonly slot: Slot;
  /** The text as it would be with the slot filled. */
  readonly parsed: Parsed;
  /** Its value lacks the key at the cursor, or has a value there that every schema accepts. */
  readonly document: Document;
  readonly root: Value;
  /** Of the object that takes the key, or of the value. */
  readonly path: Path;
  /** The key has a value already, as when indented YAML lines follow it. */
  readonly hasValue: boolean;
}

const MARK = "schemafitCursorMark";

export const keySeparator = (syntax: Syntax): string => (syntax === "toml" ? " = " : ": ");

export const errorCount = ({ problems }: Parsed): number =>
  problems.filter(({ severity }) => severity === "error").length;

export const commaEdits = ({ commaAt }: Slot): Edit[] =>
  commaAt === undefined ? [] : [{ start: commaAt, end: commaAt, text: "," }];

function filled({ text, syntax }: Parsed, slot: Slot): string {
  const mark = slot.takes === "value" ? writeScalar(MARK, syntax) : writeKey(MARK, syntax);
  const isBare = syntax === "yaml" && slot.layout !== "flow";
  const value = slot.takes !== "member" ? "" : isBare ? ":" : `${keySeparator(syntax)}0`;
  const inserted = `${slot.before ?? ""}${mark}${value}${slot.after ?? ""}`;
  return applyEdits(text, [...commaEdits(slot), { start: slot.start, end: slot.end, text: inserted }]);
}

/** The path to the mark, last step first. */
function trailTo(value: Value | undefined, isKey: boolean): (string | number)[] | undefined {
  if (typeof value !== "object") return !isKey && value === MARK ? [] : undefined;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const trail = trailTo(value[index], isKey);
      if (trail) return [...trail, index];
    }
  } else if (isObject(value)) {
    for (const key in value) {
      if (isKey && key === MARK) return [];
      const trail = trailTo(value[key], isKey);
      if (trail) return [...trail, key];
    }
  }
  return undefined;
}

/** In YAML the mark may also turn up as the text of a `|` block, or inside brackets that the slot knew nothing of. */
function isWrittenAsGuessed(document: Document, path: Path, { takes, layout }: Slot): boolean {
  const styleAt = (at: Path): string => locate(document.tree(), at).node.style;
  if (takes === "value" && styleAt(path) !== "plain") return false;
  return layout === "flow" || styleAt(takes === "value" ? path.slice(0, -1) : path) !== "flow";
}

function probe(original: Parsed, slot: Slot, parser: Parser): Place | undefined {
  const parsed = parser.parse(filled(original, slot));
  const document = documentAt(parsed, slot.start);
  const path = trailTo(document?.value, slot.takes !== "value")?.reverse();
  if (!document || !path) return undefined;
  if (parsed.syntax === "yaml" && !isWrittenAsGuessed(document, path, slot)) return undefined;

  const place = { slot, parsed, document, root: document.value, path, hasValue: slot.takes === "key" };
  if (slot.takes === "value") {
    const [parent, step] = [valueAt(document.value, path.slice(0, -1)), path.at(-1)];
    if (Array.isArray(parent)) parent[Number(step)] = UNKNOWN;
    else if (isObject(parent)) setOwn(parent, String(step), UNKNOWN);
    return path.length === 0 ? { ...place, root: UNKNOWN } : place;
  }
  const object = valueAt(document.value, path);
  if (!isObject(object)) return undefined;
  const isFollowed = slot.layout !== "flow" && object[MARK] !== null;
  delete object[MARK];
  return { ...place, hasValue: place.hasValue || isFollowed };
}

/**
 * Fills each slot with a mark and parses the result. Where the mark lands is the cursor's path, however broken the
 * text; and a slot that would break a sound text is dropped, so nothing that is put in its place can break it.
 */
export function confirmedPlaces(original: Parsed, slots: readonly Slot[], parser: Parser): Place[] {
  const places = slots.flatMap((slot) => probe(original, slot, parser) ?? []);
  const fewest = errorCount(original) === 0 ? 0 : Math.min(...places.map(({ parsed }) => errorCount(parsed)));
  return places.filter(({ parsed }) => errorCount(parsed) === fewest);
}
