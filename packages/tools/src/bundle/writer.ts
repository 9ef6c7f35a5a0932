import {
  appliedParts,
  type Dialect,
  definitionsOf,
  holdsDefinitions,
  REFERENCE_KEYWORDS,
  type SchemaNode,
  targetsOf,
} from "@schemafit/core/schema";
import { isObject, type JsonObject, own, type Path, setOwn, toPointer, type Value } from "@schemafit/syntax";
import { definitionName } from "./names.ts";
import { translateSteps, translateValue } from "./translate.ts";

const CONTAINS = ["contains", "minContains", "maxContains"];

function put(schema: JsonObject, [keyword = "", step]: Path, value: Value): void {
  const holder = step === undefined ? schema : (own(schema, keyword) ?? (typeof step === "number" ? [] : {}));
  if (Array.isArray(holder)) holder[Number(step)] = value;
  else if (isObject(holder)) setOwn(holder, String(step ?? keyword), value);
  if (holder !== schema) setOwn(schema, String(keyword), holder);
}

/** Adds to `allOf`, and gives the new part's index. */
function alsoApply(schema: JsonObject, part: JsonObject): number {
  const index = Array.isArray(schema.allOf) ? schema.allOf.length : 0;
  put(schema, ["allOf", index], part);
  return index;
}

const fragmentOf = (pointer: string): string =>
  `#${pointer.replace(/[^\w$~/.:@\ud800-\udfff-]|[\u{10000}-\u{10ffff}]/gu, encodeURIComponent)}`;

/** Writes subschemas into one document of one draft, where each reference is a pointer from the root. */
export class BundleWriter {
  readonly #pointers = new Map<SchemaNode, string>();
  readonly #references: { readonly holder: JsonObject; readonly target: SchemaNode }[] = [];
  readonly #hidesContains: boolean;

  /** @param reached all that is to be written; other definitions are left out */
  constructor(
    readonly dialect: Dialect,
    readonly reached: ReadonlySet<SchemaNode>,
  ) {
    const seesItems = [...reached].some((node) => node.get("unevaluatedItems") !== undefined);
    this.#hidesContains = seesItems && dialect.name === "2020-12";
  }

  /** The root keeps its layout; what it uses of other places joins its definitions. */
  write(root: SchemaNode): Value {
    const bundle = this.#subschema(root, "", true);
    if (!isObject(bundle)) return bundle;
    const holderName =
      Object.keys(bundle).find(holdsDefinitions) ?? (this.dialect.refHidesSiblings ? "definitions" : "$defs");
    for (const { holder, target } of this.#references) {
      if (!this.#pointers.has(target)) {
        const steps = [holderName, definitionName(target, (name) => own(bundle[holderName], name) !== undefined)];
        put(bundle, steps, this.#subschema(target, toPointer(steps), false));
      }
      holder.$ref = fragmentOf(this.#pointers.get(target) ?? "");
    }
    return bundle;
  }

  #refer(holder: JsonObject, target: SchemaNode): JsonObject {
    this.#references.push({ holder, target });
    return holder;
  }

  #subschema(node: SchemaNode, pointer: string, keepsDefinitions: boolean): Value {
    const { raw } = node;
    if (this.#pointers.has(node)) return isObject(raw) ? this.#refer({}, node) : raw;
    if (!isObject(raw) && typeof raw !== "boolean")
      throw node.broken(undefined, "a schema must be an object, true or false");
    this.#pointers.set(node, pointer);
    if (!isObject(raw)) return raw;
    const definitions = keepsDefinitions ? definitionsOf(node).filter((part) => this.reached.has(part.node)) : [];
    const schema = this.#ownKeywords(node, raw, new Set(definitions.map(({ steps }) => steps[0])));
    // Up to draft 7 a `$ref` hides all beside it, and at the root that would be `$schema` and the definitions.
    const mustWrap = pointer === "" && this.dialect.refHidesSiblings;
    if (mustWrap) delete schema.$ref;
    for (const [index, target] of targetsOf(node).entries()) {
      if (index === 0 && !mustWrap) this.#refer(schema, target);
      else alsoApply(schema, this.#refer({}, target));
    }
    const hidden = this.#hideContains(node, schema);
    for (const part of [...appliedParts(node), ...definitions]) {
      const steps = translateSteps(node, part.steps, this.dialect);
      const { holder, below } = hidden && steps[0] === "contains" ? hidden : { holder: schema, below: "" };
      put(holder, steps, this.#subschema(part.node, pointer + below + toPointer(steps), keepsDefinitions));
    }
    return schema;
  }

  /** The keywords in their order; each subschema is a stand-in, to be replaced. */
  #ownKeywords(node: SchemaNode, raw: JsonObject, keptHolders: ReadonlySet<unknown>): JsonObject {
    const schema: JsonObject = {};
    for (const [keyword, held] of Object.entries(raw)) {
      if (holdsDefinitions(keyword)) {
        if (keptHolders.has(keyword)) schema[keyword] = {};
        continue;
      }
      const value = translateValue(node, keyword, held, this.dialect);
      if (value === undefined) continue;
      if (REFERENCE_KEYWORDS.some((each) => each === keyword)) schema.$ref = "#";
      else if (keyword === "dependencies" && isObject(value)) {
        for (const [key, each] of Object.entries(value))
          put(schema, translateSteps(node, [keyword, key], this.dialect), each);
      } else {
        const copy = Array.isArray(value) ? [...value] : isObject(value) ? { ...value } : value;
        put(schema, translateSteps(node, [keyword], this.dialect), copy);
      }
    }
    return schema;
  }

  /** Only since 2020-12 does `unevaluatedItems` pass over what `contains` matched; a double `not` hides it again. */
  #hideContains(node: SchemaNode, schema: JsonObject): { holder: JsonObject; below: string } | undefined {
    if (!this.#hidesContains || node.dialect.name === "2020-12" || schema.contains === undefined) return undefined;
    const holder: JsonObject = { type: "array" };
    for (const keyword of CONTAINS) {
      if (schema[keyword] !== undefined) holder[keyword] = schema[keyword];
      delete schema[keyword];
    }
    return { holder, below: `/allOf/${alsoApply(schema, { not: { type: "array", not: holder } })}/not/not` };
  }
}
