import { equal, isObject, own, type Path, type Range, type Value, valueAt } from "@schemafit/syntax";
import { type Facts, factsOf, type ListedValue } from "../context/facts.ts";
import { applicableAt, applicableTo, UNKNOWN } from "../context/narrow.ts";
import { spotAt } from "../context/path-at.ts";
import { askSchema, type Subject } from "../context/schema-of.ts";

export interface Hover {
  readonly range: Range;
  readonly facts: Facts;
  /** Of the listed values, the one that is written there. */
  readonly current?: ListedValue;
}

function withUnknownAt(value: Value, [step, ...rest]: Path): Value {
  if (step === undefined) return UNKNOWN;
  const child = withUnknownAt(own(value, step) ?? null, rest);
  return Array.isArray(value) ? value.with(Number(step), child) : isObject(value) ? { ...value, [step]: child } : value;
}

/** What the schema says of the key or scalar at an offset. */
export async function hover(subject: Subject, offset: number): Promise<Hover | undefined> {
  const spot = spotAt(subject.parsed, offset);
  if (!spot) return undefined;
  const { document, path, range } = spot;
  const written = valueAt(document.value, path);
  // The reader wants to know what else could stand there, so a tag does not pick its own branch.
  const root = typeof written === "object" ? document.value : withUnknownAt(document.value, path);
  const facts = await askSchema(subject, document, (schema) => {
    const [parent, step] = [applicableAt(schema.root, root, path.slice(0, -1)), path.at(-1)];
    return factsOf(step === undefined ? parent : applicableTo(parent, step));
  });
  return facts && { range, facts, current: facts.values.find(({ value }) => equal(value, written)) };
}
