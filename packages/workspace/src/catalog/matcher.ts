import { GlobIndex } from "../glob/glob-index.ts";
import type { CatalogContent, CatalogEntry } from "../schemas/catalog-content.ts";
import { isBroad } from "./glob-specificity.ts";

export interface Match {
  readonly entry: CatalogEntry;
  /** As the catalog has it. */
  readonly glob: string;
  readonly broad: boolean;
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

/** A hook checks a few files: sifting the catalog for each costs less than indexing all of it. */
const SIFTED_LOOKUPS = 12;

/** Passes every glob that could match the path: what follows its last wildcard or slash must end the file's name. */
function sieveFor(path: string): RegExp {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const endings = Array.from(name, (_, at) => name.slice(at).replace(/\W/g, "."));
  return new RegExp(`(?:^|[!/*?\\]})+])(?:${endings.join("|")}|)$|\\\\`, "i");
}

/** Folders count first: `.github/workflows/codecov.yml` is a workflow. Then a name of its own, then the fixed text. */
function specificity({ glob, broad }: Match): number {
  const names = glob.split("/").filter((name, at, all) => /[^*.]/.test(name) || at === all.length - 1);
  return names.length * 2 ** 20 + (broad ? 0 : 2 ** 19) + names.join("").replace(/[*?]/g, "").length;
}

/** Gives the most specific matches for an absolute path with `/`; behind a broad one, also all the others. */
export function createMatcher({ schemas, general }: CatalogContent): (path: string) => Promise<Match[]> {
  let whole: GlobIndex<Pattern> | undefined;
  let lookups = 0;
  return async (path) => {
    if (++lookups > SIFTED_LOOKUPS) whole ??= new GlobIndex(patternsOf(schemas));
    const index = whole ?? new GlobIndex(patternsOf(schemas, sieveFor(path)));
    const patterns = index.matching(path);
    if (patterns.length === 0) return [];
    const lastOfEntry = new Map(patterns.map(({ entry, written }) => [entry, written]));
    const ranked = patterns
      .filter(({ entry, written }) => !isNegated(written) && !isNegated(lastOfEntry.get(entry) ?? ""))
      .map(({ entry, written }): Match => ({ entry, glob: written, broad: isBroad(written, general) }))
      .sort((a, b) => specificity(b) - specificity(a))
      .filter(({ entry }, at, all) => all.findIndex((other) => other.entry.url === entry.url) === at);
    const [best] = ranked;
    return !best || best.broad ? ranked : ranked.filter((match) => specificity(match) === specificity(best));
  };
}
