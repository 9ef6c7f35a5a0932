import { JobError, type JsonObject, type Value } from "@schemafit/syntax";
import {
  certain,
  childSchemas,
  declaredSchemas,
  dependentSchemas,
  expand,
  isConditional,
  possible,
  requiredKeys,
  UNION_KEYWORDS,
} from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import { DEPENDENT_SCHEMA_KEYWORDS, keywordsWith } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { forbidsEverything } from "./alternatives.ts";
import { type Applicable, UNKNOWN } from "./narrow.ts";

/** A flaw in the schema is shown by the diagnostics, and is no reason to withhold a suggestion. */
export function unlessBroken(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof JobError && error.details.rule !== "load/limit") return true;
    throw error;
  }
}

/** Whether a value can stand at a place without an error. May throw `Pending`. */
export function isAllowed(at: Applicable, value: Value): boolean {
  const run = new Evaluation();
  return unlessBroken(() => at.alternatives().some((nodes) => nodes.every((node) => run.accepts(node, value))));
}

const DEPENDENT_KEY_KEYWORDS = keywordsWith("requiresKeys", true).filter((name) => name !== "required");

/** The keys that `dependentRequired` asks for beside those of `present`. */
export function dependentKeys(node: SchemaNode, present: (key: string) => boolean): string[] {
  return DEPENDENT_KEY_KEYWORDS.flatMap((keyword) => Object.entries(node.members(keyword))).flatMap(
    ([trigger, keys]) => (present(trigger) && Array.isArray(keys) ? keys.map(String) : []),
  );
}

/** One value of each type, to learn whether a subschema cares what a value is. */
export const SAMPLES: readonly Value[] = ["a", 1, true, null, [], {}];

/** An object before and after some members are added to it. Their values may be `UNKNOWN`. */
class Addition {
  readonly #run = new Evaluation();
  readonly #added: readonly string[];
  readonly #after: JsonObject;
  readonly #entered = new Set<SchemaNode>();

  constructor(
    private readonly at: Applicable,
    private readonly before: JsonObject,
    members: JsonObject,
    /** Whether a part that the members bring into force may object to the other keys. */
    private readonly mindsOthers: boolean,
  ) {
    this.#added = Object.keys(members);
    this.#after = { ...before, ...members };
  }

  /** Whether a subschema objects to the new keys. One that they bring into force (`isNew`) may object to any key. */
  isRefusedBy(entry: SchemaNode, isNew = false): boolean {
    if (this.#entered.has(entry)) return false;
    this.#entered.add(entry);
    const isRefused = expand([entry], certain).some(
      (node) =>
        this.#breaksOwnKeywords(node, isNew) || this.#breaksUnion(node, isNew) || this.#breaksCondition(node, isNew),
    );
    this.#entered.delete(entry);
    return isRefused;
  }

  /** `maybe` when it depends on the values that are still to be typed. */
  #verdict(node: SchemaNode, value: JsonObject): "yes" | "no" | "maybe" {
    const { guesses } = this.#run;
    const passes = this.#run.accepts(node, value);
    if (this.#run.guesses === guesses || value === this.before) return passes ? "yes" : "no";
    const unknown = this.#added.filter((key) => value[key] === UNKNOWN);
    const parts = expand([node], certain);
    const children = unknown.flatMap((key) => parts.flatMap((part) => childSchemas([part], key)));
    if (children.some(forbidsEverything) && !parts.some((part) => part.get("unevaluatedProperties") !== undefined))
      return "no";
    const filled = (sample: Value): JsonObject => ({
      ...value,
      ...Object.fromEntries(unknown.map((key) => [key, sample])),
    });
    const agrees = SAMPLES.every((sample) => this.#run.accepts(node, filled(sample)) === passes);
    return !agrees ? "maybe" : passes ? "yes" : "no";
  }

  #breaksOwnKeywords(node: SchemaNode, isNew: boolean): boolean {
    if (isNew && node.raw === false) return true;
    const most = node.get("maxProperties");
    if (typeof most === "number" && Object.keys(this.#after).length > most) return true;
    const excluded = node.child("not");
    if (excluded && this.#verdict(excluded, this.#after) === "yes")
      if (isNew || this.#verdict(excluded, this.before) === "no") return true;
    const names = node.child("propertyNames");
    return (isNew ? Object.keys(this.#after) : this.#added).some((key) => {
      if (names && !this.#run.accepts(names, key)) return true;
      const isUnevaluated = node.get("additionalProperties") === undefined && declaredSchemas(node, key).length === 0;
      if (isUnevaluated && node.get("unevaluatedProperties") === undefined) return false;
      const children = childSchemas(isUnevaluated ? this.#mayEvaluate(node) : [node], key);
      if (children.length > 0 && (isUnevaluated ? children.every(forbidsEverything) : children.some(forbidsEverything)))
        return true;
      const value = this.#after[key] ?? UNKNOWN;
      return !isUnevaluated && children.some((child) => !this.#run.accepts(child, value));
    });
  }

  /** The parts of a subschema whose keys its `unevaluatedProperties` may pass over. */
  #mayEvaluate(node: SchemaNode): SchemaNode[] {
    return expand([node], (each) => {
      const meant = this.at.choicesIn(each).flat();
      const branches = UNION_KEYWORDS.flatMap((keyword) => each.children(keyword));
      return possible(each).filter((part) => meant.length === 0 || !branches.includes(part) || meant.includes(part));
    });
  }

  #breaksUnion(node: SchemaNode, isNew: boolean): boolean {
    return UNION_KEYWORDS.some((keyword) => {
      const branches = node.children(keyword);
      if (branches.length === 0) return false;
      if (keyword === "oneOf" && this.#fitsSecondBranch(branches, isNew)) return true;
      const meant = isNew ? [] : branches.filter((branch) => this.at.likely.includes(branch));
      return (meant.length > 0 ? meant : branches).every((branch) => this.isRefusedBy(branch, isNew));
    });
  }

  /** One branch holds whatever the new values are, and the new keys complete another. */
  #fitsSecondBranch(branches: readonly SchemaNode[], isNew: boolean): boolean {
    const verdicts = branches.map((branch) => this.#verdict(branch, this.#after));
    return branches.some(
      (branch, index) =>
        verdicts[index] !== "no" &&
        verdicts.some((verdict, other) => other !== index && verdict === "yes") &&
        (this.#verdict(branch, this.before) === "no" || (isNew && verdicts[index] === "yes")),
    );
  }

  #breaksCondition(node: SchemaNode, isNew: boolean): boolean {
    for (const keyword of DEPENDENT_SCHEMA_KEYWORDS) {
      for (const [trigger, held] of Object.entries(node.members(keyword))) {
        const part = Object.hasOwn(this.#after, trigger) && !Array.isArray(held) && node.child(keyword, trigger);
        if (part && this.isRefusedBy(part, this.mindsOthers && (isNew || this.#added.includes(trigger)))) return true;
      }
    }
    const condition = node.child("if");
    if (!condition) return false;
    const verdict = this.#verdict(condition, this.#after);
    const refuses = (keyword: "then" | "else"): boolean => {
      const outcome = node.child(keyword);
      if (!outcome) return false;
      const wasInForce = this.#run.accepts(condition, this.before) === (keyword === "then");
      return this.isRefusedBy(outcome, this.mindsOthers && (isNew || !wasInForce));
    };
    return (verdict === "no" || refuses("then")) && (verdict === "yes" || refuses("else"));
  }
}

/** The keys, with those that they cannot stand without. */
function withCompanions({ sure }: Applicable, object: JsonObject, keys: readonly string[]): string[] {
  const all = new Set(keys);
  for (const key of all) {
    for (const node of sure) {
      const dependent = dependentSchemas(node, (each) => each === key);
      const needed = [
        ...dependentKeys(node, (each) => each === key),
        ...expand(dependent, certain).flatMap(requiredKeys),
      ];
      for (const each of needed) if (!Object.hasOwn(object, each)) all.add(each);
    }
  }
  return [...all];
}

function mayAdd(at: Applicable, object: JsonObject, members: JsonObject, mindsOthers = true): boolean {
  return unlessBroken(() => {
    const companions = withCompanions(at, object, Object.keys(members)).map((key) => [key, UNKNOWN]);
    const addition = new Addition(at, object, { ...Object.fromEntries(companions), ...members }, mindsOthers);
    return at.alternatives().some((nodes) => !nodes.some((node) => addition.isRefusedBy(node)));
  });
}

/** Whether the object at a place can take these keys, given the right values and any further keys. May throw `Pending`. */
export const mayAddKeys = (at: Applicable, object: JsonObject, keys: readonly string[]): boolean =>
  mayAdd(at, object, Object.fromEntries(keys.map((key) => [key, UNKNOWN])));

/** Whether a member's value would bring its object under a `not`, or under a second branch of a `oneOf`. May throw `Pending`. */
export function isExcludedByParent(parent: Applicable, others: JsonObject, key: string, value: Value): boolean {
  if (!parent.likely.some((node) => isConditional(node) || node.get("not") !== undefined)) return false;
  return !mayAdd(parent, others, { [key]: value }, false) && mayAddKeys(parent, others, [key]);
}
