import { isObject, JobError, own, type Path, type Value } from "@schemafit/syntax";
import type { Probe } from "../query-reader.ts";
import { type Slice, sliceIndexes } from "../values.ts";

/** A value, and the way to it from the root. */
export interface Match {
  readonly value: Value;
  readonly parent?: Match;
  readonly step?: string | number;
}

/** Adds what it picks among the children of `from` to `found`. */
export type Selector = (from: Match, root: Value, found: Match[]) => void;
export type Test = (current: Value, root: Value) => boolean;

const MAX_MATCHES = 10_000_000;

export function pathOf(match: Match): Path {
  const path: (string | number)[] = [];
  for (let each: Match | undefined = match; each?.step !== undefined; each = each.parent) path.push(each.step);
  return path.reverse();
}

export function byName(name: string, probe: Probe | undefined): Selector {
  if (probe?.key === name) return (from) => probe.see(from.value);
  return (parent, _, found) => {
    const value = isObject(parent.value) ? own(parent.value, name) : undefined;
    if (value !== undefined) found.push({ value, parent, step: name });
  };
}

export function byIndex(index: number): Selector {
  return (parent, _, found) => {
    if (!Array.isArray(parent.value)) return;
    const step = index < 0 ? index + parent.value.length : index;
    const value = parent.value[step];
    if (value !== undefined) found.push({ value, parent, step });
  };
}

export function bySlice(slice: Slice): Selector {
  return (parent, _, found) => {
    const list = parent.value;
    if (!Array.isArray(list)) return;
    for (const step of sliceIndexes(list.length, slice)) found.push({ value: list[step] ?? null, parent, step });
  };
}

export function byTest(test: Test): Selector {
  return (parent, root, found) => {
    const container = parent.value;
    const entries = Array.isArray(container)
      ? container.entries()
      : isObject(container)
        ? Object.entries(container)
        : [];
    for (const [step, value] of entries) if (test(value, root)) found.push({ value, parent, step });
  };
}

export const everyChild: Selector = byTest(() => true);
const everyContainer: Selector = byTest((value) => Array.isArray(value) || isObject(value));

export function eachOf(selectors: readonly Selector[]): Selector {
  return (from, root, found) => {
    for (const selector of selectors) selector(from, root, found);
  };
}

export function atAnyDepth(selector: Selector): Selector {
  return function visit(from, root, found) {
    selector(from, root, found);
    const children: Match[] = [];
    everyContainer(from, root, children);
    for (const child of children) visit(child, root, found);
  };
}

export function select(segments: readonly Selector[], start: Value, root: Value): Match[] {
  let matches: Match[] = [{ value: start }];
  for (const segment of segments) {
    const found: Match[] = [];
    for (const match of matches) {
      segment(match, root, found);
      if (found.length <= MAX_MATCHES) continue;
      throw new JobError(`the query has more than ${MAX_MATCHES / 1e6} million matches`, { rule: "load/limit" });
    }
    matches = found;
  }
  return matches;
}
