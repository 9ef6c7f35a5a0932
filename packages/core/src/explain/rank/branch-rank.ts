import { isObject, own, slip, type Value } from "@schemafit/syntax";
import { certain, declaredSchemas, expand, listedValues, possible } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Branch, isWrongTypeHere, type Mistake, type WrongValue } from "../mistake.ts";

export interface RankedBranch extends Branch {
  /** Roughly, how many edits would make the value fit; lower is likelier. */
  readonly score: number;
  /** The value's type or one of its tags says that this branch is not meant. */
  readonly isRuledOut: boolean;
}

const WRONG_TYPE = 1000;
const WRONG_DISCRIMINATOR = 100;
const WRONG_CONSTANT = 10;
const WRONG_CHOICE = 2;
/** For a value that is nothing like the listed ones, where another branch takes it as it is. */
const FREE_ELSEWHERE = 0.5;
/** For a key that another branch declares and this one would pass over. */
const IGNORED_KEY = 0.8;
const SLIP = 0.4;

function weightOf(mistake: Mistake, isDeclaredElsewhere: (key: string) => boolean): number {
  const depth = mistake.path.length + (mistake.kind === "missing" ? 1 : 0);
  // The deeper a branch fails, the more of it has matched on the way.
  const shallowness = depth <= 1 ? 1 : 0.5 + 0.4 / depth;
  if (mistake.kind === "value") {
    const { repair, isWrongType, value } = mistake;
    if (repair?.kind === "respell" || repair?.kind === "unquote") return shallowness * (SLIP + repair.cost / 100);
    return shallowness * (isWrongType && typeof value === "object" && value !== null ? 1.3 : 0.9);
  }
  if (mistake.kind === "key") {
    const isSlip = mistake.meant !== undefined && (depth > 1 || !isDeclaredElsewhere(String(mistake.path[0])));
    if (!isSlip) return shallowness * (mistake.meant === undefined ? 1.2 : 1.5);
    return shallowness * (SLIP + (slip(String(mistake.path.at(-1)), mistake.meant ?? "") ?? 10) / 10);
  }
  return shallowness * (mistake.kind === "missing" ? Math.min(...mistake.options.map((keys) => keys.length)) : 1);
}

/** A member counts once however much is wrong inside it: many mistakes do not make it another member. */
function editCost(mistakes: readonly Mistake[], isDeclaredElsewhere: (key: string) => boolean): number {
  const byMember = new Map<string | number, number>();
  let cost = 0;
  for (const mistake of mistakes) {
    const weight = weightOf(mistake, isDeclaredElsewhere);
    const [step] = mistake.path;
    if (step === undefined) cost += weight;
    else byMember.set(step, Math.max(byMember.get(step) ?? 0, weight));
  }
  for (const weight of byMember.values()) cost += weight;
  return cost + 0.05 * Math.log2(1 + mistakes.length);
}

/** A member whose value is not among those that the branch lists for it. */
export function isTagMismatch(mistake: Mistake): mistake is WrongValue {
  if (mistake.kind !== "value" || mistake.path.length !== 1) return false;
  return mistake.wants.every(({ schema }) => listedValues(schema));
}

function tagPenalty({ wants, path }: WrongValue, union: SchemaNode): number {
  const discriminator = union.annotation("discriminator");
  if ((own(discriminator, "propertyName") ?? discriminator) === path[0]) return WRONG_DISCRIMINATOR;
  return wants.every(({ schema }) => listedValues(schema)?.length === 1) ? WRONG_CONSTANT : WRONG_CHOICE;
}

function listsValuesFor(nodes: readonly SchemaNode[], step: string | number): boolean {
  const members = nodes.flatMap((node) =>
    typeof step === "string" ? declaredSchemas(node, step) : (node.child(node.itemKeywords().first, step) ?? []),
  );
  return expand(members, possible).some(listedValues);
}

/** The branch that OpenAPI's `discriminator` names, through its mapping or by the name of the referenced schema. */
function discriminated(branches: readonly Branch[], union: SchemaNode, value: Value): Branch | undefined {
  const discriminator = union.annotation("discriminator");
  const key = own(discriminator, "propertyName") ?? discriminator;
  const tag = typeof key === "string" ? own(value, key) : undefined;
  if (typeof tag !== "string") return undefined;
  const target = String(own(own(discriminator, "mapping"), tag) ?? tag);
  return branches.find(({ schema }) => {
    const reference = schema.get("$ref");
    return typeof reference === "string" && (reference === target || reference.endsWith(`/${target}`));
  });
}

/** Orders the branches of a union by type, then tags, then how much of the value each accounts for. */
export function rankBranches(branches: readonly Branch[], union: SchemaNode, value: Value): RankedBranch[] {
  const keys = isObject(value) ? Object.keys(value) : [];
  const views = branches.map((branch) => {
    const isWrongType = branch.mistakes.some(
      (each) => isWrongTypeHere(each) || (each.keyword === "false" && each.path.length === 0),
    );
    const nodes = isWrongType || typeof value !== "object" ? [] : expand([branch.schema], possible);
    const declared = new Set(keys.filter((key) => nodes.some((node) => declaredSchemas(node, key).length > 0)));
    const isMap = expand(nodes.slice(0, 1), certain).some((node) => isObject(node.get("additionalProperties")));
    const faulty = new Set(branch.mistakes.map(({ path }) => path[0]));
    return { branch, isWrongType, nodes, declared, isMap, faulty };
  });
  const declaredAnywhere = new Set(views.flatMap(({ declared }) => [...declared]));
  const matchedTags = new Map<string | number, boolean>();
  const matchesSomeBranch = (step: string | number): boolean => {
    const known =
      matchedTags.get(step) ?? views.some(({ nodes, faulty }) => !faulty.has(step) && listsValuesFor(nodes, step));
    matchedTags.set(step, known);
    return known;
  };
  const named = discriminated(branches, union, value);

  const ranked = views.map(({ branch, isWrongType, declared, isMap, faulty }): RankedBranch => {
    if (isWrongType) return { ...branch, score: WRONG_TYPE, isRuledOut: true };
    let penalty = named && named !== branch ? WRONG_DISCRIMINATOR : 0;
    for (const mismatch of branch.mistakes.filter(isTagMismatch)) {
      const step = mismatch.path[0] ?? "";
      const isFreeElsewhere = views.some((view) => view.declared.has(String(step)) && !view.faulty.has(step));
      if (matchesSomeBranch(step)) penalty += tagPenalty(mismatch, union);
      else if (isFreeElsewhere && !mismatch.repair && !mismatch.isWrongType) penalty += FREE_ELSEWHERE;
    }
    const ignored = [...declaredAnywhere].filter((key) => !declared.has(key) && !faulty.has(key)).length;
    const cost = editCost(branch.mistakes, (key) => declaredAnywhere.has(key));
    const score = penalty + cost + ignored * (isMap ? IGNORED_KEY / 4 : IGNORED_KEY);
    return { ...branch, score: Math.round(score * 1000) / 1000, isRuledOut: penalty >= WRONG_CONSTANT };
  });
  return ranked.sort((a, b) => a.score - b.score);
}
