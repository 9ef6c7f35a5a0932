import type picomatch from "picomatch";

const BEYOND_WILDCARDS = /[[{(\\]/;

/** Loaded on first use: `*`, `**` and `?` need no library, and most globs use nothing else. */
const library = (): typeof picomatch => require("picomatch");

/** Backs up only to the last star, so that no glob takes more than quadratic time. */
function fits(
  pattern: ArrayLike<string>,
  subject: ArrayLike<string>,
  star: string,
  same: (wanted: string, given: string) => boolean,
): boolean {
  let next = 0;
  let afterStar = -1;
  let swallowed = 0;
  for (let at = 0; at < subject.length; ) {
    const wanted = pattern[next];
    if (wanted === star) {
      afterStar = ++next;
      swallowed = at;
    } else if (wanted !== undefined && same(wanted, subject[at] ?? "")) {
      next++;
      at++;
    } else if (afterStar < 0) return false;
    else {
      next = afterStar;
      at = ++swallowed;
    }
  }
  while (pattern[next] === star) next++;
  return next === pattern.length;
}

const sameCharacter = (wanted: string, given: string): boolean => wanted === given || wanted === "?";
const sameName = (wanted: string, given: string): boolean =>
  wanted === given || fits(wanted, given, "*", sameCharacter);

const stepsUp = (names: readonly string[]): number => names.lastIndexOf("..") + 1;

function libraryMatcher(glob: string): ((path: string) => boolean) | undefined {
  try {
    return library()(glob, { dot: true, nonegate: true, posix: true });
  } catch {
    // What is no glob can still be a file's name.
    return undefined;
  }
}

/** Tests paths with `/`. Wildcards match dot files but never `..`, and brackets also match themselves. */
export function globMatcher(glob: string): (path: string) => boolean {
  const wanted = (glob.endsWith("**") && /(^|\/)\*\*$/.test(glob) ? `${glob}/*` : glob).split("/");
  const full = BEYOND_WILDCARDS.test(glob) ? libraryMatcher(glob) : undefined;
  return (path) => {
    const given = path.split("/");
    return (stepsUp(wanted) === stepsUp(given) && fits(wanted, given, "**", sameName)) || (full?.(path) ?? false);
  };
}

/** The glob with each stretch of alternatives, classes or escapes widened to `*`. */
export function plainOutline(glob: string): string {
  return BEYOND_WILDCARDS.test(glob) ? glob.replace(/[!@+]?[[{(\\](.*[\]})\\])?[?+]?[^/*.]*/s, "*") : glob;
}
