import { isObject, type JsonObject, type JsonType, type Value } from "@schemafit/syntax";
import { listedValues } from "../evaluate/applicable.ts";
import type { Check } from "../evaluate/keyword.ts";
import { isExclusive } from "../evaluate/keywords/numbers.ts";
import { everyCheckOf } from "../evaluate/program.ts";
import { REFERENCE_KEYWORDS, type SchemaNode } from "../schema/node.ts";

export type Test = (value: Value) => boolean;

/** What a translation hands back to us. Each gives the schema that stands for it. */
export interface Delegates {
  /** A subschema that becomes a function of its own. */
  compiled(find: () => SchemaNode | undefined): JsonObject;
  /** A subschema that only the evaluator may judge. */
  evaluated(node: SchemaNode): JsonObject;
  /** One of our own checks that needs no subschema. */
  checked(type: JsonType, check: Check): JsonObject;
}

/** V8 does not optimise a very long function. */
const SUBSCHEMAS_IN_A_FUNCTION = 40;
const LONGEST_INLINE_ENUM = 12;

const COPIED = /^(?:type|required|(?:min|max)(?:Length|Items|Properties))$/;
const BOUND = /^(?:minimum|maximum|exclusiveM)/;
const ONE_SUBSCHEMA = /^(?:not|additionalProperties|items)$/;
const LISTS_SUBSCHEMAS = /^(?:allOf|anyOf|oneOf)$/;
/** Ajv gets these wrong in some corner, or they are too rare to be worth the risk. */
const EVALUATOR_ONLY = /^(?:unevaluated|depend|contains|propertyNames|prefixItems|additionalItems)/;

/** Ajv finds inherited members, and loses an empty name. */
const misleadsAjv = (key: Value): boolean => key === "" || String(key) in Object.prototype;
const isPlainScalar = (value: Value): boolean =>
  value === null || /^(?:string|boolean)$/.test(typeof value) || Number.isFinite(value);

function needsEvaluator(node: SchemaNode, keywords: readonly string[]): boolean {
  const keys = [node.get("required") ?? [], Object.keys(node.members("properties"))].flat();
  const patterns = Object.keys(node.members("patternProperties"));
  return (
    keywords.some((keyword) => EVALUATOR_ONLY.test(keyword)) ||
    Array.isArray(node.get("items")) ||
    [...keys, ...patterns].some(misleadsAjv)
  );
}

/**
 * Rewrites a subschema of any draft in the part of draft 7 on which Ajv agrees with the evaluator for plain JSON values.
 * All else is delegated, so the result is exact under `not` and `oneOf` too. Throws for a broken schema.
 */
export function toAjvSchema(root: SchemaNode, delegates: Delegates): Value {
  let room = SUBSCHEMAS_IN_A_FUNCTION;

  function natively(node: SchemaNode, keyword: string): JsonObject | undefined {
    const raw = node.get(keyword) ?? null;
    const each = (names: readonly string[]): JsonObject =>
      Object.fromEntries(names.map((name) => [name, translate(node.child(keyword, name))]));
    if (COPIED.test(keyword) && (typeof raw !== "object" || Array.isArray(raw))) return { [keyword]: raw };
    if (BOUND.test(keyword) && Number.isFinite(raw)) {
      const side = /min/i.test(keyword) ? "inimum" : "aximum";
      return { allOf: [{ [`${isExclusive(node, keyword) ? "exclusiveM" : "m"}${side}`]: raw }] };
    }
    if (ONE_SUBSCHEMA.test(keyword)) return { [keyword]: translate(node.child(keyword)) };
    if (LISTS_SUBSCHEMAS.test(keyword)) return { allOf: [{ [keyword]: node.children(keyword).map(translate) }] };
    if (keyword === "properties" || keyword === "patternProperties")
      return { [keyword]: each(Object.keys(node.members(keyword))) };
    if (keyword === "if")
      return { allOf: [Object.fromEntries(["if", "then", "else"].map((part) => [part, translate(node.child(part))]))] };
    const reference = REFERENCE_KEYWORDS.find((name) => name === keyword);
    if (reference) return { allOf: [delegates.compiled(() => node.target(reference))] };
    const listed =
      keyword === "const" || (keyword === "enum" && node.get("const") === undefined) ? listedValues(node) : undefined;
    const isShort = listed && listed.length > 0 && listed.length <= LONGEST_INLINE_ENUM && listed.every(isPlainScalar);
    return isShort ? { enum: [...new Set(listed)] } : undefined;
  }

  function translate(node: SchemaNode | undefined): Value {
    if (!node || typeof node.raw === "boolean") return node?.raw ?? true;
    if (room-- <= 0) return delegates.compiled(() => node);
    const checks = everyCheckOf(node);
    const keywords = [...new Set(checks.map(({ keyword }) => keyword))];
    if (needsEvaluator(node, keywords)) return delegates.evaluated(node);
    const schema: JsonObject = {};
    const parts: Value[] = [];
    for (const keyword of keywords) {
      const native = natively(node, keyword);
      if (isObject(native) && Array.isArray(native.allOf)) parts.push(...native.allOf);
      else if (native) Object.assign(schema, native);
      else
        for (const each of checks) if (each.keyword === keyword) parts.push(delegates.checked(each.type, each.check));
    }
    return parts.length > 0 ? { ...schema, allOf: parts } : schema;
  }

  return translate(root);
}
