import { isObject, own, type Value } from "@schemafit/syntax";
import { certain, declaredSchemas, expand, possible } from "../../evaluate/applicable.ts";
import type { Evaluation } from "../../evaluate/evaluation.ts";
import type { Failure } from "../../evaluate/failure.ts";
import { isUnevaluated, isUnion } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Branch, below, type Diagnosis, type Mistake, type Question } from "../mistake.ts";
import { chooseBranch } from "../rank/branch-choice.ts";
import { explainAmbiguity } from "./ambiguous.ts";
import { conditionOf } from "./condition.ts";
import { withCustomMessages } from "./custom-message.ts";
import { distinct } from "./distinct.ts";
import { forbiddenKeys, wrongValue } from "./wrong-value.ts";

export interface Collected {
  readonly mistakes: readonly Mistake[];
  /** The branches that the author is taken to have meant. */
  readonly chosen: readonly SchemaNode[];
  /** A union or a condition failed, so one mistake may have set off others. */
  readonly isConditional: boolean;
}

type Placed = Failure & { readonly condition?: string };
type ChildFailure = Extract<Placed, { kind: "child" }>;

const ITEMS_TRIED_FOR_CONTAINS = 50;

/** The failures of the value itself, through references, `allOf` and conditions. */
function failuresInPlace({ schemas, value }: Question, run: Evaluation): Placed[] {
  const conditions = new Map<SchemaNode, string | undefined>(schemas.map((schema) => [schema, undefined]));
  const failures: Placed[] = [];
  for (const [schema, condition] of conditions) {
    for (const failure of run.failures(schema, value)) {
      const inForce = { ...failure, condition: conditionOf(failure, value) ?? condition };
      failures.push(inForce);
      if (failure.kind === "subschema" && !conditions.has(failure.subschema)) {
        conditions.set(failure.subschema, inForce.condition);
      }
    }
  }
  return failures;
}

function judgesStep(node: SchemaNode, step: string | number): boolean {
  if (typeof step === "string") {
    return declaredSchemas(node, step).length > 0 || (node.get("additionalProperties") ?? false) !== false;
  }
  const { first, rest } = node.itemKeywords();
  return node.child(first, step) !== undefined || (node.get(rest) ?? false) !== false;
}

/** A failed subschema evaluates nothing, which would make all its members "unevaluated" as well. */
function withoutUnevaluatedEchoes(failures: readonly Placed[]): readonly Placed[] {
  if (!failures.some(({ keyword }) => isUnevaluated(keyword))) return failures;
  const failed = failures.flatMap((failure) => {
    if (failure.kind === "subschema") return expand([failure.subschema], possible);
    return failure.kind === "no-branch" || failure.kind === "many-branches" ? expand(failure.branches, possible) : [];
  });
  return failures.filter(
    (failure) =>
      failure.kind !== "child" ||
      !isUnevaluated(failure.keyword) ||
      !failed.some(
        (node) => node !== failure.schema && !leadsTo(node, failure.schema) && judgesStep(node, failure.step),
      ),
  );
}

/** Whether `node` only encloses `inner`, so that what it declares is hidden from `inner`. */
const leadsTo = (node: SchemaNode, inner: SchemaNode): boolean => expand([node], certain).includes(inner);

function forbidsEverything(node: SchemaNode): boolean {
  return expand([node], certain).some((each) => {
    const forbidden = each.get("not");
    return each.raw === false || forbidden === true || (isObject(forbidden) && Object.keys(forbidden).length === 0);
  });
}

function* childMistakes(question: Question, step: string | number, failures: readonly ChildFailure[]): Diagnosis {
  const forbidding = failures.find(({ subschema }) => forbidsEverything(subschema));
  if (forbidding) {
    const { schema, keyword, condition } = forbidding;
    return [{ kind: "key", path: [step], schema, keyword, condition }];
  }
  const schemas = [...new Set(failures.map(({ subschema }) => subschema))];
  const inside = yield { ...question, schemas, value: own(question.value, step) ?? null };
  const condition = failures.every((failure) => failure.condition) ? failures[0]?.condition : undefined;
  return inside.map((mistake) =>
    below(step, mistake.path.length > 0 || mistake.condition ? mistake : { ...mistake, condition }),
  );
}

/** A list that lacks a required kind of item often has it, misspelt. */
function* almostContained(question: Question, failure: Placed): Diagnosis {
  const { value } = question;
  const wanted = failure.schema.child("contains");
  if (!wanted || !Array.isArray(value) || value.length > ITEMS_TRIED_FOR_CONTAINS) return [];
  for (const [index, item] of value.entries()) {
    const [only, more] = yield { ...question, schemas: [wanted], value: item };
    const isSlip = only?.kind === "key" ? only.meant : only?.kind === "value" && only.repair?.kind === "respell";
    if (only && !more && isSlip) return [below(index, only)];
  }
  return [];
}

function* ownMistakes(question: Question, failure: Placed, run: Evaluation): Diagnosis {
  const { schema, keyword, condition } = failure;
  const base = { path: [], schema, keyword, condition };
  switch (failure.kind) {
    case "unmet":
      return forbiddenKeys(base, question.value, run) ?? [wrongValue(base, question, run)];
    case "missing-key":
      return [{ ...base, kind: "missing", options: [[failure.key]] }];
    case "repeated-item":
      return [{ ...base, kind: "repeated", path: [failure.index], first: failure.first }];
    case "many-branches":
      return [explainAmbiguity({ ...base, kind: "ambiguous", branches: failure.branches }, question.value, run)];
    case "match-count": {
      const almost = failure.count === 0 ? yield* almostContained(question, failure) : [];
      return almost.length > 0 ? almost : [{ ...base, kind: "match-count", count: failure.count }];
    }
    case "key-name": {
      const [badName] = yield { ...question, schemas: [failure.subschema], value: failure.key };
      const { custom } = badName ?? {};
      return [
        { ...base, kind: "key", path: [failure.key], badName: badName?.kind === "value" ? badName : undefined, custom },
      ];
    }
    default:
      return [];
  }
}

function groupByStep(failures: readonly Placed[]): Map<string | number, ChildFailure[]> {
  const groups = new Map<string | number, ChildFailure[]>();
  for (const failure of failures) {
    if (failure.kind === "child") groups.set(failure.step, [...(groups.get(failure.step) ?? []), failure]);
  }
  return groups;
}

/** Of the items past a tuple's end, the first stands for all. */
const isLaterExtraItem = (mistake: Mistake | undefined, previous: Mistake | undefined): boolean =>
  [mistake, previous].every(
    (each) => each?.kind === "key" && each.path.length === 1 && typeof each.path[0] === "number",
  ) &&
  mistake?.keyword === previous?.keyword &&
  !isUnevaluated(mistake?.keyword ?? "");

const dependsOnOtherMembers = ({ keyword, condition }: Placed): boolean =>
  condition !== undefined || isUnion(keyword) || isUnevaluated(keyword) || keyword === "if" || keyword === "not";

/** Every mistake that the failures show, with one branch chosen in each union. */
export function* collectMistakes(question: Question, run: Evaluation): Diagnosis<Collected> {
  const value: Value = question.value;
  const failures = withoutUnevaluatedEchoes(failuresInPlace(question, run));
  const found: (readonly Mistake[])[] = [];
  const chosen: SchemaNode[] = [];
  for (const failure of failures) {
    if (failure.kind !== "child") found.push(yield* ownMistakes(question, failure, run));
  }
  for (const [step, group] of groupByStep(failures)) {
    const inside = yield* childMistakes(question, step, group);
    if (!isLaterExtraItem(inside[0], found.at(-1)?.[0])) found.push(inside);
  }
  for (const failure of failures) {
    if (failure.kind !== "no-branch") continue;
    const branches: Branch[] = [];
    for (const schema of failure.branches)
      branches.push({ schema, mistakes: yield { ...question, schemas: [schema] } });
    const choice = chooseBranch(branches, failure, value);
    chosen.push(...choice.schemas);
    found.push(choice.mistakes);
  }
  const mistakes = withCustomMessages(distinct(found.flat()), new Set(failures.map(({ schema }) => schema)));
  return { mistakes, chosen, isConditional: failures.some(dependsOnOtherMembers) };
}
