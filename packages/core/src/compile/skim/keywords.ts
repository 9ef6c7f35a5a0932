import type { CheckedKeyword } from "../../model/keywords.ts";

/**
 * - `scalar`: the evaluator's own check is called on a scalar. A list or object that meets it is built and judged whole.
 * - `structure`: the skimmer checks it while it reads a list or object.
 * - `followed`: the plan takes in its subschemas.
 * - `whole`: it needs the whole value, unless the value's type, or an object's keys and tags, decide it.
 */
export type Handling = "scalar" | "structure" | "followed" | "whole";

const HANDLING: Readonly<Record<CheckedKeyword, Handling>> = {
  $ref: "followed",
  $dynamicRef: "followed",
  $recursiveRef: "followed",
  allOf: "followed",
  anyOf: "whole",
  oneOf: "whole",
  not: "whole",
  if: "whole",
  dependencies: "whole",
  dependentRequired: "whole",
  dependentSchemas: "whole",
  type: "scalar",
  enum: "scalar",
  const: "scalar",
  minimum: "scalar",
  maximum: "scalar",
  exclusiveMinimum: "scalar",
  exclusiveMaximum: "scalar",
  multipleOf: "scalar",
  minLength: "scalar",
  maxLength: "scalar",
  pattern: "scalar",
  format: "scalar",
  prefixItems: "structure",
  items: "structure",
  additionalItems: "structure",
  unevaluatedItems: "whole",
  contains: "whole",
  minItems: "structure",
  maxItems: "structure",
  uniqueItems: "structure",
  properties: "structure",
  patternProperties: "structure",
  additionalProperties: "structure",
  unevaluatedProperties: "whole",
  propertyNames: "structure",
  required: "structure",
  minProperties: "structure",
  maxProperties: "structure",
};

/** The check of the schema `false` has no keyword, and needs the whole value. */
export const handlingOf = ({ keyword }: { readonly keyword: string }): Handling =>
  HANDLING[keyword as CheckedKeyword] ?? "whole";
