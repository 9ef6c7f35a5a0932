import {
  type Document,
  escapeStep,
  isObject,
  JobError,
  LineIndex,
  locate,
  own,
  type Path,
  type Place,
  parsePointer,
  type Range,
  toPointer,
  type Value,
} from "@schemafit/syntax";
import type { Trust } from "../model/host.ts";
import { type Dialect, dialectAt } from "./dialect.ts";
import { componentsOf, startsSchema } from "./openapi/components.ts";
import { apiDialectOf } from "./openapi/dialects.ts";
import { forEachSubschema, SUBSCHEMA_KEYWORDS } from "./subschemas.ts";
import { resolveUri, splitFragment } from "./uri.ts";

/** A subschema's place: what is written there, and the resource that gives it a base address and a dialect. */
export interface Site {
  readonly raw: Value;
  /** From the document's root. */
  readonly pointer: string;
  readonly resource: Resource;
  /** `raw` is only the part of what is written there that an OpenAPI subtype inherits. */
  readonly isInherited?: boolean;
}

/** A document's root, or a subschema with an `$id` of its own. */
export interface Resource {
  readonly uri: string;
  readonly dialect: Dialect;
  readonly document: SchemaDocument;
  readonly raw: Value;
  readonly pointer: string;
}

export interface SchemaFile {
  /** Where it was read from. */
  readonly uri: string;
  /** As shown to the user. */
  readonly name: string;
  readonly value: Value;
  /** What its references may reach. */
  readonly trust: Trust;
  /** Absent for a schema that was handed in as a value. */
  readonly source?: { readonly text: string; readonly document: Document };
}

interface Names {
  readonly resources: Map<string, Resource>;
  readonly anchors: Map<Resource, Map<string, Site>>;
  readonly dynamicAnchors: Map<Resource, Map<string, Site>>;
}

/** `$recursiveAnchor` is a dynamic anchor with this name, which no `$dynamicAnchor` can have. */
export const RECURSIVE_ANCHOR = "";

export const siteOf = (resource: Resource): Site => ({ raw: resource.raw, pointer: resource.pointer, resource });

export function placeIn({ uri, name }: Pick<SchemaFile, "uri" | "name">, text: string, range: Range): Place {
  return { uri, file: name, ...new LineIndex(text).span(range) };
}

const idIn = (raw: Value, { keywords, idKeyword }: Dialect): Value | undefined =>
  keywords.has(idKeyword) ? own(raw, idKeyword) : undefined;

/** One schema file. Its identifiers and anchors are indexed only when a reference needs them. */
export class SchemaDocument {
  readonly root: Resource;
  /** An OpenAPI or AsyncAPI document: it holds schemas, and is none itself. */
  readonly isApiDescription: boolean;
  readonly #embedded = new Map<string, Resource>();
  #names: Names | undefined;

  constructor(
    readonly file: SchemaFile,
    dialect: Dialect,
  ) {
    this.isApiDescription = dialect.api !== undefined && apiDialectOf(file.value) !== undefined;
    const id = idIn(file.value, dialect);
    const uri = (typeof id === "string" && resolveUri(splitFragment(id)[0], file.uri)) || file.uri;
    this.root = { uri, dialect, document: this, raw: file.value, pointer: "" };
  }

  /** The site of a subschema that lies in `parent`, unless its `$id` starts a resource. */
  site(raw: Value, pointer: string, parent: Resource): Site {
    if (!isObject(raw) || (raw.$id === undefined && raw.id === undefined)) return { raw, pointer, resource: parent };
    const dialect = dialectAt(raw.$schema) ?? parent.dialect;
    const id = idIn(raw, dialect);
    const isHidden = dialect.refHidesSiblings && raw.$ref !== undefined;
    const uri = typeof id === "string" && !isHidden ? resolveUri(splitFragment(id)[0], parent.uri) : undefined;
    if (uri === undefined || uri === parent.uri) return { raw, pointer, resource: parent };
    const resource = this.#embedded.get(pointer) ?? { uri, dialect, document: this, raw, pointer };
    this.#embedded.set(pointer, resource);
    return { raw, pointer, resource };
  }

  /** The site that a fragment names within a resource: a JSON pointer or an anchor. */
  find(resource: Resource, fragment: string): Site | undefined {
    if (fragment !== "" && !fragment.startsWith("/")) return this.#index().anchors.get(resource)?.get(fragment);
    let site = siteOf(resource);
    // Only a subschema's `$id` counts: one inside `enum`, or a property named `id`, is plain data.
    let at: "schema" | "holder" | "data" | "api" = this.isApiDescription && resource.pointer === "" ? "api" : "schema";
    for (const step of parsePointer(fragment)) {
      const raw = own(site.raw, step);
      if (raw === undefined) return undefined;
      const shape: string | undefined = at === "schema" ? SUBSCHEMA_KEYWORDS.get(step) : undefined;
      const pointer = `${site.pointer}/${escapeStep(step)}`;
      if (shape) at = shape === "named" || Array.isArray(raw) ? "holder" : "schema";
      else if (at === "api") at = startsSchema(pointer) ? "schema" : "api";
      else at = at === "holder" ? "schema" : "data";
      site = at === "schema" ? this.site(raw, pointer, site.resource) : { raw, pointer, resource: site.resource };
    }
    return site;
  }

  resourceAt(uri: string): Resource | undefined {
    return uri === this.root.uri || uri === this.file.uri ? this.root : this.#index().resources.get(uri);
  }

  dynamicAnchors(resource: Resource): ReadonlyMap<string, Site> | undefined {
    if (resource.dialect.refHidesSiblings) return undefined;
    const text = this.file.source?.text;
    if (!this.#names && text !== undefined && !text.includes("Anchor")) return undefined;
    return this.#index().dynamicAnchors.get(resource);
  }

  /** The key that owns `path`, or the value there. */
  place(path: Path, part: "key" | "value" = "value"): Place | undefined {
    const { source } = this.file;
    if (!source) return undefined;
    const { node, member } = locate(source.document.tree(), path);
    return placeIn(this.file, source.text, (part === "key" && member?.keyRange) || node);
  }

  /** The error for a flaw at `pointer` that stops the job. */
  broken(pointer: string, message: string, rule = "load/invalid-schema", help?: string): JobError {
    const place = this.place(parsePointer(pointer));
    return new JobError(place ? message : `${message} (at ${this.file.name}#${pointer})`, { rule, place, help });
  }

  #index(): Names {
    if (this.#names) return this.#names;
    const names: Names = { resources: new Map(), anchors: new Map(), dynamicAnchors: new Map() };
    const queue = this.isApiDescription
      ? componentsOf(this.file.value).map(({ raw, pointer }) => this.site(raw, pointer, this.root))
      : [siteOf(this.root)];
    for (const site of queue) {
      const { raw, pointer, resource } = site;
      if (!isObject(raw)) continue;
      if (!names.resources.has(resource.uri)) names.resources.set(resource.uri, resource);
      recordAnchors(names, site);
      forEachSubschema(raw, (each, steps) => queue.push(this.site(each, pointer + toPointer(steps), resource)));
    }
    this.#names = names;
    return names;
  }
}

function recordAnchors(names: Names, site: Site): void {
  const { raw, resource } = site;
  const read = (keyword: string): Value | undefined =>
    resource.dialect.keywords.has(keyword) ? own(raw, keyword) : undefined;
  const record = (table: Names["anchors"], name: Value | undefined): void => {
    if (typeof name !== "string" || table.get(resource)?.has(name)) return;
    table.set(resource, (table.get(resource) ?? new Map()).set(name, site));
  };
  const id = read(resource.dialect.idKeyword);
  if (typeof id === "string" && id.includes("#")) record(names.anchors, splitFragment(id)[1]);
  record(names.anchors, read("$anchor"));
  record(names.anchors, read("$dynamicAnchor"));
  record(names.dynamicAnchors, read("$dynamicAnchor"));
  if (read("$recursiveAnchor") === true && raw === resource.raw) record(names.dynamicAnchors, RECURSIVE_ANCHOR);
}
