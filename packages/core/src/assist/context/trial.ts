import { isObject, type JsonObject, type Value } from "@schemafit/syntax";
import { expand, isConditional, listedValues, possible, requiredKeys } from "../../evaluate/applicable.ts";
import { Judge } from "../../explain/diagnose/judge.ts";
import type { Mistake } from "../../explain/mistake.ts";
import { isAllowed, isExcludedByParent, mayAddKeys, SAMPLES, unlessBroken } from "./allowed.ts";
import { type Applicable, applicableTo } from "./narrow.ts";

/** Each trial judges the whole object. */
const LARGEST_OBJECT = 300;
const MOST_LISTED = 12;

function isSmall(object: JsonObject): boolean {
  const queue: Value[] = [object];
  for (const value of queue) {
    const held = Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [];
    if (queue.length + held.length > LARGEST_OBJECT) return false;
    queue.push(...held);
  }
  return true;
}

/** More keys, or another value for `key`, may mend it. */
function isMendable(mistake: Mistake, key: string): boolean {
  if (mistake.kind === "no-branch" && mistake.path.length === 0)
    return mistake.branches.some(({ mistakes }) => mistakes.every((each) => isMendable(each, key)));
  if (mistake.kind === "missing" || mistake.keyword === "minProperties") return true;
  return mistake.path[0] === key && (mistake.kind !== "key" || mistake.path.length > 1);
}

/** Unions and conditions can interlock in any way, so under those a small, valid object is tried with real values. */
const isWorthTrying = (at: Applicable, object: JsonObject): boolean =>
  at.likely.some(isConditional) && isSmall(object) && isAllowed(at, object);

/** Tells whether the object at a place can take a key. May throw `Pending`. */
export function keyTest(at: Applicable, object: JsonObject): (key: string) => boolean {
  if (!isWorthTrying(at, object)) return (key) => mayAddKeys(at, object, [key]);
  const judge = new Judge();
  const parts = expand(at.likely, possible);
  return (key) => {
    const mentioned = expand(
      parts.flatMap((node) => node.property(key) ?? []),
      possible,
    );
    const listed = [...new Set(mentioned.flatMap((node) => listedValues(node) ?? []))].slice(0, MOST_LISTED);
    const trials = [...listed, ...SAMPLES].map((value) => ({ value, whole: { ...object, [key]: value } }));
    // A value that only gets by because it spoils the branch which asks for the key is not one that anybody means.
    const wanted = parts.flatMap((node) => (requiredKeys(node).includes(key) && node.property(key)) || []);
    const isMeant = (value: Value): boolean =>
      wanted.length === 0 || unlessBroken(() => wanted.some((node) => judge.run.accepts(node, value)));
    if (trials.some(({ value, whole }) => isAllowed(at, whole) && isMeant(value))) return true;
    if (!mayAddKeys(at, object, [key])) return false;
    const child = applicableTo(at, key);
    const fitting = trials.filter(({ value }) => isAllowed(child, value));
    if (fitting.length === 0) return listed.length === MOST_LISTED || !child.sure.some(listedValues);
    const isSound = ({ whole }: { whole: JsonObject }): boolean =>
      at.alternatives().some((nodes) => judge.mistakes(nodes, whole).every((each) => isMendable(each, key)));
    return unlessBroken(() => fitting.some(isSound));
  };
}

/**
 * Tells whether a member of an object can have a value that the member's own subschemas allow. What that does to the
 * other members does not count: whoever changes a tag means to change them too. May throw `Pending`.
 */
export function valueTest(parent: Applicable, object: JsonObject, key: string): (value: Value) => boolean {
  const others = Object.fromEntries(Object.entries(object).filter(([each]) => each !== key));
  if (!isWorthTrying(parent, others)) return (value) => !isExcludedByParent(parent, others, key, value);
  const judge = new Judge();
  const isOwn = ({ kind, keyword, path }: Mistake): boolean =>
    path[0] === key || (path.length === 0 && (kind === "ambiguous" || keyword === "not"));
  return (value) => {
    const whole = { ...others, [key]: value };
    return (
      isAllowed(parent, whole) ||
      unlessBroken(() => parent.alternatives().some((nodes) => !judge.mistakes(nodes, whole).some(isOwn)))
    );
  };
}
