import { parseNumber, type Value } from "@schemafit/syntax";
import { Evaluation } from "../evaluate/evaluation.ts";
import { DEEPEST_SKIM, type MemberPlan, type ObjectPlan, type ScalarPlan, type SkimPlan } from "./skim-plan.ts";

/** Valid UTF-8, and the same bytes read as Latin-1, from which ASCII strings are cut at no cost. */
export interface Utf8Text {
  readonly bytes: Uint8Array;
  readonly latin1: string;
}

export const UNSURE = -1;

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const COLON = 58;
const OPEN_LIST = 91;
const BACKSLASH = 92;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const DIGITS_A_DOUBLE_KEEPS = 15;
const POWERS_OF_TEN = Array.from({ length: DIGITS_A_DOUBLE_KEEPS + 1 }, (_, power) => Number(`1e${power}`));
const FREE_RETRIES = 200;
const STRINGS_COMPARED_IN_PLACE = 12;
// Their first four bytes.
const [NULL, TRUE, FALSE] = [0x6c6c756e, 0x65757274, 0x736c6166];
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

const leafRun = new Evaluation();

function passes(checks: ScalarPlan, value: Value): boolean {
  for (let at = 0; at < checks.length; at++) if (!checks[at]?.(value, leafRun)) return false;
  return true;
}

/**
 * Checks JSON against a plan in one pass over its bytes, building no value: syntax, repeated keys, the schema, and that
 * no rule has anything to say. Each step gives the offset after what it read, or `UNSURE` for any doubt at all.
 */
export class Skimmer {
  private bytes: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.bytes.buffer);
  private latin1 = "";
  /** Where the last string with an escape ended. */
  private lastEscape = 0;
  /** The start and end of each of the first items of the innermost list. */
  private readonly spans = new Int32Array(2 * STRINGS_COMPARED_IN_PLACE);
  private isLine = false;
  private objects = 0;
  private listsOpen = 0;
  private start = 0;
  private retries = 0;

  /** @param tracksDrift the rule that compares sibling records is on, so items that have no type are in doubt */
  constructor(
    private readonly root: SkimPlan,
    private readonly tracksDrift: boolean,
  ) {}

  /** The end of the value at `start` and of the blanks after it. With `isLine`, a line end is no blank. */
  skim({ bytes, latin1 }: Utf8Text, start: number, isLine: boolean): number {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    this.lastEscape = 0;
    this.latin1 = latin1;
    this.isLine = isLine;
    this.listsOpen = 0;
    this.start = start;
    this.retries = 0;
    const end = this.value(this.root, this.blanks(start), 0);
    return end < 0 ? UNSURE : this.blanks(end);
  }

  private blanks(start: number): number {
    const { bytes } = this;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte > SPACE || (byte !== SPACE && byte !== TAB && (this.isLine || (byte !== LINE_FEED && byte !== RETURN))))
        break;
    }
    return at;
  }

  private value(plan: SkimPlan, at: number, depth: number): number {
    if (!plan.isTyped && this.tracksDrift && this.listsOpen > 0) return UNSURE;
    const byte = this.bytes[at];
    if (byte === QUOTE) return this.string(plan, at);
    if (byte === OPEN_OBJECT) return depth < DEEPEST_SKIM ? this.object(plan, at, depth) : UNSURE;
    if (byte === OPEN_LIST) return depth < DEEPEST_SKIM ? this.list(plan, at, depth) : UNSURE;
    return byte !== undefined && byte <= NINE ? this.number(plan, at) : this.word(plan, at);
  }

  private string(plan: SkimPlan, start: number): number {
    if (plan.string === undefined) plan.string = plan.planScalar("string");
    const { bytes } = this;
    let allBits = 0;
    let hasEscape = false;
    let at = start + 1;
    for (let byte = bytes[at] ?? 0; byte !== QUOTE; byte = bytes[++at] ?? 0) {
      allBits |= byte;
      if (byte < SPACE) return UNSURE;
      if (byte !== BACKSLASH) continue;
      ESCAPE.lastIndex = at++;
      if (!ESCAPE.test(this.latin1)) return UNSURE;
      hasEscape = true;
    }
    const first = bytes[start + 1];
    const mayHoldJson = !plan.isTyped && (first === OPEN_LIST || first === OPEN_OBJECT || first === BACKSLASH);
    if (!plan.string || mayHoldJson) return UNSURE;
    if (hasEscape) this.lastEscape = at;
    if (plan.string.length === 0) return at + 1;
    const text = hasEscape
      ? JSON.parse(this.decode(start, at + 1))
      : allBits < 0x80
        ? this.latin1.slice(start + 1, at)
        : this.decode(start + 1, at);
    return passes(plan.string, text) ? at + 1 : UNSURE;
  }

  private number(plan: SkimPlan, start: number): number {
    if (plan.number === undefined) plan.number = plan.planScalar("number");
    const { bytes } = this;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let point = -1;
    let at = first;
    for (
      let byte = bytes[at] ?? 0;
      (byte >= ZERO && byte <= NINE) || (byte === POINT && point < 0);
      byte = bytes[++at] ?? 0
    ) {
      if (byte === POINT) point = at;
      else digits = digits * 10 + (byte - ZERO);
    }
    const whole = (point < 0 ? at : point) - first;
    if (!plan.number || whole === 0 || point === at - 1 || (whole > 1 && bytes[first] === ZERO)) return UNSURE;
    const checks = plan.number;
    if (at - first <= DIGITS_A_DOUBLE_KEEPS && ((bytes[at] ?? 0) | 0x20) !== 0x65) {
      // Both are exact doubles, so the quotient is the double nearest to the decimal.
      const size = point < 0 ? digits : digits / (POWERS_OF_TEN[at - point - 1] as number);
      return passes(checks, first > start ? -size : size) ? at : UNSURE;
    }
    NUMBER.lastIndex = start;
    NUMBER.test(this.latin1);
    const end = NUMBER.lastIndex;
    if (plan.isTyped && checks.length === 0) return end;
    const value = parseNumber(this.latin1.slice(start, end));
    return (plan.isTyped || typeof value === "number") && passes(checks, value) ? end : UNSURE;
  }

  private word(plan: SkimPlan, at: number): number {
    const word = at + 4 <= this.bytes.length ? this.view.getInt32(at, true) : 0;
    if (word === NULL) {
      if (plan.null === undefined) plan.null = plan.planScalar("null");
      return plan.null && passes(plan.null, null) ? at + 4 : UNSURE;
    }
    const value = word === TRUE;
    if (!value && (word !== FALSE || this.bytes[at + 4] !== 0x65)) return UNSURE;
    if (plan.boolean === undefined) plan.boolean = plan.planScalar("boolean");
    return plan.boolean && passes(plan.boolean, value) ? at + (value ? 4 : 5) : UNSURE;
  }

  private list(outer: SkimPlan, start: number, depth: number): number {
    if (outer.list === undefined) outer.list = outer.planList();
    const plan = outer.list;
    if (!plan) return UNSURE;
    const { bytes } = this;
    const { items } = plan;
    let count = 0;
    let areStrings = true;
    let at = this.blanks(start + 1);
    this.listsOpen++;
    for (let more = bytes[at] !== CLOSE_LIST; more; ) {
      const item = items[Math.min(count++, items.length - 1)] as SkimPlan;
      const mayBeStrayNull = !item.isTyped && bytes[at] === 0x6e;
      const end = mayBeStrayNull ? UNSURE : this.value(item, at, depth + 1);
      if (end < 0) return UNSURE;
      areStrings &&= bytes[at] === QUOTE && count <= STRINGS_COMPARED_IN_PLACE;
      if (areStrings) {
        this.spans[2 * count - 2] = at;
        this.spans[2 * count - 1] = end;
      }
      at = this.blanks(end);
      more = bytes[at] === COMMA;
      if (more) at = this.blanks(at + 1);
    }
    this.listsOpen--;
    if (bytes[at++] !== CLOSE_LIST || count < plan.min || count > plan.max) return UNSURE;
    if (count < 2 || !plan.uniqueItems) return at;
    if (areStrings && this.lastEscape < start) return this.areSpansDistinct(count) ? at : UNSURE;
    // Rounding can only make distinct numbers look equal, which is the safe way to be wrong.
    return plan.uniqueItems(JSON.parse(this.decode(start, at)), leafRun) ? at : UNSURE;
  }

  private areSpansDistinct(count: number): boolean {
    const { bytes, spans } = this;
    for (let a = 2; a < 2 * count; a += 2) {
      const start = spans[a] as number;
      const size = (spans[a + 1] as number) - start;
      for (let b = 0; b < a; b += 2) {
        // The closing quote is compared too, so strings of two lengths differ within the shorter.
        let same = 0;
        while (same < size && bytes[start + same] === bytes[(spans[b] as number) + same]) same++;
        if (same === size) return false;
      }
    }
    return true;
  }

  private object(outer: SkimPlan, start: number, depth: number): number {
    outer.objects ??= outer.planObjects();
    const { listsOpen } = this;
    for (const plan of outer.objects) {
      const end = this.members(plan, start, depth);
      // Nested unions could try without end, so the tries may only grow with the text behind them.
      if (end >= 0 || ++this.retries > FREE_RETRIES + start - this.start) return end;
      this.listsOpen = listsOpen;
    }
    return UNSURE;
  }

  private members(plan: ObjectPlan, start: number, depth: number): number {
    const { bytes } = this;
    const serial = ++this.objects;
    let count = 0;
    let required = 0;
    let previous: MemberPlan | undefined;
    let at = this.blanks(start + 1);
    for (let more = bytes[at] !== CLOSE_OBJECT; more; count++) {
      const member = bytes[at] === QUOTE ? this.key(plan, previous, at + 1) : undefined;
      if (!member || member.seenIn[depth] === serial || (depth === 0 && member.key === "$schema")) return UNSURE;
      member.seenIn[depth] = serial;
      required += member.required;
      previous = member;
      at = this.blanks(at + 1 + member.size);
      at = bytes[at] === COLON ? this.value(member.plan, this.blanks(at + 1), depth + 1) : UNSURE;
      if (at < 0) return UNSURE;
      at = this.blanks(at);
      more = bytes[at] === COMMA;
      if (more) at = this.blanks(at + 1);
    }
    return bytes[at] === CLOSE_OBJECT && required === plan.required && count >= plan.min && count <= plan.max
      ? at + 1
      : UNSURE;
  }

  /** Tries the key that came here last time first. A key with an escape has several spellings, so it is in doubt. */
  private key(plan: ObjectPlan, previous: MemberPlan | undefined, start: number): MemberPlan | undefined {
    const { bytes } = this;
    const likely = previous ? previous.next : plan.first;
    if (likely && start + likely.size + 3 < bytes.length) {
      const { view } = this;
      const { words, size } = likely;
      const last = words.length - 1;
      let same = 0;
      while (same < last && words[same] === view.getInt32(start + 4 * same, true)) same++;
      const padding = 8 * (-size & 3);
      if (same === last && (view.getInt32(start + 4 * last, true) ^ (words[last] as number)) << padding === 0)
        return likely;
    }
    let end = start;
    for (let byte = bytes[end] ?? 0; byte !== QUOTE; byte = bytes[++end] ?? 0)
      if (byte < SPACE || byte === BACKSLASH) return undefined;
    const member = plan.member(this.latin1.slice(start, end));
    if (previous) previous.next = member;
    else plan.first = member;
    return member;
  }

  private decode(start: number, end: number): string {
    const text = this.latin1.slice(start, end);
    return /[\x80-\xff]/.test(text) ? utf8.decode(this.bytes.subarray(start, end)) : text;
  }
}
