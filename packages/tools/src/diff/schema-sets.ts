// Two versions of a set of schemas, such as a folder.
import { acceptsEverything, isAsserting, isKeyword } from "@schemafit/core";
import {
  definitionsOf,
  dialectAt,
  holdsDefinitions,
  placeOfKeyword,
  reachFrom,
  type SchemaNode,
  settled,
} from "@schemafit/core/schema";
import { isObject, JobError, type Value } from "@schemafit/syntax";
import { type Both, SIDES, type Side } from "./changes/pair.ts";
import { type Change, type Diff, type DiffOptions, type Direction, diffSchemas, worstFirst } from "./diff.ts";

/** The roots of the schemas, by a name that both versions share. */
export type SchemaSet = ReadonlyMap<string, SchemaNode>;

/** Tells a schema from the examples and configs that lie beside it. */
export function isSchemaDocument(value: Value): boolean {
  if (!isObject(value)) return false;
  if (dialectAt(value.$schema)) return true;
  const keys = Object.keys(value).filter((key) => !key.startsWith("x-"));
  const judges = keys.some((key) => isAsserting(key) || holdsDefinitions(key));
  return judges && keys.filter(isKeyword).length * 2 > keys.length;
}

/** Whether the schema only holds definitions for others, so that comparing its root says nothing about them. */
export const isLibrary = async (root: SchemaNode): Promise<boolean> =>
  definitionsOf(root).length > 0 && ((await unlessBroken(() => acceptsEverything(root))) ?? false);

const unlessBroken = <T>(work: () => T): Promise<T | undefined> =>
  settled(work).catch((error) => (error instanceof JobError ? undefined : Promise.reject(error)));

/** Adds each definition of a library as a schema of its own. `$defs` and `definitions` give the same name. */
async function withDefinitions(sets: Both<SchemaSet>): Promise<Both<SchemaSet>> {
  const libraries = new Set<string>();
  for (const [name, root] of [...sets.old, ...sets.new]) if (await isLibrary(root)) libraries.add(name);
  const expand = (set: SchemaSet): SchemaSet =>
    new Map(
      [...set].flatMap(([name, root]): [string, SchemaNode][] => {
        if (!libraries.has(name)) return [[name, root]];
        const parts = definitionsOf(root).map(({ node, steps }): [string, SchemaNode] => [
          `${name}#/${steps[1]}`,
          node,
        ]);
        return sets.old.has(name) && sets.new.has(name) ? [[name, root], ...parts] : parts;
      }),
    );
  return { old: expand(sets.old), new: expand(sets.new) };
}

const addressOf = ({ site }: SchemaNode): string => `${site.resource.document.file.uri}#${site.pointer}`;

async function addressesUsedBy(roots: readonly SchemaNode[]): Promise<Set<string>> {
  const used = new Set<string>();
  for (const root of roots)
    for (const node of (await unlessBroken(() => reachFrom(root))) ?? []) used.add(addressOf(node));
  return used;
}

const fileOf = (name: string): string => name.replace(/#\/.*/s, "");

function lone(name: string, root: SchemaNode, side: Side, kind: Change["kind"]): Change {
  const { pointer, ...place } = placeOfKeyword(root, []);
  const what = pointer === "" ? "schema" : "definition";
  const message = `the ${what} ${pointer === "" ? name : pointer.split("/").at(-1)} was ${side === "old" ? "removed" : "added"}`;
  return { kind, pointer, message, path: "", side, ...place, schema: fileOf(name) };
}

/** A schema that only one version has. A part of the other schemas is no change: they are compared with it in place. */
async function addedAndRemoved(sets: Both<SchemaSet>, direction: Direction): Promise<Change[]> {
  const changes: Change[] = [];
  for (const side of SIDES) {
    const isKept = ([name]: [string, SchemaNode]): boolean => sets.old.has(name) && sets.new.has(name);
    const alone = [...sets[side]].filter((entry) => !isKept(entry));
    if (alone.length === 0) continue;
    const used = await addressesUsedBy([...sets[side]].filter(isKept).map(([, root]) => root));
    const breaks = direction === "both" || side === (direction === "backward" ? "old" : "new");
    for (const [name, root] of alone)
      if (!used.has(addressOf(root))) changes.push(lone(name, root, side, breaks ? "breaking" : "compatible"));
  }
  return changes;
}

/** A change in a file that several schemas use is listed once, with its worst effect. */
function distinct(changes: readonly Change[]): Change[] {
  const worst = new Map<string, Change>();
  for (const change of changes.toSorted((a, b) => worstFirst(a, b) || a.path.length - b.path.length)) {
    const key = JSON.stringify([change.side, change.file, change.pointer, change.message]);
    if (!worst.has(key)) worst.set(key, change);
  }
  const kept = new Set(worst.values());
  return changes.filter((change) => kept.has(change)).sort(worstFirst);
}

/** Compares the schemas of the same name, and lists those that were added or removed. */
export async function diffSchemaSets(
  given: Both<SchemaSet>,
  direction: Direction,
  options?: DiffOptions,
): Promise<Diff> {
  const sets = await withDefinitions(given);
  const found = await addedAndRemoved(sets, direction);
  const unread = new Map<string, JobError>();
  for (const [name, root] of sets.new) {
    const old = sets.old.get(name);
    if (!old) continue;
    const diff = await diffSchemas({ root: old }, { root }, direction, options);
    const { pointer } = root.site;
    const schema = pointer === "" ? name : `${fileOf(name)}#${pointer}`;
    for (const change of diff.changes) found.push({ ...change, schema });
    for (const [address, error] of diff.unread) unread.set(address, error);
  }
  const changes = distinct(found);
  return { verdict: changes[0]?.kind ?? "compatible", changes, unread };
}
