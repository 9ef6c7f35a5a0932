import { globMatcher, plainOutline } from "./glob.ts";

export interface Globbed {
  readonly glob: string;
}

interface Slot<T> {
  readonly item: T;
  readonly order: number;
  test?: (path: string) => boolean;
}

/** Text that some name in every matching path is (`=`), starts with (`<`) or ends with (`>`). */
function cluesOf(glob: string): string[] {
  const clues: string[] = [];
  for (const name of plainOutline(glob).split("/")) {
    const parts = name.split(/[*?]/);
    if (parts.length === 1) clues.push(`=${name}`);
    else {
      if (parts[0]) clues.push(`<${parts[0]}`);
      if (parts.at(-1)) clues.push(`>${parts.at(-1)}`);
    }
  }
  return clues;
}

const withSmallExtension = (path: string): string => path.replace(/\.[A-Z]\w*$/, (text) => text.toLowerCase());

/** Files each glob under its rarest literal part, so that a path meets only the few globs that could match it. */
export class GlobIndex<T extends Globbed> {
  readonly #buckets = new Map<string, Slot<T>[]>();
  readonly #startLengths = new Set<number>();
  readonly #endLengths = new Set<number>();

  constructor(items: readonly T[]) {
    const crowd = (clue: string): number => this.#buckets.get(clue)?.length ?? 0;
    items.forEach((item, order) => {
      let best = "";
      for (const clue of cluesOf(item.glob)) {
        if (!best || (crowd(clue) - crowd(best) || best.length - clue.length) < 0) best = clue;
      }
      if (best[0] === "<") this.#startLengths.add(best.length - 1);
      if (best[0] === ">") this.#endLengths.add(best.length - 1);
      const bucket = this.#buckets.get(best);
      if (bucket) bucket.push({ item, order });
      else this.#buckets.set(best, [{ item, order }]);
    });
  }

  #slots(path: string): Slot<T>[] {
    const found = new Set(this.#buckets.get(""));
    const take = (clue: string): void => this.#buckets.get(clue)?.forEach((slot) => void found.add(slot));
    for (const name of path.split("/")) {
      take(`=${name}`);
      for (const length of this.#startLengths) if (length <= name.length) take(`<${name.slice(0, length)}`);
      for (const length of this.#endLengths) if (length <= name.length) take(`>${name.slice(-length)}`);
    }
    return [...found];
  }

  /** The globs that `matching` will try: those to hand to `prepareGlobs` first. */
  globsNear(path: string): string[] {
    return [...this.#slots(path), ...this.#slots(withSmallExtension(path))].map(({ item }) => item.glob);
  }

  /** In the order in which the items were given. `APP.YAML` also counts as `APP.yaml`. */
  matching(path: string): T[] {
    const found = this.#matchingExactly(path);
    const plain = found.length === 0 ? withSmallExtension(path) : path;
    return plain === path ? found : this.#matchingExactly(plain);
  }

  #matchingExactly(path: string): T[] {
    return this.#slots(path)
      .filter((slot) => {
        slot.test ??= globMatcher(slot.item.glob);
        return slot.test(path);
      })
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  }
}
