import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 200;

/** The word without its case and separators: `max_age`, `max-age` and `maxAge` fold to the same. */
export const fold = (word: string): string => word.toLowerCase().replace(/[-_. ]/g, "");

/** Edits between two words; swapping two neighbours is one slip of the fingers, so it counts once. */
export function editDistance(a: string, b: string): number {
  const edits = distance(a.slice(0, LONGEST_COMPARED), b.slice(0, LONGEST_COMPARED));
  if (edits !== 2 || a.length !== b.length) return a === b ? 0 : Math.max(edits, 1);
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** How far `written` is from `meant`, or nothing when that is too far for a slip. Case and separators count least. */
export function slip(written: string, meant: string): number | undefined {
  const [a, b] = [fold(written), fold(meant)];
  const longer = Math.max(a.length, b.length);
  const allowed = longer < 3 ? 0 : longer < 7 ? 1 : longer < 14 ? 2 : 3;
  if (written === meant || Math.abs(a.length - b.length) > allowed) return undefined;
  const edits = editDistance(a, b);
  return edits > allowed ? undefined : edits + Math.min(editDistance(written, meant), 9) / 10;
}

/** The words that `written` may be a misspelling of: the nearest one, or several in a tie. */
export function likelyMeant(written: string, words: Iterable<string>): string[] {
  let best: string[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (const word of words) {
    const cost = slip(written, word);
    if (cost === undefined || cost > least || best.includes(word)) continue;
    best = cost < least ? [word] : [...best, word];
    least = cost;
  }
  return best;
}
