import { type CheckedKeyword, KEYWORD_TABLE, type TypeFor } from "../model/keywords.ts";
import type { Prepare } from "./keyword.ts";
import { allOf, anyOf, oneOf } from "./keywords/combinators.ts";
import { ifKeyword, not } from "./keywords/conditions.ts";
import { contains } from "./keywords/contains.ts";
import { dependency, required } from "./keywords/dependencies.ts";
import { constKeyword, enumKeyword } from "./keywords/enum.ts";
import { items, unevaluatedItems } from "./keywords/items.ts";
import { bound, multipleOf } from "./keywords/numbers.ts";
import {
  additionalProperties,
  patternProperties,
  properties,
  propertyNames,
  unevaluatedProperties,
} from "./keywords/properties.ts";
import { reference } from "./keywords/references.ts";
import { size } from "./keywords/sizes.ts";
import { format, pattern } from "./keywords/strings.ts";
import { type } from "./keywords/type.ts";
import { uniqueItems } from "./keywords/unique-items.ts";

/** In order of evaluation: cheap ones first, and `unevaluated…` last, since it needs what the others have seen. */
const CHECKS: { readonly [Name in CheckedKeyword]: Prepare<TypeFor<Name>> } = {
  type,
  const: constKeyword,
  enum: enumKeyword,
  minimum: bound("minimum"),
  exclusiveMinimum: bound("exclusiveMinimum"),
  maximum: bound("maximum"),
  exclusiveMaximum: bound("exclusiveMaximum"),
  multipleOf,
  minLength: size("minLength"),
  maxLength: size("maxLength"),
  minItems: size("minItems"),
  maxItems: size("maxItems"),
  minProperties: size("minProperties"),
  maxProperties: size("maxProperties"),
  pattern,
  format,
  required,
  properties,
  patternProperties,
  additionalProperties,
  propertyNames,
  dependentRequired: dependency("dependentRequired"),
  dependentSchemas: dependency("dependentSchemas"),
  dependencies: dependency("dependencies"),
  prefixItems: items("prefixItems"),
  items: items("items"),
  additionalItems: items("additionalItems"),
  contains,
  uniqueItems,
  $ref: reference("$ref"),
  $dynamicRef: reference("$dynamicRef"),
  $recursiveRef: reference("$recursiveRef"),
  allOf,
  anyOf,
  oneOf,
  not,
  if: ifKeyword,
  unevaluatedItems,
  unevaluatedProperties,
};

export const KEYWORDS = (Object.keys(CHECKS) as CheckedKeyword[]).map((name, rank) => ({
  name,
  rank,
  appliesTo: KEYWORD_TABLE[name].appliesTo,
  // A program runs a check only on values of the type that its keyword applies to.
  prepare: CHECKS[name] as Prepare,
}));
