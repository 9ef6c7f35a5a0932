// The two arguments of diff: each a schema or a folder, on disk or in Git.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Host } from "@schemafit/core";
import { type Schema, SchemaLoader } from "@schemafit/core/schema";
import { isObject, JobError, own, parseText, toPointer } from "@schemafit/syntax";
import { isSchemaDocument, type SchemaSet } from "@schemafit/tools/diff";
import type { Project } from "@schemafit/workspace";
import { openSchema } from "../../schema-arguments.ts";
import { asRevision, openRevision } from "./revision.ts";

export interface Folder {
  readonly host: Host;
  /** Ends in a slash. */
  readonly address: string;
}

const withSlash = (address: string): string => address.replace(/\/?$/, "/");

/** @param showsRef whether files from Git are named `REF:path` */
export async function openVersion(written: string, project: Project, showsRef = true): Promise<Schema | Folder> {
  const { cwd } = project.settings;
  const revision = asRevision(written, cwd);
  if (!revision) {
    const path = resolve(cwd, written);
    if (written === "-" || !isFolder(path)) return openSchema(written, project);
    return { host: project.host, address: withSlash(pathToFileURL(path).href) };
  }
  const { address, isTree, ...opened } = openRevision(revision, project);
  const host = showsRef ? opened.host : { ...opened.host, displayName: project.host.displayName };
  return isTree
    ? { host, address: withSlash(address) }
    : new SchemaLoader(host, project.checker.schemas.options).open(address);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // An address or a catalog entry's name may be no valid path at all.
    return false;
  }
}

/** By their address relative to the folder. */
async function filesIn({ host, address }: Folder): Promise<string[]> {
  return ((await host.listFiles?.(address, "user", true)) ?? []).map((uri) => uri.slice(address.length));
}

/**
 * The pointers of the schemas in a file: its root, or the components of an API description. A file that does not parse
 * may be a schema, so it is opened as one, which reports the error.
 */
async function schemasIn({ host, address }: Folder, name: string): Promise<string[]> {
  const text = (await host.readSchema(address + name, "user"))?.text ?? "";
  const { documents, problems } = await parseText(address + name, text);
  const isNamedSo = /\.(?:json)?schema(?:\.\w+)?$/i.test(name);
  if (problems.some(({ severity }) => severity === "error"))
    return isNamedSo || /\$schema|\$ref|properties|components/.test(text) ? [""] : [];
  const value = documents[0]?.value ?? null;
  const components = own(own(value, "components"), "schemas");
  if (isObject(components)) return Object.keys(components).map((key) => toPointer(["components", "schemas", key]));
  return isNamedSo || isSchemaDocument(value) ? [""] : [];
}

interface SchemaFolders {
  readonly sets: Readonly<Record<"old" | "new", SchemaSet>>;
  /** The names of the files that are no schema in either version. */
  readonly skipped: readonly string[];
}

export async function openFolders(old: Folder, current: Folder, project: Project): Promise<SchemaFolders> {
  const files = new Map<Folder, Map<string, string[]>>();
  for (const folder of [old, current]) {
    const found = new Map<string, string[]>();
    for (const name of await filesIn(folder)) found.set(name, await schemasIn(folder, name));
    files.set(folder, found);
  }
  const all = [...files.values()].flatMap((found) => [...found]);
  const withSchemas = new Set(all.flatMap(([name, pointers]) => (pointers.length > 0 ? name : [])));
  if (withSchemas.size === 0) throw new JobError("there is no schema in either folder");

  async function openAll(folder: Folder, other: Folder): Promise<SchemaSet> {
    const { options } = project.checker.schemas;
    // Both versions have the same `$id`s, and a reference must never lead from one into the other.
    const refs = (options.refs ?? []).filter((place) => !withSlash(place).startsWith(other.address));
    const loader = new SchemaLoader(folder.host, { ...options, refs: [folder.address, ...refs] });
    const roots = new Map<string, Schema["root"]>();
    for (const [name, found] of files.get(folder) ?? []) {
      // A schema stays one when it loses its last keyword.
      const pointers = found.length === 0 && files.get(other)?.get(name)?.includes("") ? [""] : found;
      for (const pointer of pointers) {
        const { root } = await loader.open(`${folder.address}${name}#${encodeURI(pointer)}`);
        roots.set(decodeURIComponent(name) + (pointer && `#${pointer}`), root);
      }
    }
    return roots;
  }

  const skipped = [...new Set(all.map(([name]) => name))].filter((name) => !withSchemas.has(name));
  const sets = { old: await openAll(old, current), new: await openAll(current, old) };
  return { sets, skipped: skipped.map(decodeURIComponent) };
}
