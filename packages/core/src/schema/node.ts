import { escapeStep, isObject, type JobError, type JsonObject, own, type Value } from "@schemafit/syntax";
import type { ReferenceKeyword } from "../model/keywords.ts";
import type { Dialect } from "./dialect.ts";
import type { DocumentSource } from "./find-document.ts";
import { compilePattern } from "./pattern/pattern.ts";
import type { SchemaDocument, Site } from "./schema-document.ts";
import type { Scope } from "./scope.ts";

export { REFERENCE_KEYWORDS, type ReferenceKeyword } from "../model/keywords.ts";

export interface Pattern {
  test(text: string): boolean;
}

/** What a subschema needs of the `Schema` that it belongs to. */
export interface NodeOwner {
  readonly name: string;
  readonly root: SchemaNode;
  readonly source: DocumentSource;
  readonly document: SchemaDocument;
  nodeAt(site: Site, outer?: Scope<SchemaNode>): SchemaNode;
  resolve(from: SchemaNode, keyword: ReferenceKeyword, reference: string): SchemaNode;
}

/** A subschema, with all that is needed to read it. Its parts are made when they are first asked for. */
export class SchemaNode {
  /** In standard keywords; `site.raw` is what the author wrote. */
  readonly raw: Value;
  readonly dialect: Dialect;
  /** The evaluator's prepared checks, by type of value. They lie here because a lookup elsewhere is slower. */
  readonly programs: unknown[] = [];
  readonly #keywords: JsonObject;
  #properties: Map<string, SchemaNode> | undefined;
  #patternProperties: (readonly [Pattern, SchemaNode])[] | undefined;
  #targets: Partial<Record<ReferenceKeyword, SchemaNode>> | undefined;

  constructor(
    readonly schema: NodeOwner,
    readonly site: Site,
    readonly scope: Scope<SchemaNode>,
    /** Unique within its `Schema`; for keys of caches. */
    readonly id: number,
  ) {
    const { raw, resource } = site;
    this.dialect = resource.dialect;
    this.raw = this.dialect.restate && isObject(raw) ? this.dialect.restate(raw, resource.raw) : raw;
    this.#keywords = isObject(this.raw) ? this.raw : {};
  }

  /** A keyword's value if it is in force here: the dialect knows it, and no `$ref` beside it hides it. */
  get(keyword: string): Value | undefined {
    const value = this.annotation(keyword);
    if (value === undefined || !(this.dialect.keywords.has(keyword) || this.dialect.borrowed?.has(keyword)))
      return undefined;
    const isHidden = this.dialect.refHidesSiblings && keyword !== "$ref" && this.annotation("$ref") !== undefined;
    return isHidden ? undefined : value;
  }

  /** A key's value whatever the dialect says: for descriptions and extensions, which authors write anywhere. */
  annotation(key: string): Value | undefined {
    const value = this.#keywords[key];
    return value !== undefined && Object.hasOwn(this.#keywords, key) ? value : undefined;
  }

  /** The subschema under a keyword in force, or under one of that keyword's names or indexes. */
  child(keyword: string, step?: string | number): SchemaNode | undefined {
    const held = this.get(keyword);
    const raw = step === undefined ? held : own(held, step);
    if (raw === undefined) return undefined;
    const { pointer, resource } = this.site;
    const below = `${pointer}/${keyword}${step === undefined ? "" : `/${escapeStep(step)}`}`;
    return this.schema.nodeAt(resource.document.site(raw, below, resource), this.scope);
  }

  /** The subschemas that a keyword lists. */
  children(keyword: string): SchemaNode[] {
    const list = this.get(keyword);
    if (list === undefined) return [];
    if (!Array.isArray(list)) throw this.broken(keyword, `${keyword} must be a list of schemas`);
    return list.flatMap((_, index) => this.child(keyword, index) ?? []);
  }

  /** The object that a keyword holds; an empty one when it is absent. */
  members(keyword: string): JsonObject {
    const held = this.get(keyword) ?? {};
    if (!isObject(held)) throw this.broken(keyword, `${keyword} must be an object`);
    return held;
  }

  /** What `properties` says of a key. */
  property(key: string): SchemaNode | undefined {
    let node = this.#properties?.get(key);
    if (node) return node;
    node = this.child("properties", key);
    if (node) this.#properties = (this.#properties ?? new Map()).set(key, node);
    return node;
  }

  patternProperties(): readonly (readonly [Pattern, SchemaNode])[] {
    this.#patternProperties ??= Object.keys(this.members("patternProperties")).flatMap((source) => {
      const node = this.child("patternProperties", source);
      return node ? [[this.pattern(source, `patternProperties/${escapeStep(source)}`), node] as const] : [];
    });
    return this.#patternProperties;
  }

  /** The keywords for a list's first items and for the rest, which drafts name differently. */
  itemKeywords(): { readonly first: string; readonly rest: string } {
    const isOldTuple = Array.isArray(this.get("items")) && !this.dialect.keywords.has("prefixItems");
    return isOldTuple ? { first: "items", rest: "additionalItems" } : { first: "prefixItems", rest: "items" };
  }

  /** How many of a list's first items have a subschema of their own. */
  tupleLength(): number {
    const tuple = this.get(this.itemKeywords().first);
    return Array.isArray(tuple) ? tuple.length : 0;
  }

  /** Where a reference leads. Throws `Pending` while that document loads, and a `JobError` if it leads nowhere. */
  target(keyword: ReferenceKeyword): SchemaNode | undefined {
    const known = this.#targets?.[keyword];
    if (known) return known;
    const reference = this.get(keyword);
    if (reference === undefined) return undefined;
    if (typeof reference !== "string") throw this.broken(keyword, `${keyword} must be a string`);
    const target = this.schema.resolve(this, keyword, reference);
    this.#targets = { ...this.#targets, [keyword]: target };
    return target;
  }

  pattern(source: string, keyword: string): Pattern {
    try {
      return compilePattern(source);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const cause = error.message.slice(error.message.lastIndexOf(": ") + 1).trim();
      throw this.broken(keyword, `${JSON.stringify(source)} is not a regular expression: ${cause}`);
    }
  }

  /** Such as `schemas/app.json#/properties/port/type`. */
  location(keyword?: string): string {
    const { pointer, resource } = this.site;
    return `${resource.document.file.name}#${pointer}${keyword ? `/${keyword}` : ""}`;
  }

  broken(keyword: string | undefined, message: string, rule?: string, help?: string): JobError {
    const { pointer, resource } = this.site;
    return resource.document.broken(keyword ? `${pointer}/${keyword}` : pointer, message, rule, help);
  }
}
