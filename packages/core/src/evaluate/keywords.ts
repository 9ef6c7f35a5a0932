import type { Keyword } from "./keyword.ts";
import { allOf, anyOf, oneOf } from "./keywords/combinators.ts";
import { ifKeyword, not } from "./keywords/conditions.ts";
import { contains } from "./keywords/contains.ts";
import { dependencyKeywords, required } from "./keywords/dependencies.ts";
import { constKeyword, enumKeyword } from "./keywords/enum.ts";
import { itemsKeywords, unevaluatedItems } from "./keywords/items.ts";
import { boundKeywords, multipleOf } from "./keywords/numbers.ts";
import {
  additionalProperties,
  patternProperties,
  properties,
  propertyNames,
  unevaluatedProperties,
} from "./keywords/properties.ts";
import { referenceKeywords } from "./keywords/references.ts";
import { sizeKeywords } from "./keywords/sizes.ts";
import { format, pattern } from "./keywords/strings.ts";
import { type } from "./keywords/type.ts";
import { uniqueItems } from "./keywords/unique-items.ts";

/** In order of evaluation: cheap ones first, and `unevaluated…` last, since it needs what the others have seen. */
export const KEYWORDS: readonly Keyword[] = [
  type,
  constKeyword,
  enumKeyword,
  ...boundKeywords,
  multipleOf,
  ...sizeKeywords,
  pattern,
  format,
  required,
  properties,
  patternProperties,
  additionalProperties,
  propertyNames,
  ...dependencyKeywords,
  ...itemsKeywords,
  contains,
  uniqueItems,
  ...referenceKeywords,
  allOf,
  anyOf,
  oneOf,
  not,
  ifKeyword,
  unevaluatedItems,
  unevaluatedProperties,
];
