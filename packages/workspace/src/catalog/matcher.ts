import { globMatcher } from "../glob/glob.ts";
import { GlobIndex } from "../glob/glob-index.ts";
import type { CatalogContent, CatalogEntry } from "../schemas/catalog-content.ts";
import { isBroad, isTellingPath } from "./glob-specificity.ts";

export interface CatalogMatch {
  readonly entry: CatalogEntry;
  /** As the catalog has it. */
  readonly glob: string;
  readonly broad: boolean;
  readonly inOtherCase: boolean;
}

interface Pattern {
  readonly entry: CatalogEntry;
  readonly written: string;
  readonly glob: string;
}

const isNegated = (written: string): boolean => written[0] === "!" && written[1] !== "(";

/** As editors read `fileMatch`: a glob matches the end of the path, at any depth. */
function patternsOf(entries: readonly CatalogEntry[], prefilter?: RegExp): Pattern[] {
  const patterns: Pattern[] = [];
  for (const entry of entries) {
    for (const written of entry.fileMatch ?? []) {
      if (typeof written !== "string" || written === "" || prefilter?.test(written) === false) continue;
      const glob = written.startsWith("**/") ? written : `**/${written.replace(/^(!(?!\())?(\.?\/)?/, "")}`;
      patterns.push({ entry, written, glob });
    }
  }
  return patterns;
}

/** A hook checks a few files: filtering the catalog for each costs less than indexing all of it. */
const FILTERED_LOOKUPS = 12;

/** Passes every glob that could match the path: what follows its last wildcard or slash must end the file's name. */
function prefilterFor(path: string): RegExp {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const endings = Array.from(name, (_, at) => name.slice(at).replace(/\W/g, "."));
  return new RegExp(`(?:^|[!/*?\\]})+])(?:${endings.join("|")}|)$|\\\\`, "i");
}

/** Any file in a folder of one plain word. A folder called `grunt` may as well hold a package about that tool. */
const WHOLE_FOLDER = /^(?:\*\*\/)?[a-z\d]+\/\*+\.\w+$/;

/**
 * Folders count first: `.github/workflows/codecov.yml` is a workflow. Then a name of its own, then the fixed text, and
 * last the letter case.
 */
function specificity({ glob, broad, inOtherCase }: CatalogMatch): number {
  const names = (WHOLE_FOLDER.test(glob) && !broad ? ["*"] : glob.split("/")).filter(
    (name, at, all) => /[^*.]/.test(name) || at === all.length - 1,
  );
  const fixed = names.join("").replace(/[*?]/g, "").length;
  return names.length * 2 ** 20 + (broad ? 0 : 2 ** 19) + fixed * 2 + (inOtherCase ? 0 : 1);
}

const IGNORE_CASE = { ignoreCase: true };

/** Gives the most specific matches for a path in the project; behind a broad one, also all the others. */
export function createMatcher({ schemas, general }: CatalogContent): (path: string) => CatalogMatch[] {
  let whole: GlobIndex<Pattern> | undefined;
  let lookups = 0;
  return (path) => {
    if (++lookups > FILTERED_LOOKUPS) whole ??= new GlobIndex(patternsOf(schemas), IGNORE_CASE);
    const index = whole ?? new GlobIndex(patternsOf(schemas, prefilterFor(path)), IGNORE_CASE);
    const patterns = index.matching(path);
    if (patterns.length === 0) return [];
    const lastOfEntry = new Map(patterns.map(({ entry, written }) => [entry, written]));
    const matchOf = ({ entry, written, glob }: Pattern): CatalogMatch => ({
      entry,
      glob: written,
      broad: isBroad(written, general),
      inOtherCase: /[A-Z]/.test(glob + path) && !globMatcher(glob)(path),
    });
    const ranked = patterns
      .filter(({ entry, written }) => !isNegated(written) && !isNegated(lastOfEntry.get(entry) ?? ""))
      .map(matchOf)
      .sort((a, b) => specificity(b) - specificity(a))
      .filter(({ entry }, at, all) => all.findIndex((other) => other.entry.url === entry.url) === at);
    const [best] = ranked;
    if (!best || (best.broad && !isTellingPath(path))) return ranked;
    return ranked.flatMap((match) => (specificity(match) === specificity(best) ? { ...match, broad: false } : []));
  };
}
