import { ExactNumber, type JsonType, type Value } from "@schemafit/syntax";
import type { AdviceWanted } from "../../advise/advise.ts";
import { deprecationOf, KeyIndex } from "../../advise/key-index.ts";
import { declaredSchemas, listedValues, longestTuple, requiredKeys } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { Check } from "../../evaluate/keyword.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Outline } from "../outline.ts";
import { detached, hashOfKey } from "./bytes.ts";
import { deciderFor } from "./conditions.ts";
import { DecisionTree } from "./decision-tree.ts";
import { handlingOf } from "./keywords.ts";
import { type KeyHashing, MemberTable } from "./members.ts";
import { branchesFor, type Narrowed, narrow, type OwnCheck } from "./narrow.ts";
import { NearbyKeys } from "./nearby-keys.ts";

/** What all plans of one skimmer share. */
export interface Planning extends KeyHashing {
  readonly wanted: AdviceWanted;
  /** True only for a plain value that is valid. `size` is that of its text. */
  accepts(node: SchemaNode, value: Value, size: number): boolean;
  readonly plans: Map<Outline, Partial<Record<Mode, SkimPlan>>>;
  readonly outlines: Map<string, Outline>;
  readonly shapes: Map<string, KeyIndex>;
}

/**
 * - `plain`: declared keys and items alone lead here, so a scalar that fails one check is one error.
 * - `checked`: the skimmer checks the value, but cannot tell what a failure would be reported as.
 * - `watched`: the value is part of one that is built and judged whole, so the skimmer only looks for warnings.
 */
type Mode = "plain" | "checked" | "watched";

export interface ScalarPlan {
  /** None when every value of the type passes, and need not even be read. */
  readonly checks: readonly Check[];
  /** For the first checks, the rule under which a value that fails no other is reported once. */
  readonly rules: readonly string[];
}

interface ContainerPlan {
  readonly min: number;
  readonly max: number;
  /** The subschemas that the built value must then fit. */
  readonly whole: readonly SchemaNode[] | undefined;
}

export interface ListPlan extends ContainerPlan {
  /** The last one is for all later items. */
  readonly items: readonly SkimPlan[];
  readonly uniqueItems: Check | undefined;
}

export interface ObjectPlan extends ContainerPlan {
  readonly required: number;
  /** For every member, where no key is treated apart. */
  readonly anyMember: MemberPlan | undefined;
  readonly members: MemberTable<MemberPlan>;
  readonly nearby: NearbyKeys;
}

export interface MemberPlan {
  /** Nothing when an object with this key needs a closer look. */
  readonly plan: SkimPlan | undefined;
  /** 1 or 0, to be added up. */
  readonly required: number;
  /** The key is a near miss, unless the object also has the key with this hash. */
  readonly meant: number | undefined;
  /** The key, if it may be reported as misplaced. */
  readonly stray: string | undefined;
}

const FREE: ScalarPlan = { checks: [], rules: [] };
const FAILS: ScalarPlan = { checks: [() => false], rules: [] };
const IN_DOUBT: MemberPlan = { plan: undefined, required: 0, meant: undefined, stray: undefined };
const NO_LIMIT = 2 ** 30;
/** What judging a scalar counts for, in bytes of text. */
const SCALAR_SIZE = 50;
const VALUES_REMEMBERED = 100;

/** Deprecated values are those of a short list, as a rule. */
function remembered(test: (value: Value) => boolean): Check {
  const known = new Map<Value, boolean>();
  return (value) => {
    let passes = known.get(value);
    if (passes !== undefined) return passes;
    passes = test(value);
    if (known.size < VALUES_REMEMBERED && String(value).length < 100)
      known.set(typeof value === "string" ? detached(value) : value, passes);
    return passes;
  };
}

const limit = (nodes: readonly SchemaNode[], keyword: string, absent: number): number[] => [
  absent,
  ...nodes.map((node) => Number(node.get(keyword) ?? absent)),
];
const least = (nodes: readonly SchemaNode[], keyword: string): number => Math.max(...limit(nodes, keyword, 0));
const most = (nodes: readonly SchemaNode[], keyword: string): number => Math.min(...limit(nodes, keyword, NO_LIMIT));

const isDeprecated = (node: SchemaNode): boolean => deprecationOf(node) !== undefined;
const isStructure = (check: OwnCheck): boolean => handlingOf(check) === "structure";
const tellsKeysApart = (node: SchemaNode): boolean =>
  ["properties", "patternProperties", "propertyNames", "required"].some((keyword) => node.get(keyword) !== undefined);

/**
 * What the skimmer must check at one place, for each type of value. A part is `undefined` until a value needs it, and
 * `null` when such a value needs a closer look. Planning throws for a broken schema, and `Pending`.
 */
export class SkimPlan {
  string: ScalarPlan | undefined = undefined;
  number: ScalarPlan | undefined = undefined;
  boolean: ScalarPlan | undefined = undefined;
  null: ScalarPlan | undefined = undefined;
  list: ListPlan | null | undefined = undefined;
  object: ObjectPlan | null | undefined = undefined;
  /** In place of `object`, where that depends on the object. It is clean if it fits one of the plans. */
  objects: DecisionTree<readonly ObjectPlan[]> | undefined = undefined;
  /** The data rules keep quiet where the schema gives a type. */
  readonly isTyped: boolean;
  /** Every value here is deprecated, and that is reported. */
  readonly isDeprecated: boolean;
  /** Some values here are. */
  private readonly mayBeDeprecated: boolean;

  private constructor(
    private readonly outline: Outline,
    readonly mode: Mode,
    private readonly planning: Planning,
  ) {
    this.isTyped =
      !outline.isTooWide && outline.possible.some((node) => node.get("type") !== undefined || listedValues(node));
    this.isDeprecated = planning.wanted.deprecated && outline.sure.some(isDeprecated);
    this.mayBeDeprecated = planning.wanted.deprecated && outline.mayBeDeprecated && !this.isDeprecated;
  }

  static of(entry: readonly SchemaNode[], mode: Mode, planning: Planning): SkimPlan {
    return SkimPlan.at(Outline.of(entry, planning.outlines), mode, planning);
  }

  private static at(outline: Outline, mode: Mode, planning: Planning): SkimPlan {
    const byMode = planning.plans.get(outline) ?? {};
    planning.plans.set(outline, byMode);
    byMode[mode] ??= new SkimPlan(outline, mode, planning);
    return byMode[mode];
  }

  planScalar(type: "string" | "number" | "boolean" | "null"): ScalarPlan {
    if (this.mode === "watched") return this.mayBeDeprecated ? FAILS : FREE;
    const narrowed = this.narrowed(type);
    const isMet = ({ node, keyword }: OwnCheck): boolean =>
      keyword === "anyOf" && branchesFor(node, keyword, type).some((each) => narrow([each], type).checks.length === 0);
    const left = narrowed.checks.filter((check) => !isMet(check));
    const { accepts, shapes } = this.planning;
    const checks = left.map((each): Check => {
      if (handlingOf(each) === "scalar") return each.check;
      return (value) =>
        value instanceof ExactNumber
          ? new Evaluation().accepts(each.node, value)
          : accepts(each.node, value, SCALAR_SIZE);
    });
    const isPlain =
      this.modeBelow(narrowed) === "plain" && narrowed.checks.every((each) => handlingOf(each) === "scalar");
    if (!this.mayBeDeprecated) return { checks, rules: isPlain ? left.map(({ keyword }) => `schema/${keyword}`) : [] };
    const shape = KeyIndex.of(this.outline.entry, shapes);
    const isCurrent = remembered((value) => !shape.narrowed(value, new Evaluation()).deprecation);
    return { checks: [isCurrent, ...checks], rules: ["schema/deprecated"] };
  }

  planList(): ListPlan | null {
    const narrowed = this.mode === "watched" ? undefined : this.narrowed("array");
    if (!narrowed?.checks.every(isStructure)) return this.watchedList();
    const { nodes, checks } = narrowed;
    if (this.mayBeDeprecated && nodes.some(isDeprecated)) return null;
    const shape = KeyIndex.of(nodes, this.planning.shapes);
    const items = Array.from({ length: longestTuple(nodes) + 1 }, (_, index) =>
      SkimPlan.of(shape.item(index).entry, this.modeBelow(narrowed), this.planning),
    );
    const uniqueItems = checks.find(({ keyword }) => keyword === "uniqueItems")?.check;
    return { min: least(nodes, "minItems"), max: most(nodes, "maxItems"), whole: undefined, items, uniqueItems };
  }

  /** Sets `objects` where no one plan will do. */
  planObject(): ObjectPlan | null {
    if (this.mode === "watched") return this.watchedObject();
    const narrowed = this.narrowed("object");
    if (narrowed.checks.every(isStructure)) return this.checkedObject(narrowed);
    const whole = [this.watchedObject() ?? []].flat();
    const byNodes = new Map<string, ObjectPlan[]>();
    this.objects = new DecisionTree(
      (object) => {
        const decided = narrow(this.outline.entry, "object", deciderFor(object));
        if (!decided.checks.every(isStructure)) return whole;
        const key = decided.nodes.map(({ id }) => id).join();
        const plans = byNodes.get(key) ?? [this.checkedObject(decided) ?? []].flat();
        byNodes.set(key, plans);
        return decided.isTooStrict ? [...plans, ...whole] : plans;
      },
      () => whole,
    );
    return null;
  }

  private narrowed(type: JsonType): Narrowed {
    return narrow(this.outline.entry, type);
  }

  private modeBelow({ nodes, isBranch }: Narrowed): Mode {
    return isBranch || nodes.some((node) => node.annotation("errorMessage") !== undefined) ? "checked" : this.mode;
  }

  private checkedObject(narrowed: Narrowed): ObjectPlan | null {
    const { nodes } = narrowed;
    if (this.mayBeDeprecated && nodes.some(isDeprecated)) return null;
    const { planning } = this;
    const shape = KeyIndex.of(nodes, planning.shapes);
    const required = new Set(nodes.flatMap(requiredKeys));
    const names = nodes.flatMap((node) => node.child("propertyNames") ?? []);
    const planMember = (key: string): MemberPlan => {
      if (!names.every((node) => new Evaluation().accepts(node, key))) return IN_DOUBT;
      // A wrong value under a key that is not declared may be reported as a misspelt key.
      const isDeclared = nodes.some((node) => node.property(key));
      const plan = SkimPlan.of(shape.key(key).shape.entry, isDeclared ? this.modeBelow(narrowed) : "checked", planning);
      return this.advised(shape, key, plan, Number(required.has(key)));
    };
    return {
      min: least(nodes, "minProperties"),
      max: most(nodes, "maxProperties"),
      whole: undefined,
      required: required.size,
      anyMember: nodes.some(tellsKeysApart) ? undefined : planMember(""),
      members: new MemberTable(planMember, planning),
      nearby: new NearbyKeys(this.outline, planning.caseBits),
    };
  }

  /** A member of an object whose subschemas are known. */
  private advised(shape: KeyIndex, key: string, plan: SkimPlan, required: number): MemberPlan {
    const { wanted, caseBits } = this.planning;
    const { isUndeclared, nearMisses } = shape.key(key);
    const [meant] = wanted.nearMiss ? nearMisses : [];
    // At the root, `$schema` is never advised against.
    if ((wanted.strict && isUndeclared) || (key === "$schema" && meant !== undefined)) return IN_DOUBT;
    const stray = wanted.misplaced && isUndeclared ? key : undefined;
    return { plan, required, meant: meant === undefined ? undefined : hashOfKey(meant, caseBits), stray };
  }

  private watched(step: string | number): SkimPlan {
    return SkimPlan.at(this.outline.below(step), "watched", this.planning);
  }

  private get whole(): readonly SchemaNode[] | undefined {
    return this.mode === "watched" ? undefined : this.outline.entry;
  }

  private watchedList(): ListPlan | null {
    if (this.mayBeDeprecated) return null;
    const items = Array.from({ length: this.outline.tupleLength + 1 }, (_, index) => this.watched(index));
    return { min: 0, max: NO_LIMIT, whole: this.whole, items, uniqueItems: undefined };
  }

  private watchedObject(): ObjectPlan | null {
    if (this.mayBeDeprecated) return null;
    const { outline, planning } = this;
    const { wanted } = planning;
    const planMember = (key: string): MemberPlan => {
      const plan = this.watched(key);
      if (outline.possible.length === outline.sure.length)
        return this.advised(KeyIndex.of(outline.sure, planning.shapes), key, plan, 0);
      const mayBeAdvised = wanted.strict
        ? outline.sure.every((node) => declaredSchemas(node, key).length === 0)
        : wanted.nearMiss && outline.nearMissesOf(key).length > 0;
      const stray = wanted.misplaced && outline.mayBeUndeclared(key) ? key : undefined;
      return mayBeAdvised ? IN_DOUBT : { plan, required: 0, meant: undefined, stray };
    };
    return {
      min: 0,
      max: NO_LIMIT,
      whole: this.whole,
      required: 0,
      anyMember: outline.possible.some(tellsKeysApart) ? undefined : planMember(""),
      members: new MemberTable(planMember, planning),
      nearby: new NearbyKeys(this.outline, planning.caseBits),
    };
  }
}
