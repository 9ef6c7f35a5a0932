import { isAbsolute, posix } from "node:path";
import type { Assignment } from "@schemafit/core";
import type { Syntax } from "@schemafit/syntax";
import { GlobIndex } from "../glob/glob-index.ts";
import { relativePath } from "../paths.ts";
import type { Config, SchemaEntry } from "./config.ts";

/** What the config says about each file, by absolute path. */
export interface FileRules {
  isIgnored(path: string): boolean;
  isListed(path: string): boolean;
  settingsOf(path: string): { readonly syntax?: Syntax; readonly assigned: Assignment[] };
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

/** `addresses` maps each entry's `schema`, as written, to its address. */
export async function createFileRules(
  config: Config,
  { root, file, addresses }: { root: string; file: string; addresses: (written: string) => string },
): Promise<FileRules> {
  const listed = (config.schemas ?? []).flatMap((entry, index) =>
    [entry.files].flat().map((written): EntryPattern => {
      const { glob, negated } = patternOf(written, root);
      return { written, negated, glob: glob.endsWith("/") ? `${glob}**` : glob, entry, number: index + 1 };
    }),
  );
  const ignored = (config.ignore ?? []).map((written) => patternOf(written.replace(/(?<=.)\/$/, ""), root));
  const entries = new GlobIndex(listed);
  const ignores = new GlobIndex(ignored);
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

  return {
    isIgnored: (path) => ignored.length > 0 && path !== root && isCovered(fromRoot(path)),
    isListed: (path) => entriesOf(path).length > 0,
    settingsOf(path) {
      const matches = entriesOf(path);
      const assigned: Assignment[] = [];
      for (const { entry, number, written } of matches) {
        if (entry.schema === undefined) continue;
        const reason = `${file}, entry ${number} (${written})`;
        assigned.push({ uri: addresses(entry.schema), reason, when: conditionsOf(entry) });
        if (!entry.when) break;
      }
      return { assigned, syntax: matches.find(({ entry }) => entry.syntax)?.entry.syntax };
    },
  };
}
