import type { Value } from "@schemafit/syntax";
import { firstPart, type Literal } from "../logic/terms.ts";
import { type Atom, childGoal, firstFound, MOST_CHILDREN, type Oracle, type Outcome, sizeRange } from "./outcome.ts";

/** At least so many items from an index on satisfy `value`. */
interface Count {
  readonly from: number;
  readonly least: number;
  readonly value: Literal;
}

interface ArrayLimits {
  readonly least: number;
  readonly most: number;
  /** From here on, all items are under the same rules. */
  readonly alikeFrom: number;
  readonly wanted: readonly Count[];
  /** Counts that must not be reached. */
  readonly capped: readonly Count[];
  readonly repeats: boolean | undefined;
  goalOf(index: number): Literal[];
}

function shapeOf(atoms: readonly Atom[]): ArrayLimits {
  let { least, most } = sizeRange(atoms);
  let alikeFrom = 0;
  let repeats: boolean | undefined;
  const byIndex = new Map<number, Literal[]>();
  const [wanted, capped]: [Count[], Count[]] = [[], []];
  for (const { literal, term } of atoms) {
    if (term.kind === "repeats") repeats = literal > 0;
    else if (term.kind === "item") {
      byIndex.set(term.index, [...(byIndex.get(term.index) ?? []), childGoal({ literal, term })]);
      alikeFrom = Math.max(alikeFrom, term.index + 1);
      if (literal > 0) least = Math.max(least, term.index + 1);
    } else if (term.kind === "some-items") {
      (literal > 0 ? wanted : capped).push({ from: term.from, least: term.least, value: firstPart(term) });
      alikeFrom = Math.max(alikeFrom, term.from);
      if (literal > 0) least = Math.max(least, term.from + term.least);
    }
  }
  const goalOf = (index: number): Literal[] => [
    ...(byIndex.get(index) ?? []),
    ...capped.flatMap((count) => (count.least === 1 && index >= count.from ? -count.value : [])),
  ];
  return { least: Math.max(least, repeats ? 2 : 0), most, alikeFrom, wanted, capped, repeats, goalOf };
}

const indexes = (from: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - from) }, (_, offset) => from + offset);

const pairsBelow = (end: number): [number, number][] =>
  indexes(1, end).flatMap((second) => indexes(0, second).map((first): [number, number] => [first, second]));

/** Proves that no list fits; or gives the greatest length that is not ruled out. */
function longest(shape: ArrayLimits, oracle: Oracle): number | "empty" {
  const { least, alikeFrom, wanted, capped, repeats, goalOf } = shape;
  const isEmpty = (...goal: Literal[]): boolean => oracle.solve(goal) === "empty";
  if (least > shape.most) return "empty";
  const reach = Math.min(shape.most, alikeFrom + 1, wanted.length > 0 || repeats ? Infinity : least);
  const most = indexes(0, reach).find((index) => isEmpty(...goalOf(index))) ?? shape.most;
  const isUnmet = ({ from, least: times, value }: Count): boolean =>
    indexes(from, Math.min(most, alikeFrom + 1)).every((index) => isEmpty(...goalOf(index), value)) ||
    capped.some((cap) => cap.least > 1 && cap.from <= from && cap.least <= times && isEmpty(value, -cap.value));
  if (least > most || wanted.some(isUnmet)) return "empty";
  const cannotRepeat =
    repeats && pairsBelow(Math.min(most, alikeFrom + 2)).every(([a, b]) => isEmpty(...goalOf(a), ...goalOf(b)));
  return cannotRepeat ? "empty" : most;
}

/** What each item must satisfy, once the wanted counts and the repeat have their places. */
function arrange(shape: ArrayLimits, most: number, oracle: Oracle): Literal[][] | undefined {
  const goals = indexes(0, shape.least).map(shape.goalOf);
  const goalAt = (index: number): Literal[] => goals[index] ?? shape.goalOf(index);
  const end = (spare: number): number => Math.min(most, Math.max(goals.length, shape.alikeFrom) + spare);
  const settle = (places: readonly number[], goal: Literal[]): boolean => {
    if (typeof oracle.solve(goal) === "string") return false;
    for (const index of indexes(goals.length, Math.max(...places) + 1)) goals.push(shape.goalOf(index));
    for (const index of places) goals[index] = goal;
    return true;
  };
  for (const { from, least, value } of shape.wanted) {
    let placed = 0;
    for (const index of indexes(from, end(least)))
      if (placed < least && settle([index], [...goalAt(index), value])) placed++;
    if (placed < least) return undefined;
  }
  const canRepeat = (): boolean =>
    pairsBelow(Math.min(end(2), shape.alikeFrom + 8)).some(([a, b]) => settle([a, b], [...goalAt(a), ...goalAt(b)]));
  return !shape.repeats || canRepeat() ? goals : undefined;
}

export function findArray(atoms: readonly Atom[], oracle: Oracle): Outcome {
  const shape = shapeOf(atoms);
  const most = longest(shape, oracle);
  if (most === "empty") return most;
  const goals = shape.least <= MOST_CHILDREN ? arrange(shape, most, oracle) : undefined;
  if (!goals) return "unknown";
  const uncounted = shape.capped.flatMap(({ least, value }) => (least > 1 ? -value : []));
  const items: Value[] = [];
  for (const goal of goals) {
    const isUnique = shape.repeats === false;
    if (isUnique) oracle.spend(items.length);
    const own = isUnique ? [...goal, -oracle.terms.among(items)] : goal;
    const outcome = firstFound([[...own, ...uncounted], own], (each) => oracle.solve(each));
    if (typeof outcome === "string") return "unknown";
    items.push(outcome.value);
  }
  return { value: items };
}
