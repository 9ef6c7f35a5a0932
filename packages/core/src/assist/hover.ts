import type { Range } from "../text/range.ts";
import { equal } from "../value/equal.ts";
import { valueAt } from "../value/pointer.ts";
import { type Facts, factsOf, type ListedValue } from "./facts.ts";
import { applicableAt, applicableTo } from "./narrow.ts";
import { spotAt } from "./path-at.ts";
import { askSchema, type Subject } from "./schema-of.ts";

export interface Hover {
  readonly range: Range;
  readonly facts: Facts;
  /** Of the listed values, the one that is written there. */
  readonly current?: ListedValue;
}

/** What the schema says of the key or scalar at an offset. */
export async function hover(subject: Subject, offset: number): Promise<Hover | undefined> {
  const spot = spotAt(subject.parsed, offset);
  if (!spot) return undefined;
  const { document, path, range } = spot;
  const facts = await askSchema(subject, document, ({ root }) => {
    const [parent, step] = [applicableAt(root, document.value, path.slice(0, -1)), path.at(-1)];
    // Not narrowed by the value itself: the reader wants to know what else could stand there.
    return factsOf(step === undefined ? parent : applicableTo(parent, step));
  });
  const written = valueAt(document.value, path);
  return facts && { range, facts, current: facts.values.find(({ value }) => equal(value, written)) };
}
