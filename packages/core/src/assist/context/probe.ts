import {
  applyEdits,
  type Document,
  type Edit,
  isObject,
  locate,
  type Parsed,
  type Parser,
  type Path,
  setOwn,
  type Value,
  valueAt,
  writeKey,
  writeScalar,
} from "@schemafit/syntax";
import { UNKNOWN } from "./narrow.ts";
import { documentAt } from "./path-at.ts";
import { keySeparator, type Slot } from "./slots/slot.ts";

/** A slot that the parser has confirmed. */
export interface Place {
  readonly slot: Slot;
  /** As it is written; the slot lies in this. */
  readonly text: string;
  /** In YAML and TOML, the text as it would be with the slot filled. */
  readonly parsed: Parsed;
  readonly document: Document;
  /** The document's value. It lacks the key at the cursor, or has a value there that every schema accepts. */
  readonly root: Value;
  /** Of the object that takes the key, or of the value. */
  readonly path: Path;
  /** Where YAML aliases and merges repeat that place. */
  readonly uses: readonly Path[];
  /** The key has a value already, as when indented YAML lines follow it. */
  readonly hasValue: boolean;
}

const MARK = "schemafitCursorMark";
const MOST_USES = 12;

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

/** The paths to the mark, up to `most`. */
function pathsToMark(root: Value | undefined, isKey: boolean, most: number): Path[] {
  const found: Path[] = [];
  const path: (string | number)[] = [];
  function enter(step: string | number, value: Value | undefined): boolean {
    if (typeof value !== "object" && value !== MARK) return false;
    path.push(step);
    const isDone = search(value);
    path.pop();
    return isDone;
  }
  function search(value: Value | undefined): boolean {
    if (Array.isArray(value)) return value.some((item, index) => enter(index, item));
    if (isKey ? isObject(value) && MARK in value : value === MARK) return found.push([...path]) === most;
    if (isObject(value)) for (const key in value) if (enter(key, value[key])) return true;
    return false;
  }
  search(root);
  return found;
}

/** In YAML the mark may also turn up as the text of a `|` block, or inside brackets that the slot knew nothing of. */
function isWrittenAsGuessed(document: Document, path: Path, { takes, layout }: Slot): boolean {
  const styleAt = (at: Path): string => locate(document.tree(), at).node.style;
  if (takes === "value" && styleAt(path) !== "plain") return false;
  return layout === "flow" || styleAt(takes === "value" ? path.slice(0, -1) : path) !== "flow";
}

function probe(original: Parsed, slot: Slot, parser: Parser): Place | undefined {
  const parsed = { ...parser.parse(filled(original, slot)), frontMatter: original.frontMatter };
  const document = documentAt(parsed, slot.start);
  const most = parsed.syntax === "yaml" && parsed.text.includes("*") ? MOST_USES : 1;
  const paths = pathsToMark(document?.value, slot.takes !== "value", most);
  const [path, ...uses] = paths;
  if (!document || !path) return undefined;
  if (parsed.syntax === "yaml" && !isWrittenAsGuessed(document, path, slot)) return undefined;

  const place = {
    slot,
    text: original.text,
    parsed,
    document,
    root: document.value,
    path,
    uses,
    hasValue: slot.takes === "key",
  };
  if (slot.takes === "value") {
    for (const each of paths) {
      const [parent, step] = [valueAt(document.value, each.slice(0, -1)), each.at(-1)];
      if (Array.isArray(parent)) parent[Number(step)] = UNKNOWN;
      else if (isObject(parent)) setOwn(parent, String(step), UNKNOWN);
    }
    return path.length === 0 ? { ...place, root: UNKNOWN } : place;
  }
  const objects = paths.map((each) => valueAt(document.value, each)).filter(isObject);
  const isFollowed = slot.layout !== "flow" && objects[0]?.[MARK] !== null;
  for (const object of objects) delete object[MARK];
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
