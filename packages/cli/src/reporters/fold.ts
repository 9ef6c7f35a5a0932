import { type Diagnostic, repeatKeyOf } from "@schemafit/core";

/** A mistake that occurs this often in a file is shown once, with this many places. */
export const PLACES_OF_A_FOLD = 6;

/** The first of many like it. */
export interface Folded extends Diagnostic {
  /** With this one. */
  readonly times: number;
  readonly nextPlaces: readonly Pick<Diagnostic, "line" | "column">[];
}

export const isFolded = (diagnostic: Diagnostic): diagnostic is Folded => "times" in diagnostic;

/** How many problems a diagnostic stands for. */
export const timesOf = (diagnostic: Diagnostic): number => (isFolded(diagnostic) ? diagnostic.times : 1);

/** Gathers one file's diagnostics by their mistake. */
export class Folds {
  readonly #byKey = new Map<string, { readonly first: Diagnostic[]; times: number }>();

  addFirst(diagnostic: Diagnostic): void {
    this.#byKey.set(repeatKeyOf(diagnostic), { first: [diagnostic], times: 1 });
  }

  /** Nothing when it repeats no earlier mistake; otherwise, whether its place is kept. */
  addRepeat(diagnostic: Diagnostic, mayShow: boolean): boolean | undefined {
    const fold = this.#byKey.get(repeatKeyOf(diagnostic));
    if (!fold) return undefined;
    fold.times++;
    return mayShow && fold.first.length < PLACES_OF_A_FOLD && fold.first.push(diagnostic) > 0;
  }

  /** False when no earlier mistake has this key. */
  addUnplaced(key: string, times: number): boolean {
    const fold = this.#byKey.get(key);
    if (fold) fold.times += times;
    return fold !== undefined;
  }

  finish(): { diagnostics: Diagnostic[]; omitted: number } {
    let omitted = 0;
    const diagnostics = [...this.#byKey.values()].flatMap(({ first, times }): (Diagnostic | Folded)[] => {
      const [head, ...rest] = first;
      if (head && times >= PLACES_OF_A_FOLD)
        return [{ ...head, times, nextPlaces: rest.map(({ line, column }) => ({ line, column })) }];
      omitted += times - first.length;
      return first;
    });
    return { diagnostics, omitted };
  }
}
