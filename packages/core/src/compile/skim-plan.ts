import type { JsonType } from "@schemafit/syntax";
import type { AdviceWanted } from "../advise/advise.ts";
import { deprecationOf, KeyIndex } from "../advise/key-index.ts";
import { invisibleIn } from "../advise/key-spelling.ts";
import { expand, listedValues, longestTuple, possible, requiredKeys } from "../evaluate/applicable.ts";
import { Evaluation } from "../evaluate/evaluation.ts";
import type { Check } from "../evaluate/keyword.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Narrowed, narrow, taggedBranches } from "./narrow.ts";

/** Records are shallow; deeper documents take the ordinary path. */
export const DEEPEST_SKIM = 24;
/** More keys than this are those of a map. */
const MOST_MEMBERS = 500;
const LONGEST_KEY = 200;

/** Checks that need no evaluation under way. None when every value of the type passes, and need not even be read. */
export type ScalarPlan = readonly Check[];

export interface ListPlan {
  readonly min: number;
  readonly max: number;
  /** The last one is for all later items. */
  readonly items: readonly SkimPlan[];
  readonly uniqueItems: Check | undefined;
}

export interface MemberPlan {
  readonly key: string;
  /** Of the key as UTF-8, with its closing quote. */
  readonly size: number;
  /** Those bytes four at a time, the last word padded with zeros. */
  readonly words: readonly number[];
  readonly plan: SkimPlan;
  /** 1 or 0, to be added up. */
  readonly required: number;
  /** At each depth, the last object that had this key. */
  readonly seenIn: Float64Array;
  /** The key that followed this one last time. */
  next: MemberPlan | undefined;
}

export interface ObjectPlan {
  readonly min: number;
  readonly max: number;
  readonly required: number;
  first: MemberPlan | undefined;
  /** By the key's bytes read as Latin-1; nothing for a key that needs a closer look. */
  member(spelling: string): MemberPlan | undefined;
}

const HAS_SUBSCHEMAS = /^(?:anyOf|oneOf|not|if)$/;
const LIST_KEYWORDS = /^(?:items|prefixItems|additionalItems|minItems|maxItems|uniqueItems)$/;
const OBJECT_KEYWORDS = /^(?:properties|required|propertyNames|(?:pattern|additional|min|max)Properties)$/;

const limit = (nodes: readonly SchemaNode[], keyword: string, absent: number): number[] => [
  absent,
  ...nodes.map((node) => Number(node.get(keyword) ?? absent)),
];
const bounds = (nodes: readonly SchemaNode[], noun: string): { min: number; max: number } => ({
  min: Math.max(...limit(nodes, `min${noun}`, 0)),
  max: Math.min(...limit(nodes, `max${noun}`, 2 ** 30)),
});

function toWords(bytes: Uint8Array): number[] {
  const words = new Array<number>((bytes.length + 3) >> 2).fill(0);
  for (const [at, byte] of bytes.entries()) words[at >> 2] = (words[at >> 2] ?? 0) | (byte << (8 * (at & 3)));
  return words;
}

interface Planning {
  readonly wanted: AdviceWanted;
  readonly plans: Map<string, SkimPlan>;
  readonly shapes: Map<string, KeyIndex>;
}

/**
 * What the skimmer must check at one place, for each type of value. A part is `undefined` until a value needs it, and
 * `null` or empty when such a value needs the ordinary path.
 */
export class SkimPlan {
  string: ScalarPlan | null | undefined = undefined;
  number: ScalarPlan | null | undefined = undefined;
  boolean: ScalarPlan | null | undefined = undefined;
  null: ScalarPlan | null | undefined = undefined;
  list: ListPlan | null | undefined = undefined;
  objects: readonly ObjectPlan[] | undefined = undefined;
  /** The data rules keep quiet where the schema gives a type. */
  readonly isTyped: boolean;

  private constructor(
    private readonly entry: readonly SchemaNode[],
    private readonly planning: Planning,
  ) {
    this.isTyped = expand(entry, possible).some(
      (node) => node.get("type") !== undefined || listedValues(node) !== undefined,
    );
  }

  static of(entry: readonly SchemaNode[], planning: Planning): SkimPlan {
    const key = entry.map(({ id }) => id).join();
    const plan = planning.plans.get(key) ?? new SkimPlan(entry, planning);
    planning.plans.set(key, plan);
    return plan;
  }

  /** Throws for a broken schema, and `Pending` while a document loads. */
  #narrowed(type: JsonType): Narrowed | undefined {
    return this.#unlessDeprecated(narrow(this.entry, type));
  }

  #unlessDeprecated(narrowed: Narrowed): Narrowed | undefined {
    const undecided = narrowed.checks.filter(({ keyword }) => HAS_SUBSCHEMAS.test(keyword)).map(({ node }) => node);
    const mayApply = [...narrowed.nodes, ...expand(undecided, possible)];
    return this.planning.wanted.deprecated && mayApply.some((node) => deprecationOf(node) !== undefined)
      ? undefined
      : narrowed;
  }

  planScalar(type: "string" | "number" | "boolean" | "null"): ScalarPlan | null {
    const checks = this.#narrowed(type)?.checks;
    const direct = checks?.map(
      ({ node, keyword, check }): Check =>
        HAS_SUBSCHEMAS.test(keyword) ? (value) => new Evaluation().accepts(node, value) : check,
    );
    return direct ?? null;
  }

  planList(): ListPlan | null {
    const narrowed = this.#narrowed("array");
    if (!narrowed?.checks.every(({ keyword }) => LIST_KEYWORDS.test(keyword))) return null;
    const { nodes, checks } = narrowed;
    const shape = KeyIndex.of(nodes, this.planning.shapes);
    const length = longestTuple(nodes) + 1;
    const items = Array.from({ length }, (_, index) => SkimPlan.of(shape.item(index).entry, this.planning));
    const uniqueItems = checks.find(({ keyword }) => keyword === "uniqueItems")?.check;
    return { ...bounds(nodes, "Items"), items, uniqueItems };
  }

  /** One plan, or one for each branch of a tagged union: an object is clean if it fits any. */
  planObjects(): ObjectPlan[] {
    const whole = narrow(this.entry, "object");
    const union = whole.checks.find(({ keyword }) => !OBJECT_KEYWORDS.test(keyword));
    if (!union) return this.#planObject(whole);
    return (taggedBranches(union) ?? []).flatMap((branch) => {
      const { nodes, checks } = narrow([...this.entry, branch], "object");
      return this.#planObject({
        nodes,
        checks: checks.filter(({ node, keyword }) => node !== union.node || keyword !== union.keyword),
      });
    });
  }

  #planObject(whole: Narrowed): ObjectPlan[] {
    const narrowed = this.#unlessDeprecated(whole);
    if (!narrowed?.checks.every(({ keyword }) => OBJECT_KEYWORDS.test(keyword))) return [];
    const { nodes } = narrowed;
    const { wanted, shapes } = this.planning;
    const shape = KeyIndex.of(nodes, shapes);
    const required = new Set(nodes.flatMap(requiredKeys));
    const names = nodes.flatMap((node) => node.child("propertyNames") ?? []);
    const members = new Map<string, MemberPlan | null>();
    const lowerCased = new Set<string>();

    const planMember = (bytes: Uint8Array): MemberPlan | null => {
      const key = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, -1));
      const facts = shape.key(key);
      const isAdvised = (wanted.nearMiss && facts.nearMisses.length > 0) || (wanted.strict && facts.isUndeclared);
      const isOdd = lowerCased.has(key.toLowerCase()) || invisibleIn(key).length > 0;
      if (isAdvised || isOdd || !names.every((node) => new Evaluation().accepts(node, key))) return null;
      const plan = SkimPlan.of(facts.shape.entry, this.planning);
      lowerCased.add(key.toLowerCase());
      return {
        key,
        size: bytes.length,
        words: toWords(bytes),
        plan,
        required: Number(required.has(key)),
        seenIn: new Float64Array(DEEPEST_SKIM),
        next: undefined,
      };
    };
    const member = (spelling: string): MemberPlan | undefined => {
      const known = members.get(spelling);
      if (known !== undefined || members.size >= MOST_MEMBERS || spelling.length > LONGEST_KEY)
        return known ?? undefined;
      const bytes = Uint8Array.from(`${spelling}"`, (char) => char.charCodeAt(0));
      const planned = planMember(bytes);
      // A fresh string: `spelling` is a slice, and would keep its whole text alive.
      members.set(String.fromCharCode(...bytes.subarray(0, -1)), planned);
      return planned ?? undefined;
    };
    return [{ ...bounds(nodes, "Properties"), required: required.size, first: undefined, member }];
  }
}
