import { isRemote } from "@schemafit/core/schema";
import { fold, likelyMeant } from "@schemafit/syntax";
import type { CatalogEntry } from "../schemas/catalog-content.ts";

/** `github-workflow` for `https://…/github-workflow.json`. */
const shortName = ({ url }: CatalogEntry): string => /([^/]*?)(\.schema)?(\.json)?$/.exec(url)?.[1] ?? "";

function entryNamed(name: string, entries: readonly CatalogEntry[]): CatalogEntry | undefined {
  const byShortName = entries.filter((entry) => shortName(entry) === name);
  return (
    entries.find((entry) => entry.name === name) ??
    entries.find((entry) => fold(entry.name) === fold(name)) ??
    (byShortName.length === 1 ? byShortName[0] : undefined)
  );
}

/** The address for an entry's name, in any case and spacing, or for `name@version`. */
export function addressNamed(name: string, entries: readonly CatalogEntry[]): string | undefined {
  const entry = entryNamed(name, entries);
  if (entry) return entry.url;
  const [, bare = "", version = ""] = /^(.+)@([^@]+)$/.exec(name) ?? [];
  const versioned = bare ? entryNamed(bare, entries) : undefined;
  const url = versioned?.versions?.[version];
  if (!versioned || typeof url !== "string" || !URL.canParse(url, versioned.url)) return undefined;
  const { href } = new URL(url, versioned.url);
  return isRemote(href) || !isRemote(versioned.url) ? href : undefined;
}

export function nameMeant(name: string, entries: readonly CatalogEntry[]): string | undefined {
  return likelyMeant(name, new Set(entries.map((entry) => entry.name)))[0];
}
