import { parseNumber, type Value } from "@schemafit/syntax";
import { invisibleIn } from "../../advise/key-spelling.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { Remark } from "../../model/repeat-key.ts";
import type { Sign } from "../../model/sign.ts";
import type { SchemaNode } from "../../schema/node.ts";
import {
  BACKSLASH,
  CASE_BITS,
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  hashOfBytes,
  hashOfKey,
  LOWER_E,
  LOWER_N,
  MINUS,
  mix,
  NINE,
  OPEN_LIST,
  OPEN_OBJECT,
  POINT,
  QUOTE,
  UNSURE,
  type Utf8Text,
  ZERO,
} from "./bytes.ts";
import { HashSet } from "./hash-set.ts";
import { LookAhead } from "./look-ahead.ts";
import { FieldTypes } from "./mixed-types.ts";
import { type MemberPlan, type ObjectPlan, type Planning, type ScalarPlan, SkimPlan } from "./plan.ts";
import { Scanner } from "./scanner.ts";

export interface SkimOptions extends Pick<Planning, "wanted" | "accepts"> {
  readonly doubts: ReadonlySet<Sign>;
  /** Whether this `$schema` at the root leaves the text to be checked like any other. */
  isInertSchemaKey(value: string): boolean;
}

/** Records are shallow; deeper documents take the ordinary path. */
const DEEPEST = 64;
const MOST_REMARKS = 100;
const FREE_RETRIES = 200;
const DIGITS_A_DOUBLE_KEEPS = 15;
const POWERS_OF_TEN = Array.from({ length: DIGITS_A_DOUBLE_KEEPS + 1 }, (_, power) => Number(`1e${power}`));
// Their first four bytes.
const NULL = 0x6c6c756e;
const TRUE = 0x65757274;
const FALSE = 0x736c6166;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** In `steps`, for an item of a list. */
const ITEM = -1;

const leafRun = new Evaluation();

/** Whether an object's undeclared keys may be reported otherwise than the remarks say, given all its keys. */
function isInDoubt(unknown: readonly MemberPlan[], keys: HashSet, plan: ObjectPlan, around?: ObjectPlan): boolean {
  return unknown.some(({ meant, stray }) =>
    stray === undefined || meant !== undefined
      ? keys.has(meant ?? 0)
      : around?.nearby.declares(stray) || plan.nearby.memberDeclares(stray, keys),
  );
}

/**
 * Checks JSON against a schema in one pass over its bytes: syntax, repeated keys, the verdict, near misses, deprecations
 * and the signs of the data rules. It builds a value only of a list or object whose subschema needs it whole.
 * Each step gives the offset after what it read, or `UNSURE` for any doubt at all.
 */
export class Skimmer {
  /** All that the checker would report on the value that was skimmed last. */
  readonly remarks: Remark[] = [];
  private readonly root: SkimPlan;
  private readonly scanner: Scanner;
  private readonly lookAhead: LookAhead;
  private readonly schemaKeyHash: number;
  /** For each depth: the keys or items met so far, where the present key starts, and the hash of the path. */
  private readonly seen = Array.from({ length: DEEPEST }, () => new HashSet());
  private readonly steps = new Int32Array(DEEPEST);
  private readonly fields = new Int32Array(DEEPEST + 1);
  /** The nearest object around the value that is being read. */
  private owner: ObjectPlan | undefined = undefined;
  private readonly fieldTypes: FieldTypes | undefined;
  /** The lists, and the tuples among them, that are open while field types are watched. */
  private lists = 0;
  private tuples = 0;
  private start = 0;
  private retries = 0;
  private readonly doubtsBrackets: boolean;
  private readonly doubtsNulls: boolean;

  /** Throws for a broken schema, and `Pending` while a document loads; so does `skim`. */
  constructor(
    schema: SchemaNode | undefined,
    private readonly options: SkimOptions,
  ) {
    const { doubts, wanted, accepts } = options;
    const caseBits = doubts.has("case-twins") ? CASE_BITS : 0;
    const tables = { plans: new Map(), outlines: new Map(), shapes: new Map(), remembered: 0 };
    this.root = SkimPlan.of(schema ? [schema] : [], "plain", { wanted, accepts, caseBits, ...tables });
    this.scanner = new Scanner(caseBits);
    this.lookAhead = new LookAhead(this.scanner);
    this.schemaKeyHash = hashOfKey("$schema", caseBits);
    this.fieldTypes = doubts.has("mixed-types") ? new FieldTypes() : undefined;
    this.doubtsBrackets = doubts.has("bracketed-string");
    this.doubtsNulls = doubts.has("null-item");
  }

  /** The end of the value at `start` and of the blanks after it. With `isLine`, a line end is no blank. */
  skim(text: Utf8Text, start: number, isLine: boolean): number {
    const { scanner } = this;
    scanner.open(text, isLine);
    if (this.remarks.length > 0) this.remarks.length = 0;
    this.lists = 0;
    this.tuples = 0;
    this.owner = undefined;
    this.start = start;
    this.retries = 0;
    const end = this.value(this.root, scanner.blanks(start), 0);
    return end < 0 ? UNSURE : scanner.blanks(end);
  }

  private value(plan: SkimPlan, at: number, depth: number): number {
    if (plan.isDeprecated && !this.remark("schema/deprecated", depth)) return UNSURE;
    const { bytes } = this.scanner;
    if (at >= bytes.length) return UNSURE;
    // In a tuple, one item may have a type where another has none.
    if (this.lists > 0 && (!plan.isTyped || this.tuples > 0) && this.mixesTypes(at, depth)) return UNSURE;
    const byte = bytes[at] as number;
    if (byte === QUOTE) return this.string(plan, at + 1, depth);
    if (byte === OPEN_OBJECT) return depth < DEEPEST ? this.object(plan, at, depth) : UNSURE;
    if (byte === OPEN_LIST) return depth < DEEPEST ? this.list(plan, at, depth) : UNSURE;
    return byte <= NINE ? this.number(plan, at, depth) : this.word(plan, at, depth);
  }

  private mixesTypes(at: number, depth: number): boolean {
    const isItem = this.steps[depth - 1] === ITEM;
    return this.fieldTypes?.mixes(this.fields[depth] as number, this.scanner.bytes, at, isItem) ?? false;
  }

  /** False when there are too many to be worth the memory. */
  private remark(rule: string, depth: number): boolean {
    const path: (string | 0)[] = [];
    for (let level = 0; level < depth; level++) {
      const step = this.steps[level] as number;
      path.push(step === ITEM ? 0 : this.scanner.stringAt(step));
    }
    return this.remarks.push({ rule, path }) <= MOST_REMARKS;
  }

  /** True also for a failure that is now among the remarks. */
  private passes({ checks, rules }: ScalarPlan, value: Value, depth: number): boolean {
    for (let at = 0; at < checks.length; at++) {
      if (checks[at]?.(value, leafRun)) continue;
      const rule = rules[at];
      for (at++; at < checks.length; at++) if (!checks[at]?.(value, leafRun)) return false;
      return rule !== undefined && this.remark(rule, depth);
    }
    return true;
  }

  private string(plan: SkimPlan, start: number, depth: number): number {
    const { scanner } = this;
    const end = scanner.string(start);
    if (end < 0) return UNSURE;
    if (!plan.isTyped && this.doubtsBrackets) {
      const first = scanner.bytes[start];
      const isSuspect = first === OPEN_LIST || first === OPEN_OBJECT || first === BACKSLASH;
      if (isSuspect && this.mayHoldJson(start, end)) return UNSURE;
    }
    plan.string ??= plan.planScalar("string");
    const passes = plan.string.checks.length === 0 || this.passes(plan.string, scanner.stringValue(start, end), depth);
    return passes ? end + 1 : UNSURE;
  }

  private mayHoldJson(start: number, end: number): boolean {
    return /^(?:\{\s*"|\[\s*[[{"\d.-])/.test(this.scanner.stringValue(start, end));
  }

  private number(plan: SkimPlan, start: number, depth: number): number {
    plan.number ??= plan.planScalar("number");
    const { bytes } = this.scanner;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let point = -1;
    let at = first;
    let byte = 0;
    for (; at < bytes.length; at++) {
      byte = bytes[at] as number;
      if (byte >= ZERO && byte <= NINE) digits = digits * 10 + (byte - ZERO);
      else if (byte === POINT && point < 0) point = at;
      else break;
    }
    const whole = (point < 0 ? at : point) - first;
    if (whole === 0 || point === at - 1 || (whole > 1 && bytes[first] === ZERO)) return UNSURE;
    if (at - first > DIGITS_A_DOUBLE_KEEPS || (byte | 0x20) === LOWER_E) return this.longNumber(plan, start, depth);
    if (plan.number.checks.length === 0) return at;
    // Both are exact doubles, so the quotient is the double nearest to the decimal.
    const size = point < 0 ? digits : digits / (POWERS_OF_TEN[at - point - 1] as number);
    return this.passes(plan.number, first > start ? -size : size, depth) ? at : UNSURE;
  }

  private longNumber(plan: SkimPlan, start: number, depth: number): number {
    const { latin1 } = this.scanner;
    NUMBER.lastIndex = start;
    NUMBER.test(latin1);
    const end = NUMBER.lastIndex;
    const checks = plan.number as ScalarPlan;
    // `JSON.parse` would round it in a value that is built.
    const mustBeDouble = plan.mode === "watched" || (!plan.isTyped && this.options.doubts.has("long-number"));
    if (!mustBeDouble && checks.checks.length === 0) return end;
    const value = parseNumber(latin1.slice(start, end));
    return (!mustBeDouble || typeof value === "number") && this.passes(checks, value, depth) ? end : UNSURE;
  }

  private word(plan: SkimPlan, at: number, depth: number): number {
    const { view, bytes, lastWord } = this.scanner;
    const word = at <= lastWord ? view.getInt32(at, true) : 0;
    if (word === NULL) {
      plan.null ??= plan.planScalar("null");
      return this.passes(plan.null, null, depth) ? at + 4 : UNSURE;
    }
    const value = word === TRUE;
    if (!value && (word !== FALSE || bytes[at + 4] !== LOWER_E)) return UNSURE;
    plan.boolean ??= plan.planScalar("boolean");
    if (plan.boolean.checks.length > 0 && !this.passes(plan.boolean, value, depth)) return UNSURE;
    return at + (value ? 4 : 5);
  }

  private list(outer: SkimPlan, start: number, depth: number): number {
    if (outer.list === undefined) outer.list = outer.planList();
    const plan = outer.list;
    if (plan === null) return UNSURE;
    const { scanner } = this;
    const { bytes } = scanner;
    const { items } = plan;
    const seen = this.seen[depth] as HashSet;
    const { lists, tuples } = this;
    if (this.fieldTypes !== undefined) this.watchFields(depth, items.length > 1);
    let areDistinctStrings = plan.uniqueItems !== undefined;
    if (areDistinctStrings) seen.clear();
    let count = 0;
    let hasUntypedNull = false;
    let at = scanner.blanks(start + 1);
    this.steps[depth] = ITEM;
    if (bytes[at] !== CLOSE_LIST) {
      for (;;) {
        const item = items[count < items.length ? count : items.length - 1] as SkimPlan;
        const end = this.value(item, at, depth + 1);
        if (end < 0) return UNSURE;
        count++;
        if (!item.isTyped && bytes[at] === LOWER_N) hasUntypedNull = true;
        if (areDistinctStrings)
          areDistinctStrings = bytes[at] === QUOTE && seen.add(hashOfBytes(scanner.view, at + 1, end - 1));
        at = bytes[end] === COMMA ? end : scanner.blanks(end);
        if (bytes[at] !== COMMA) break;
        at = scanner.blanks(at + 1);
      }
    }
    this.lists = lists;
    this.tuples = tuples;
    if (bytes[at++] !== CLOSE_LIST || count < plan.min || count > plan.max) return UNSURE;
    // In the rows of a table, null is an empty cell.
    if (hasUntypedNull && this.doubtsNulls && count > 2 && (depth === 0 || this.steps[depth - 1] !== ITEM))
      return UNSURE;
    if (plan.whole !== undefined) return this.fits(plan.whole, start, at);
    if (count < 2 || plan.uniqueItems === undefined || (areDistinctStrings && scanner.lastEscape < start)) return at;
    // Rounding can only make distinct numbers look equal, which is the safe way to be wrong.
    return plan.uniqueItems(JSON.parse(scanner.text(start, at)), leafRun) ? at : UNSURE;
  }

  private watchFields(depth: number, isTuple: boolean): void {
    if (this.lists++ === 0) this.fieldTypes?.startList();
    if (isTuple) this.tuples++;
    this.fields[depth + 1] = mix(this.fields[depth] as number, 1);
  }

  private object(outer: SkimPlan, start: number, depth: number): number {
    if (outer.object === undefined) outer.object = outer.planObject();
    if (outer.object !== null) return this.members(outer.object, start, depth);
    if (outer.objects === undefined) return UNSURE;
    const { scanner } = this;
    const { lastEscape, lastWide } = scanner;
    const plans = outer.objects.outcomeFor(this.lookAhead.open(start));
    scanner.lastEscape = lastEscape;
    scanner.lastWide = lastWide;
    return this.firstThatFits(plans, start, depth);
  }

  private firstThatFits(plans: readonly ObjectPlan[], start: number, depth: number): number {
    const { lists, tuples, owner, remarks } = this;
    const remarked = remarks.length;
    for (const plan of plans) {
      const end = this.members(plan, start, depth);
      // Nested unions could try without end, so the tries may only grow with the text behind them.
      if (end >= 0 || ++this.retries > FREE_RETRIES + start - this.start) return end;
      this.lists = lists;
      this.tuples = tuples;
      this.owner = owner;
      if (remarks.length > remarked) remarks.length = remarked;
    }
    return UNSURE;
  }

  private members(plan: ObjectPlan, start: number, depth: number): number {
    const { scanner } = this;
    const { bytes } = scanner;
    const seen = this.seen[depth] as HashSet;
    seen.clear();
    let count = 0;
    let required = 0;
    let unknown: MemberPlan[] | undefined;
    const around = this.owner;
    this.owner = plan;
    let at = scanner.blanks(start + 1);
    if (bytes[at] !== CLOSE_OBJECT) {
      for (;;) {
        const key = at + 1;
        const end = bytes[at] === QUOTE ? scanner.key(key) : UNSURE;
        const { hash } = scanner;
        if (end < 0 || !seen.add(hash)) return UNSURE;
        const member =
          scanner.oddKey === undefined
            ? (plan.anyMember ??
              plan.members.find(hash, scanner.view, key, end - key) ??
              this.newMember(plan, key, end))
            : this.oddMember(plan, scanner.oddKey);
        at = bytes[end + 1] === COLON ? end + 1 : scanner.blanks(end + 1);
        if (member?.plan === undefined || bytes[at] !== COLON) return UNSURE;
        this.steps[depth] = key;
        if (this.lists > 0) this.fields[depth + 1] = mix(this.fields[depth] as number, hash);
        if (member.meant !== undefined && !this.remark("data/near-miss-key", depth + 1)) return UNSURE;
        // A key that differs only in case has this one's hash, and so cannot be there too.
        if (member.meant === undefined ? member.stray !== undefined : member.meant !== hash) {
          unknown ??= [];
          unknown.push(member);
        }
        count++;
        required += member.required;
        const value = scanner.blanks(at + 1);
        at = this.value(member.plan, value, depth + 1);
        if (at < 0 || (depth === 0 && hash === this.schemaKeyHash && !this.isInertSchemaKey(value))) return UNSURE;
        if (bytes[at] !== COMMA) at = scanner.blanks(at);
        if (bytes[at] !== COMMA) break;
        at = scanner.blanks(at + 1);
      }
    }
    if (bytes[at++] !== CLOSE_OBJECT || required !== plan.required || count < plan.min || count > plan.max)
      return UNSURE;
    this.owner = around;
    if (unknown !== undefined && isInDoubt(unknown, seen, plan, around)) return UNSURE;
    return plan.whole === undefined ? at : this.fits(plan.whole, start, at);
  }

  private newMember(plan: ObjectPlan, start: number, end: number): MemberPlan {
    return plan.members.named(this.scanner.latin1.slice(start, end));
  }

  private oddMember(plan: ObjectPlan, key: string): MemberPlan | undefined {
    if (this.options.doubts.has("invisible-in-key") && invisibleIn(key).length > 0) return undefined;
    return plan.anyMember ?? plan.members.named(key);
  }

  private isInertSchemaKey(value: number): boolean {
    const { scanner } = this;
    return scanner.bytes[value] === QUOTE && this.options.isInertSchemaKey(scanner.stringAt(value + 1));
  }

  private fits(nodes: readonly SchemaNode[], start: number, end: number): number {
    const value: Value = JSON.parse(this.scanner.text(start, end));
    for (const node of nodes) if (!this.options.accepts(node, value, end - start)) return UNSURE;
    return end;
  }
}
