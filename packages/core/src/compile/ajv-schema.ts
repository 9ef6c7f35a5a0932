import { isObject, type JsonObject, type JsonType, type Value } from "@schemafit/syntax";
import { listedValues, requiredKeys } from "../evaluate/applicable.ts";
import type { Check } from "../evaluate/keyword.ts";
import { isExclusive } from "../evaluate/keywords/numbers.ts";
import { everyCheckOf } from "../evaluate/program.ts";
import { type CheckedKeyword, isReference, type ReferenceKeyword, traitsOf } from "../model/keywords.ts";
import type { SchemaNode } from "../schema/node.ts";

/** What a translation hands back to us. Each gives the schema that stands for it. */
export interface Delegates {
  /** A subschema that becomes a function of its own. */
  compiled(find: () => SchemaNode | undefined): JsonObject;
  /** A subschema that only the evaluator may judge. */
  evaluated(node: SchemaNode): JsonObject;
  /** One of our own checks that needs no subschema. */
  checked(type: JsonType, check: Check): JsonObject;
  /** The subschemas that `node` gives to an object's members, looked up by the keys that the object has. */
  members(node: SchemaNode): JsonObject;
}

interface Translator {
  readonly delegates: Delegates;
  translate(node: SchemaNode | undefined): Value;
}

/** One keyword as a draft 7 schema. Nothing means that the evaluator's own check is called. */
type Translation<Name = string> = (node: SchemaNode, keyword: Name, translator: Translator) => Value | undefined;

/** V8 does not optimise a very long function. */
const SUBSCHEMAS_IN_A_FUNCTION = 40;
const LONGEST_INLINE_ENUM = 12;
/** Ajv asks an object for every declared key, which is slow where it has few of many. */
const MOST_INLINE_PROPERTIES = 16;

/** Ajv finds inherited members, and loses an empty name. */
const misleadsAjv = (key: string): boolean => key === "" || key in Object.prototype;
const isPlainScalar = (value: Value): boolean =>
  value === null || /^(?:string|boolean)$/.test(typeof value) || Number.isFinite(value);
const isLeaf = ({ raw }: SchemaNode): boolean =>
  !isObject(raw) || !Object.keys(raw).some((key) => isReference(key) || traitsOf(key)?.holds);

const ownCheck: Translation = () => undefined;

const copied: Translation = (node, keyword) => {
  const raw = node.get(keyword) ?? null;
  return typeof raw !== "object" || Array.isArray(raw) ? { [keyword]: raw } : undefined;
};

const bound: Translation = (node, keyword) => {
  const raw = node.get(keyword) ?? null;
  const side = traitsOf(keyword)?.limit === "lower" ? "inimum" : "aximum";
  return Number.isFinite(raw) ? { [`${isExclusive(node, keyword) ? "exclusiveM" : "m"}${side}`]: raw } : undefined;
};

const listed: Translation = (node, keyword) => {
  const values = keyword === "const" || node.get("const") === undefined ? listedValues(node) : undefined;
  const isShort = values && values.length > 0 && values.length <= LONGEST_INLINE_ENUM && values.every(isPlainScalar);
  return isShort ? { enum: [...new Set(values)] } : undefined;
};

const oneSubschema: Translation = (node, keyword, { translate }) => ({ [keyword]: translate(node.child(keyword)) });
const subschemas: Translation = (node, keyword, { translate }) => ({
  [keyword]: node.children(keyword).map(translate),
});

const reference: Translation<ReferenceKeyword> = (node, keyword, { translate, delegates }) => {
  // Any other reference could start a download that no value needs.
  const target = String(node.get(keyword)).startsWith("#") ? node.target(keyword) : undefined;
  return target && isLeaf(target) ? translate(target) : delegates.compiled(() => node.target(keyword));
};

const members: Translation = (node, _keyword, { translate, delegates }) => {
  const keys = Object.keys(node.members("properties"));
  if (keys.length > MOST_INLINE_PROPERTIES || keys.some(misleadsAjv) || node.patternProperties().length > 0)
    return delegates.members(node);
  return {
    properties: Object.fromEntries(keys.map((key) => [key, translate(node.property(key))])),
    additionalProperties: translate(node.child("additionalProperties")),
  };
};

const items: Translation = (node, _keyword, { translate }) => {
  const { first, rest } = node.itemKeywords();
  const tuple = node.children(first).map(translate);
  const others = translate(node.child(rest));
  return { items: tuple.length > 0 ? tuple : others, additionalItems: others };
};

const dependencies: Translation = (node, keyword, { translate, delegates }) => {
  const entries = Object.entries(node.members(keyword));
  const names = entries.flatMap(([key, held]) => (Array.isArray(held) ? [key, ...held.map(String)] : key));
  if (names.some(misleadsAjv)) return delegates.evaluated(node);
  return {
    dependencies: Object.fromEntries(
      entries.map(([key, held]) => [
        key,
        Array.isArray(held) && keyword !== "dependentSchemas" ? held : translate(node.child(keyword, key)),
      ]),
    ),
  };
};

/** `evaluator` hands over the whole subschema. Keywords with one of the `JOINT` translations are translated together. */
const TRANSLATIONS: { readonly [Name in CheckedKeyword]: Translation<Name> | "evaluator" } = {
  $ref: reference,
  $dynamicRef: reference,
  $recursiveRef: reference,
  allOf: subschemas,
  anyOf: subschemas,
  oneOf: subschemas,
  not: oneSubschema,
  if: (node, _keyword, { translate }) =>
    Object.fromEntries(["if", "then", "else"].map((part) => [part, translate(node.child(part))])),
  dependencies,
  dependentRequired: dependencies,
  dependentSchemas: dependencies,
  type: copied,
  enum: listed,
  const: listed,
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: ownCheck,
  minLength: copied,
  maxLength: copied,
  pattern: ownCheck,
  format: ownCheck,
  prefixItems: items,
  items,
  additionalItems: items,
  unevaluatedItems: "evaluator",
  contains: "evaluator",
  minItems: copied,
  maxItems: copied,
  uniqueItems: ownCheck,
  properties: members,
  patternProperties: members,
  additionalProperties: members,
  unevaluatedProperties: "evaluator",
  propertyNames: oneSubschema,
  required: (node, keyword, translator) =>
    requiredKeys(node).some(misleadsAjv) ? undefined : copied(node, keyword, translator),
  minProperties: copied,
  maxProperties: copied,
};
const JOINT: readonly unknown[] = [members, items];

/** Nothing for the schema `false`, whose check has no keyword. */
const translationOf = (keyword: string): Translation | "evaluator" | undefined =>
  TRANSLATIONS[keyword as CheckedKeyword] as Translation | "evaluator" | undefined;

/**
 * Rewrites a subschema of any draft in the part of draft 7 on which Ajv agrees with the evaluator for plain JSON values.
 * All else is delegated, so the result is exact under `not` and `oneOf` too. Throws for a broken schema.
 */
export function toAjvSchema(root: SchemaNode, delegates: Delegates): Value {
  let room = SUBSCHEMAS_IN_A_FUNCTION;

  function translate(node: SchemaNode | undefined): Value {
    if (!node || typeof node.raw === "boolean") return node?.raw ?? true;
    if (room-- <= 0 && !isLeaf(node)) return delegates.compiled(() => node);
    const checks = everyCheckOf(node);
    const keywords = [...new Set(checks.map(({ keyword }) => keyword))];
    const schema: JsonObject = {};
    const parts: Value[] = [];
    const done = new Set<unknown>();
    for (const keyword of keywords) {
      const translation = translationOf(keyword);
      if (typeof translation !== "function") return delegates.evaluated(node);
      if (done.has(translation)) continue;
      if (JOINT.includes(translation)) done.add(translation);
      const part = translation(node, keyword, { delegates, translate });
      if (part === undefined) {
        for (const each of checks) if (each.keyword === keyword) parts.push(delegates.checked(each.type, each.check));
      } else if (translation === copied && isObject(part)) Object.assign(schema, part);
      else parts.push(part);
    }
    return parts.length > 0 ? { ...schema, allOf: parts } : schema;
  }

  return translate(root);
}
