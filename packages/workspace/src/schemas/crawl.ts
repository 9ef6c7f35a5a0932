import type { SchemaText, Trust } from "@schemafit/core/host";
import { parseText } from "@schemafit/core/syntax/parse";
import { isObject, type Value } from "@schemafit/core/value/value";
import { isRemote, withoutFragment } from "../address.ts";

export interface Reference {
  /** Without a fragment. */
  readonly uri: string;
  readonly trust: Trust;
}

const HOLDS_DATA = new Set(["const", "default", "enum", "examples", "example", "defaultSnippets"]);
const HOLDS_NAMES = new Set([
  "properties",
  "patternProperties",
  "definitions",
  "$defs",
  "dependencies",
  "dependentSchemas",
]);
const BUILT_IN = /^https?:\/\/json-schema\.org\/draft(-0[467]|\/2019-09|\/2020-12)\/(schema|meta\/[a-z-]+)$/;

function resolved(reference: Value | undefined, base: string): string | undefined {
  const isUsable = typeof reference === "string" && !reference.startsWith("#") && URL.canParse(reference, base);
  return isUsable ? withoutFragment(new URL(reference, base).href) : undefined;
}

/** The other documents that a schema points to, each as the addresses to try in turn. Reached by a value or not. */
function targetsIn(root: Value, location: string): string[][] {
  const ids = new Set([location]);
  const targets: string[][] = [];
  const waiting: [Value, string][] = [[root, location]];
  for (const [value, outerBase] of waiting) {
    if (Array.isArray(value)) for (const item of value) waiting.push([item, outerBase]);
    if (!isObject(value)) continue;
    const base = resolved(value.$id ?? value.id, outerBase) ?? outerBase;
    ids.add(base);
    for (const reference of [value.$ref, value.$dynamicRef, value.$schema]) {
      const [byId, beside] = [resolved(reference, base), resolved(reference, location)];
      const choices = isRemote(location) ? [byId, beside] : [beside, byId];
      targets.push([...new Set(choices.filter((uri) => uri !== undefined))]);
    }
    for (const [key, member] of Object.entries(value)) {
      if (HOLDS_DATA.has(key)) continue;
      waiting.push([HOLDS_NAMES.has(key) && isObject(member) ? Object.values(member) : member, base]);
    }
  }
  return targets.filter((choices) => choices.length > 0 && !choices.some((uri) => ids.has(uri) || BUILT_IN.test(uri)));
}

/** Follows every reference of every schema. `read` must not throw, and is asked once for each address and trust. */
export function createCrawler(
  read: (reference: Reference) => Promise<SchemaText | undefined>,
): (roots: readonly Reference[]) => Promise<Reference[]> {
  const keyOf = ({ uri, trust }: Reference): string => `${trust} ${uri}`;
  const texts = new Map<string, Promise<SchemaText | undefined>>();
  const links = new Map<string, Promise<Reference[]>>();

  function textOf(reference: Reference): Promise<SchemaText | undefined> {
    const text = texts.get(keyOf(reference)) ?? read(reference);
    texts.set(keyOf(reference), text);
    return text;
  }

  async function tried(choices: readonly string[], trust: Trust): Promise<Reference[]> {
    const references: Reference[] = [];
    for (const uri of choices) {
      references.push({ uri, trust });
      if (await textOf({ uri, trust })) break;
    }
    return references;
  }

  async function linksOf(reference: Reference): Promise<Reference[]> {
    const found = await textOf(reference);
    if (!found) return [];
    const location = found.uri ?? reference.uri;
    const root = (await parseText(location, found.text)).documents[0]?.value ?? null;
    const trust = isRemote(location) ? "remote" : reference.trust;
    return (await Promise.all(targetsIn(root, location).map((choices) => tried(choices, trust)))).flat();
  }

  return async (roots) => {
    const seen = new Map<string, Reference>();
    async function visit(reference: Reference): Promise<void> {
      const key = keyOf(reference);
      if (seen.has(key) || BUILT_IN.test(reference.uri)) return;
      seen.set(key, reference);
      const next = links.get(key) ?? linksOf(reference);
      links.set(key, next);
      await Promise.all((await next).map(visit));
    }
    await Promise.all(roots.map(({ uri, trust }) => visit({ uri: withoutFragment(uri), trust })));
    return [...seen.values()];
  };
}
