import type { Both } from "./pair.ts";

export interface Matching<T> {
  readonly pairs: Both<T>[];
  readonly left: Both<T[]>;
}

/** Pairs things off by each kind of key in turn, in order where keys repeat. What has no key waits for the next kind. */
export function matchBy<T>(all: Both<readonly T[]>, keys: readonly ((each: T) => unknown)[]): Matching<T> {
  const pairs: Both<T>[] = [];
  const left = { old: new Set(all.old), new: new Set(all.new) };
  for (const keyOf of keys) {
    const waiting = new Map<unknown, T[]>();
    for (const each of [...left.old].reverse()) {
      const key = keyOf(each);
      if (key !== undefined && !waiting.get(key)?.push(each)) waiting.set(key, [each]);
    }
    for (const each of left.new) {
      const old = waiting.get(keyOf(each))?.pop();
      if (old === undefined) continue;
      pairs.push({ old, new: each });
      left.old.delete(old);
      left.new.delete(each);
    }
  }
  return { pairs, left: { old: [...left.old], new: [...left.new] } };
}
