import { KEYWORD_TABLE, type KeywordWith } from "@schemafit/core";
import type { SchemaNode } from "@schemafit/core/schema";

/**
 * - `shapes`: the type of a value depends on it.
 * - `implies`: it also marks a schema without `type` as one for objects or for lists.
 * - `combines`: its subschemas are multiplied out.
 * - `ignored`: types cannot say it.
 */
type KeywordEffect = "shapes" | "implies" | "combines" | "ignored";

type Judging = KeywordWith<{ role: "assertion" | "applicator" }>;

const EFFECTS: Readonly<Record<Judging, KeywordEffect>> = {
  allOf: "combines",
  anyOf: "combines",
  oneOf: "combines",
  if: "combines",
  dependentSchemas: "combines",
  dependencies: "combines",
  not: "ignored",
  type: "shapes",
  enum: "shapes",
  const: "shapes",
  minimum: "ignored",
  maximum: "ignored",
  exclusiveMinimum: "ignored",
  exclusiveMaximum: "ignored",
  multipleOf: "ignored",
  minLength: "ignored",
  maxLength: "ignored",
  pattern: "ignored",
  format: "ignored",
  prefixItems: "implies",
  items: "implies",
  additionalItems: "ignored",
  unevaluatedItems: "ignored",
  contains: "ignored",
  minItems: "shapes",
  maxItems: "shapes",
  uniqueItems: "ignored",
  properties: "implies",
  patternProperties: "implies",
  additionalProperties: "implies",
  unevaluatedProperties: "implies",
  propertyNames: "ignored",
  required: "shapes",
  minProperties: "ignored",
  maxProperties: "ignored",
  dependentRequired: "ignored",
};

const withEffect = (...effects: KeywordEffect[]): Judging[] =>
  (Object.keys(EFFECTS) as Judging[]).filter((keyword) => effects.includes(EFFECTS[keyword]));

const SHAPING = withEffect("shapes", "implies");
const IMPLYING = withEffect("implies");

export const isShaping = (node: SchemaNode): boolean => SHAPING.some((keyword) => node.get(keyword) !== undefined);

/** The types that a schema without `type` is evidently written for. */
export const impliedTypes = (node: SchemaNode): string[] =>
  IMPLYING.flatMap((keyword) => ((node.get(keyword) ?? true) === true ? [] : (KEYWORD_TABLE[keyword].appliesTo ?? [])));
