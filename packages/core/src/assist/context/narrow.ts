import { isObject, JobError, Opaque, own, type Path, type Value } from "@schemafit/syntax";
import { type Chooser, childSchemas, declaredSchemas, expand, matching, possible } from "../../evaluate/applicable.ts";
import { Judge } from "../../explain/diagnose/judge.ts";
import { isWrongTypeHere, type Mistake } from "../../explain/mistake.ts";
import type { RankedBranch } from "../../explain/rank/branch-rank.ts";
import { keywordsWith, UNION_KEYWORDS } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Alternatives, alternativesBelow } from "./alternatives.ts";

/** The subschemas for one place of a document that is still being written. */
export interface Applicable {
  /** Those that hold in some branch that the author may still mean. */
  readonly likely: readonly SchemaNode[];
  /** Those that hold whichever branch is meant. */
  readonly sure: readonly SchemaNode[];
  /** For the object or list that holds this place. */
  readonly parent?: Applicable;
  /** One for each way to choose among the unions above this place. A value has to meet all of one of them. */
  alternatives(): Alternatives;
  /** A subschema's conditional parts, in groups. One member of each group holds. */
  choicesIn(node: SchemaNode): Alternatives;
}

type Entry = Omit<Applicable, "choicesIn">;

/** Of one subschema's conditional parts. */
interface Parts {
  readonly likely: SchemaNode[];
  readonly sure: SchemaNode[];
  readonly choices: (readonly SchemaNode[])[];
}

/** A mistake on the way to the cursor that typing more cannot mend. */
function isConflict(mistake: Mistake, ahead: Path): boolean {
  const isOnTheWay = mistake.path.slice(0, -1).every((step, index) => step === ahead[index]);
  if (mistake.kind === "key") return isOnTheWay;
  return mistake.kind === "value" && isOnTheWay && (mistake.isWrongType || typeof mistake.value !== "object");
}

function fewest<T>(items: readonly T[], count: (item: T) => number): T[] {
  const counts = items.map(count);
  const least = Math.min(...counts);
  return items.filter((_, index) => counts[index] === least);
}

function undeclaredKeyCount({ schema }: RankedBranch, value: Value): number {
  const nodes = expand([schema], possible);
  const keys = isObject(value) ? Object.keys(value) : [];
  return keys.filter((key) => !nodes.some((node) => declaredSchemas(node, key).length > 0)).length;
}

function branchesMeant(union: SchemaNode, keyword: string, value: Value, ahead: Path, judge: Judge): SchemaNode[] {
  const branches = union.children(keyword);
  if (branches.length < 2 || value instanceof Opaque) return branches;
  const typed = fewest(judge.rank(branches, union, value), ({ mistakes }) => Number(mistakes.some(isWrongTypeHere)));
  const tagged = fewest(typed, ({ isRuledOut }) => Number(isRuledOut));
  const open = fewest(tagged, ({ mistakes }) => mistakes.filter((each) => isConflict(each, ahead)).length);
  // Only one branch of a `oneOf` is in use: not one that is incomplete and knows less of what is there.
  const known = keyword === "oneOf" && open.length > 1 ? fewest(open, (each) => undeclaredKeyCount(each, value)) : open;
  return open.filter((each) => known.includes(each) || each.mistakes.length === 0).map(({ schema }) => schema);
}

const CONDITIONAL_KEYWORDS = keywordsWith("inPlace", "conditional");

function partsFor(node: SchemaNode, value: Value, ahead: Path, judge: Judge): Parts {
  const parts: Parts = { likely: [], sure: [], choices: [] };
  const add = (alternatives: readonly SchemaNode[], isDecided: boolean): void => {
    parts.likely.push(...alternatives);
    if (isDecided) parts.sure.push(...alternatives);
  };
  const branches = new Set(UNION_KEYWORDS.flatMap((keyword) => node.children(keyword)));
  for (const keyword of UNION_KEYWORDS) {
    const meant = branchesMeant(node, keyword, value, ahead, judge);
    add(meant, meant.length === 1);
    if (meant.length > 0) parts.choices.push(meant);
  }
  const { run } = judge;
  const condition = node.child("if");
  const guesses = run.guesses;
  // A condition that looks at the value under the cursor may still go either way.
  const isOpen = condition !== undefined && run.accepts(condition, value) && run.guesses > guesses;
  const outcomes = isOpen ? ["then", "else"].flatMap((keyword) => node.child(keyword) ?? []) : [];
  add(outcomes, false);
  if (outcomes.length === 2) parts.choices.push(outcomes);
  if (CONDITIONAL_KEYWORDS.some((keyword) => node.get(keyword) !== undefined)) {
    const inForce = matching(value, run)(node).filter((part) => !branches.has(part) && !outcomes.includes(part));
    add(inForce, true);
    parts.choices.push(...inForce.map((part) => [part]));
  }
  return parts;
}

function narrowed({ likely, sure, parent, alternatives }: Entry, value: Value, ahead: Path, judge: Judge): Applicable {
  const known = new Map<SchemaNode, Parts>();
  const chooser =
    (kind: "likely" | "sure"): Chooser =>
    (node) => {
      try {
        const parts = known.get(node) ?? partsFor(node, value, ahead, judge);
        known.set(node, parts);
        return parts[kind];
      } catch (error) {
        // A flaw in one branch leaves the others worth offering.
        if (!(error instanceof JobError) || error.details.rule === "load/limit") throw error;
        return kind === "likely" ? possible(node) : [];
      }
    };
  return {
    likely: expand(likely, chooser("likely")),
    sure: expand(sure, chooser("sure")),
    parent,
    alternatives,
    choicesIn: (node) => known.get(node)?.choices ?? [],
  };
}

/** A value that is not typed yet: every schema accepts it. */
export const UNKNOWN = new Opaque("", null);

function stepInto(parent: Applicable, step: string | number): Entry {
  const likely = childSchemas(parent.likely, step);
  // `unevaluatedProperties` is for keys that no branch declares, and `sure` lacks some branches.
  const childrenOf = (nodes: readonly SchemaNode[]): SchemaNode[] =>
    childSchemas(nodes, step).filter((node) => likely.includes(node));
  const sure = childrenOf(parent.sure);
  let known: Alternatives | undefined;
  const alternatives = (): Alternatives => {
    known ??= alternativesBelow(parent.alternatives(), parent.choicesIn, childrenOf) ?? [sure];
    return known;
  };
  return { likely, sure, parent, alternatives };
}

/** What applies at `path`, narrowed by all that the document says so far. May throw `Pending`. */
export function applicableAt(schema: SchemaNode, root: Value, path: Path): Applicable {
  const judge = new Judge();
  let value = root;
  let level = narrowed({ likely: [schema], sure: [schema], alternatives: () => [[schema]] }, value, path, judge);
  for (const [index, step] of path.entries()) {
    const child = own(value, step);
    value = child === undefined ? UNKNOWN : child;
    level = narrowed(stepInto(level, step), value, path.slice(index + 1), judge);
    // Now, so that a deep path needs no deep call stack later.
    level.alternatives();
  }
  return level;
}

/** What applies to a key or an item whatever its value. May throw `Pending`. */
export const applicableTo = (parent: Applicable, step: string | number): Applicable =>
  narrowed(stepInto(parent, step), UNKNOWN, [], new Judge());

/** The value with `child` at `path`; the original is left as it is. */
export function withValueAt(value: Value, [step, ...rest]: Path, child: Value): Value {
  if (step === undefined) return child;
  const inner = withValueAt(own(value, step) ?? null, rest, child);
  return Array.isArray(value) ? value.with(Number(step), inner) : isObject(value) ? { ...value, [step]: inner } : value;
}
