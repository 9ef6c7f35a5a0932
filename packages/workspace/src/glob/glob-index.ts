import { globMatcher, plainOutline } from "./glob.ts";

export interface Globbed {
  readonly glob: string;
}

interface Slot<T> {
  readonly item: T;
  readonly order: number;
  readonly glob: string;
  /** Text that every matching path has. */
  readonly parts: readonly string[];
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
  /** Files come folder by folder. */
  #lastFolder: { readonly folder: string; readonly slots: Set<Slot<T>> } | undefined;

  readonly #ignoresCase: boolean;

  constructor(items: readonly T[], { ignoreCase = false } = {}) {
    this.#ignoresCase = ignoreCase;
    const crowd = (clue: string): number => this.#buckets.get(clue)?.length ?? 0;
    items.forEach((item, order) => {
      let best = "";
      const glob = ignoreCase ? item.glob.toLowerCase() : item.glob;
      const clues = cluesOf(glob);
      const slot = { item, order, glob, parts: clues.map((clue) => clue.slice(1)) };
      for (const clue of clues) {
        if (!best || (crowd(clue) - crowd(best) || best.length - clue.length) < 0) best = clue;
      }
      if (best[0] === "<") this.#startLengths.add(best.length - 1);
      if (best[0] === ">") this.#endLengths.add(best.length - 1);
      const bucket = this.#buckets.get(best);
      if (bucket) bucket.push(slot);
      else this.#buckets.set(best, [slot]);
    });
  }

  #addSlots(name: string, found: Set<Slot<T>>): void {
    const take = (clue: string): void => this.#buckets.get(clue)?.forEach((slot) => void found.add(slot));
    take(`=${name}`);
    for (const length of this.#startLengths) if (length <= name.length) take(`<${name.slice(0, length)}`);
    for (const length of this.#endLengths) if (length <= name.length) take(`>${name.slice(-length)}`);
  }

  #slots(path: string): Slot<T>[] {
    const nameStart = path.lastIndexOf("/") + 1;
    const folder = path.slice(0, nameStart);
    if (this.#lastFolder?.folder !== folder) {
      this.#lastFolder = { folder, slots: new Set(this.#buckets.get("")) };
      for (const name of folder.split("/")) this.#addSlots(name, this.#lastFolder.slots);
    }
    const ofName = new Set<Slot<T>>();
    this.#addSlots(path.slice(nameStart), ofName);
    const near = [...this.#lastFolder.slots, ...ofName].filter(({ parts }) =>
      parts.every((part) => path.includes(part)),
    );
    return near.length > 1 ? [...new Set(near)] : near;
  }

  /** The globs that `matching` has to try. */
  globsNear(path: string): string[] {
    return this.#slots(path).map(({ item }) => item.glob);
  }

  /** In the order in which the items were given. `APP.YAML` also counts as `APP.yaml`. */
  matching(path: string): T[] {
    if (this.#ignoresCase) return this.#matchingExactly(path.toLowerCase());
    const found = this.#matchingExactly(path);
    const plain = found.length === 0 ? withSmallExtension(path) : path;
    return plain === path ? found : this.#matchingExactly(plain);
  }

  #matchingExactly(path: string): T[] {
    return this.#slots(path)
      .filter((slot) => {
        slot.test ??= globMatcher(slot.glob);
        return slot.test(path);
      })
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  }
}
