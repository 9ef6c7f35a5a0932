import { isAbsolute, posix } from "node:path";
import { type Assignment, coversRule, NO_SCHEMA, type RuleLevels } from "@schemafit/core";
import type { Syntax } from "@schemafit/syntax";
import { ignoresCase } from "../files/letter-case.ts";
import { GlobIndex } from "../glob/glob-index.ts";
import { relativePath } from "../paths.ts";
import type { Config, SchemaEntry } from "./config.ts";

/** What the config says about each file, by absolute path. */
export interface FileRules {
  isIgnored(path: string): boolean;
  isListed(path: string): boolean;
  settingsOf(path: string): FileSettings;
}

interface FileSettings {
  readonly syntax?: Syntax;
  readonly assigned: Assignment[];
  /** The entries that match, in their order. */
  readonly entries?: readonly SchemaEntry[];
  /** All the levels in force, when an entry changes some. */
  readonly rules?: RuleLevels;
}

interface Surroundings {
  /** The config's folder. */
  readonly root: string;
  /** The config's name, as shown to the user. */
  readonly file: string;
  /** The address for an entry's `schema`, as written. */
  addresses(written: string): string;
  /** The levels that flags set, which win over every entry's. */
  readonly flagLevels?: RuleLevels;
  /** As the disk does, by default. */
  readonly ignoreCase?: boolean;
}

interface Pattern {
  readonly written: string;
  readonly glob: string;
  readonly negated: boolean;
}

type EntryPattern = Pattern & { readonly entry: SchemaEntry; readonly number: number };

function patternOf(written: string, root: string): Pattern {
  const negated = written.startsWith("!") && !written.startsWith("!(");
  let glob = negated ? written.slice(1) : written;
  // `/build` is how .gitignore says "here"; a full path has to start with the project's folder.
  if (isAbsolute(glob)) glob = glob.startsWith(root) ? relativePath(root, glob) : glob.replace(/^\/+/, "");
  if (glob.includes("./") || glob.includes("//")) glob = posix.normalize(glob);
  return { written, negated, glob: glob.normalize() };
}

function conditionsOf({ when }: SchemaEntry): Assignment["when"] {
  if (!when) return undefined;
  return Object.fromEntries(Object.entries(when).map(([key, value]) => [key, Array.isArray(value) ? value : [value]]));
}

/** `upper` over `lower`. A group in `upper` also replaces the single rules that `lower` names in it. */
function over(lower: RuleLevels, upper: RuleLevels = {}): RuleLevels {
  const isReplaced = (rule: string): boolean => Object.keys(upper).some((pattern) => coversRule(pattern, rule));
  return { ...Object.fromEntries(Object.entries(lower).filter(([rule]) => !isReplaced(rule))), ...upper };
}

export async function createFileRules(
  config: Config,
  { root, file, addresses, flagLevels, ignoreCase = ignoresCase(root) }: Surroundings,
): Promise<FileRules> {
  const listed = (config.schemas ?? []).flatMap((entry, index) =>
    [entry.files].flat().map((written): EntryPattern => {
      const { glob, negated } = patternOf(written, root);
      return { written, negated, glob: glob.endsWith("/") ? `${glob}**` : glob, entry, number: index + 1 };
    }),
  );
  const ignored = (config.ignore ?? []).map((written) => patternOf(written.replace(/(?<=.)\/$/, ""), root));
  const entries = new GlobIndex(listed, { ignoreCase });
  const ignores = new GlobIndex(ignored, { ignoreCase });
  const ignoredFolders = new Map<string, boolean>();

  const fromRoot = (path: string): string => relativePath(root, path).normalize();

  function isCovered(path: string): boolean {
    const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    if (folder && !ignoredFolders.has(folder)) ignoredFolders.set(folder, isCovered(folder));
    return ignoredFolders.get(folder) || ignores.matching(path).at(-1)?.negated === false;
  }

  /** Of each entry's globs, the last that matches decides. */
  function entriesOf(path: string): EntryPattern[] {
    if (listed.length === 0) return [];
    return entries
      .matching(fromRoot(path))
      .filter((each, at, all) => !each.negated && all[at + 1]?.entry !== each.entry);
  }

  const levels = new Map<string, RuleLevels>();

  /** The first entry wins here too. */
  function levelsOf(matches: readonly EntryPattern[]): RuleLevels | undefined {
    const setting = matches.filter(({ entry }) => entry.rules);
    if (setting.length === 0) return undefined;
    const key = setting.map(({ number }) => number).join();
    if (!levels.has(key)) {
      const ofEntries = setting.reduceRight((lower, { entry }) => over(lower, entry.rules), config.rules ?? {});
      levels.set(key, { ...ofEntries, ...flagLevels });
    }
    return levels.get(key);
  }

  return {
    isIgnored: (path) => ignored.length > 0 && path !== root && isCovered(fromRoot(path)),
    // An entry that only takes checks away is no reason to read a file.
    isListed: (path) => entriesOf(path).some(({ entry }) => entry.syntax || (entry.schema ?? NO_SCHEMA) !== NO_SCHEMA),
    settingsOf(path) {
      const matches = entriesOf(path);
      const assigned: Assignment[] = [];
      for (const { entry, number, written } of matches) {
        if (entry.schema === undefined) continue;
        const reason = `${file}, entry ${number} (${written})`;
        const uri = entry.schema === NO_SCHEMA ? NO_SCHEMA : addresses(entry.schema);
        assigned.push({ uri, reason, when: conditionsOf(entry) });
        if (!entry.when) break;
      }
      return {
        assigned,
        entries: matches.map(({ entry }) => entry),
        syntax: matches.find(({ entry }) => entry.syntax)?.entry.syntax,
        rules: levelsOf(matches),
      };
    },
  };
}
