import { DIALECT_NAMES, type DialectName } from "@schemafit/core";
import { DIALECTS, schemaKeywordOf } from "@schemafit/core/schema";
import { ExactNumber, type JsonObject, setOwn, type Value } from "@schemafit/syntax";
import { nameDefinitions } from "./definitions.ts";
import { enumOf } from "./enums.ts";
import { foldRareKeys } from "./rare-keys.ts";
import { setCommonFieldsApart, shareRepeats } from "./repeats.ts";
import { settle } from "./settle.ts";
import {
  type Arrays,
  kindsOf,
  levelsOf,
  makeOpen,
  type Objects,
  objectsOf,
  type Shape,
  typesOf,
  type Variant,
} from "./shape.ts";

export interface SchemaOptions {
  readonly dialect?: DialectName;
  /** Forbid the keys that no sample had. */
  readonly closed?: boolean;
  /** A key gets a schema only if this share of the objects at its place has it, from 0 to 1. */
  readonly minShare?: number;
  /** Hears how many keys were too rare for one. */
  readonly onFolded?: (count: number) => void;
}

/** Deeper values are left free: each level of data takes several of schema, which must stay within the nesting limit. */
const MAX_DEPTH = 128;
const FEWEST_FOR_FIXED_LENGTH = 20;

/** Uses the shape up. */
export function toSchema(root: Shape, options: SchemaOptions = {}): JsonObject {
  const { dialect = "2020-12", closed = false, minShare } = options;
  settle(root, { unions: true, minShare });
  const folded = closed && minShare === undefined ? 0 : foldRareKeys(root, minShare, closed);
  if (folded > 0) options.onFolded?.(folded);
  for (const shape of levelsOf(root)[MAX_DEPTH + 1] ?? []) makeOpen(shape);
  const outlines = shareRepeats(root);
  if (!closed) setCommonFieldsApart(root, outlines);
  const names = nameDefinitions(root);
  const since = (first: DialectName): boolean => DIALECT_NAMES.indexOf(dialect) >= DIALECT_NAMES.indexOf(first);
  const definitionsKey = since("2019-09") ? "$defs" : "definitions";
  const used = new Map<Objects, string>();

  const oneOfValues = (values: string[]): JsonObject =>
    values.length === 1 && since("draft6") ? { const: values[0] ?? "" } : { enum: values };

  function schemaOf(shape: Shape, depth: number, key?: string): JsonObject {
    if (shape.open || depth > MAX_DEPTH) return {};
    const branches = kindsOf(shape).flatMap<JsonObject>((kind) => {
      if (kind === "object")
        return objectsOf(shape).map((objects) => referenceTo(objects) ?? objectSchema(objects, depth));
      if (kind === "array" && shape.arrays) return arraySchema(shape, shape.arrays, depth, key);
      if (kind === "string") return stringSchema(shape, depth, key);
      const example = shape.examples[kind];
      // Those who load the data need to know that a double will not do.
      const isLong = kind === "integer" && example instanceof ExactNumber && since("draft6");
      return isLong ? { type: kind, examples: [example] } : { type: kind };
    });
    return anyOf(branches);
  }

  function referenceTo(objects: Objects): JsonObject | undefined {
    const name = names.get(objects);
    if (name === undefined) return undefined;
    used.set(objects, name);
    return { $ref: `#/${definitionsKey}/${name}` };
  }

  function stringSchema(shape: Shape, depth: number, key?: string): JsonObject {
    const isAlone = kindsOf(shape).every((kind) => kind === "string" || kind === "null");
    const values = isAlone ? enumOf(shape, key) : undefined;
    if (values) return oneOfValues(values);
    const { formats: [format] = [], decoded } = shape.strings ?? {};
    if (format) return { type: "string", format };
    if (decoded?.count !== shape.counts.string || !since("draft7")) return { type: "string" };
    const encoded = { type: "string", contentMediaType: "application/json" };
    return since("2019-09") ? { ...encoded, contentSchema: schemaOf(decoded, depth + 1) } : encoded;
  }

  function arraySchema(shape: Shape, { items, positional, length }: Arrays, depth: number, key?: string): JsonObject {
    const [first] = items;
    if (!first || first.count === 0) return { type: "array" };
    const schemas = items.map((item) => schemaOf(item, depth + 1, key));
    const fixed = { minItems: length ?? 0, maxItems: length ?? 0 };
    if (positional) return { type: "array", [since("2020-12") ? "prefixItems" : "items"]: schemas, ...fixed };
    const isVector =
      (length ?? 0) > 1 && shape.counts.array >= FEWEST_FOR_FIXED_LENGTH && typesOf(first).join() === "number";
    return { type: "array", items: schemas[0] ?? {}, ...(isVector && fixed) };
  }

  function objectSchema({ tags: [tag], variants, common }: Objects, depth: number): JsonObject {
    const branches = [...variants.values()].map((variant) => variantSchema(variant, tag, depth));
    if (branches.length < 2) return branches[0] ?? {};
    return { ...(common && variantSchema(common, undefined, depth)), oneOf: branches };
  }

  function variantSchema(
    { count, fields, rest, tagValues }: Variant,
    tag: string | undefined,
    depth: number,
  ): JsonObject {
    const properties: JsonObject = {};
    const required = tag === undefined ? [] : [tag];
    if (tag !== undefined) setOwn(properties, tag, oneOfValues([...tagValues]));
    for (const [key, field] of fields) {
      if (key === tag) continue;
      setOwn(properties, key, schemaOf(field, depth + 1, key));
      if (field.count === count) required.push(key);
    }
    const schema: JsonObject = { type: "object" };
    if (Object.keys(properties).length > 0) schema.properties = properties;
    if (required.length > 0) schema.required = required;
    if (rest && !rest.open) schema.additionalProperties = schemaOf(rest, depth + 1);
    else if (closed && !rest) schema.additionalProperties = false;
    return schema;
  }

  const top = schemaOf(root, 0);
  const definitions: JsonObject = {};
  for (const [objects, name] of used) definitions[name] = objectSchema(objects, 0);
  // Older drafts ignore whatever stands beside a `$ref`.
  const body = "$ref" in top && !since("2019-09") ? { allOf: [top] } : top;
  return {
    $schema: schemaKeywordOf(DIALECTS[dialect]),
    ...body,
    ...(used.size > 0 && { [definitionsKey]: definitions }),
  };
}

/** One schema with a list of types where that reads well, as for a value that may be null; else an `anyOf`. */
function anyOf(branches: JsonObject[]): JsonObject {
  const [first = {}, second] = branches;
  if (!second) return first;
  const isNullable = branches.length === 2 && second.type === "null";
  if (isNullable && Array.isArray(first.enum)) return { enum: [...first.enum, null] };
  const types = branches.map(({ type }): Value => type ?? null);
  const arePlain =
    branches.every((branch) => Object.keys(branch).join() === "type") && new Set(types).size === types.length;
  return arePlain || (isNullable && "type" in first && !("oneOf" in first))
    ? { ...first, type: types }
    : { anyOf: branches };
}
