import { ExactNumber, type JsonObject, Opaque, type Value } from "@schemafit/syntax";
import { caseTwins, invisibleIn, isOrdinaryKey } from "../../advise/key-spelling.ts";
import { Field } from "./field.ts";
import { BOOLEAN, broad, kindOf, kindOfString, LIST, NUMBER, OBJECT, TEXT } from "./kinds.ts";
import type { DataRuleId } from "./wanted.ts";

/** A place that a rule will report, unless the schema allows it. */
export interface Suspect {
  readonly rule: DataRuleId;
  readonly path: (string | number)[];
  /** The earlier key, for `data/key-case`. */
  readonly twin?: string;
  /** For `data/type-drift`: how many steps of `path` lie within the records, and the kinds that the field holds. */
  readonly drift?: { readonly stepsInRecords: number; readonly sides: readonly [number, number] };
}

/** `[1]` and `[0, 1]` are more often a footnote and an interval than JSON. */
const ENCODED_START = /^(?:\{\s*"|\[\s*(?:[{["]|(?:-?[\d.]+,\s*){2}))/;

function isEncodedJson(text: string): boolean {
  if (!ENCODED_START.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function isUnsafeInteger({ text }: ExactNumber): boolean {
  if (!/^-?\d+$/.test(text)) return false;
  return !Number.isFinite(Number(text)) || BigInt(Number(text)) !== BigInt(text);
}

/** Nulls are stray where they are few and the other items are alike. */
function hasStrayNulls(list: readonly Value[], nulls: number): boolean {
  if (nulls * 2 >= list.length) return false;
  const kind = broad(kindOf(list.find((item) => item !== null) ?? null));
  return list.every((item) => item === null || broad(kindOf(item)) === kind);
}

/** The one walk that all value rules share. It runs on every valid file, so it allocates little until it finds. */
class Walk {
  readonly found: Suspect[] = [];
  readonly #tracksDrift: boolean;
  #keysSeen = 0;

  constructor(private readonly wanted: ReadonlySet<DataRuleId>) {
    this.#tracksDrift = wanted.has("data/type-drift");
  }

  /** `field` is absent outside lists of records. */
  value(value: Value, field: Field | undefined, isItem: boolean): void {
    if (typeof value === "string") {
      // `[` and `{` differ in this one bit.
      const mayBeJson = value.length > 3 && (value.charCodeAt(0) | 0x20) === 0x7b;
      if (mayBeJson && this.wanted.has("data/double-encoded") && isEncodedJson(value)) this.#add("data/double-encoded");
      if (field && !(field.kinds & TEXT)) field.kinds |= kindOfString(value);
    } else if (typeof value !== "object") {
      if (field) field.kinds |= typeof value === "number" ? NUMBER : BOOLEAN;
    } else if (Array.isArray(value)) this.#list(value, field, isItem);
    else if (value instanceof ExactNumber) {
      if (field) field.kinds |= NUMBER;
      if (isUnsafeInteger(value)) this.#add("data/unsafe-integer");
    } else if (value !== null && !(value instanceof Opaque)) this.#object(value, field);
  }

  #list(list: readonly Value[], field: Field | undefined, isRow: boolean): void {
    const { found } = this;
    const records = !field && this.#tracksDrift && list.length > 1 ? new Field() : undefined;
    const items = (field ?? records)?.items();
    if (field) field.kinds |= LIST;
    let nulls = 0;
    for (let index = 0; index < list.length; index++) {
      const item = list[index] ?? null;
      const before = found.length;
      if (item === null) nulls++;
      else this.value(item, items, true);
      if (found.length > before) this.#prefix(before, index);
    }
    // In the rows of a table, null is an empty cell.
    if (nulls > 0 && !isRow && hasStrayNulls(list, nulls)) {
      for (const [index, item] of list.entries()) if (item === null) this.#add("data/stray-null", [index]);
    }
    records?.findDrift([], (path, sides) => {
      found.push({ rule: "data/type-drift", path: [...path], drift: { stepsInRecords: path.length, sides } });
    });
  }

  #object(object: JsonObject, field: Field | undefined): void {
    const { found } = this;
    if (field) field.kinds |= OBJECT;
    let areKeysOrdinary = true;
    let position = 0;
    for (const key in object) {
      areKeysOrdinary &&= isOrdinaryKey(key, this.#keysSeen++);
      const before = found.length;
      this.value(object[key] ?? null, field?.member(key, position++), false);
      if (found.length > before) this.#prefix(before, key);
    }
    if (areKeysOrdinary) return;
    const keys = Object.keys(object);
    for (const key of keys) if (invisibleIn(key).length > 0) this.#add("data/invisible-character", [key]);
    for (const [key, twin] of caseTwins(keys)) this.#add("data/key-case", [key], twin);
  }

  #add(rule: DataRuleId, path: Suspect["path"] = [], twin?: string): void {
    if (this.wanted.has(rule)) this.found.push({ rule, path, twin });
  }

  /** Paths are built on the way back, so that a clean value pays nothing for them. */
  #prefix(from: number, step: string | number): void {
    for (let index = from; index < this.found.length; index++) this.found[index]?.path.unshift(step);
  }
}

export function suspectsIn(value: Value, wanted: ReadonlySet<DataRuleId>): Suspect[] {
  const walk = new Walk(wanted);
  walk.value(value, undefined, false);
  return walk.found;
}
