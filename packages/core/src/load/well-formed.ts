import { canonicalKey, isObject, type Value } from "@schemafit/syntax";
import type { DialectName } from "../model/dialect-name.ts";
import type { KeywordName } from "../model/keywords.ts";

type Test = (value: Value | undefined, draft: DialectName) => boolean;

const TYPES: readonly unknown[] = ["array", "boolean", "integer", "null", "number", "object", "string"];

const isAnything: Test = () => true;
const isString: Test = (value) => typeof value === "string";
const isBoolean: Test = (value) => typeof value === "boolean";
const isNumber: Test = (value) => Number.isFinite(value);
const isCount: Test = (value) => typeof value === "number" && Number.isInteger(value) && value >= 0;
const isTypeName: Test = (value) => TYPES.includes(value);
const isAnchor: Test = (value) => typeof value === "string" && /^[A-Za-z][\w.-]*$/.test(value);
const isExclusiveBound: Test = (value, draft) => draft !== "draft4" && isNumber(value, draft);
const isSchemaOrBoolean: Test = (value, draft) => typeof value === "boolean" || isWellFormed(value, draft);

const isSetOf = (value: Value | undefined, test: Test, draft: DialectName): boolean =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((item) => test(item, draft)) &&
  new Set(value.map((item) => (typeof item === "object" ? canonicalKey(item) : item))).size === value.length;

const isKeyList: Test = (value, draft) =>
  Array.isArray(value) && value.length === 0 ? draft !== "draft4" : isSetOf(value, isString, draft);

const isSchemaList: Test = (value, draft) =>
  Array.isArray(value) && value.length > 0 && value.every((item) => isWellFormed(item, draft));

const objectOf =
  (test: Test): Test =>
  (value, draft) => {
    if (!isObject(value)) return false;
    for (const key in value) if (!test(value[key], draft)) return false;
    return true;
  };

const isSchemaMap = objectOf(isWellFormed);

const TESTS: Readonly<Record<KeywordName, Test>> = {
  $schema: isString,
  id: isString,
  $id: (value, draft) => typeof value === "string" && (draft.startsWith("draft") || !value.slice(0, -1).includes("#")),
  $anchor: isAnchor,
  $vocabulary: objectOf(isBoolean),
  $recursiveAnchor: (value, draft) => draft === "2019-09" && isBoolean(value, draft),
  $dynamicAnchor: isAnchor,
  $ref: isString,
  $dynamicRef: isString,
  $recursiveRef: isString,
  definitions: isSchemaMap,
  $defs: isSchemaMap,
  allOf: isSchemaList,
  anyOf: isSchemaList,
  oneOf: isSchemaList,
  not: isWellFormed,
  if: isWellFormed,
  then: isWellFormed,
  else: isWellFormed,
  dependentSchemas: isSchemaMap,
  dependencies: objectOf((value, draft) => isKeyList(value, draft) || isWellFormed(value, draft)),
  type: (value, draft) => isTypeName(value, draft) || isSetOf(value, isTypeName, draft),
  enum: (value, draft) => isSetOf(value, isAnything, draft),
  const: isAnything,
  minimum: isNumber,
  maximum: isNumber,
  exclusiveMinimum: isExclusiveBound,
  exclusiveMaximum: isExclusiveBound,
  multipleOf: (value) => typeof value === "number" && Number.isFinite(value) && value > 0,
  minLength: isCount,
  maxLength: isCount,
  pattern: isString,
  format: isString,
  prefixItems: isSchemaList,
  items: (value, draft) => isWellFormed(value, draft) || (draft !== "2020-12" && isSchemaList(value, draft)),
  additionalItems: isSchemaOrBoolean,
  unevaluatedItems: isWellFormed,
  contains: isWellFormed,
  minContains: isCount,
  maxContains: isCount,
  minItems: isCount,
  maxItems: isCount,
  uniqueItems: isBoolean,
  properties: isSchemaMap,
  patternProperties: isSchemaMap,
  additionalProperties: isSchemaOrBoolean,
  unevaluatedProperties: isWellFormed,
  propertyNames: isWellFormed,
  required: isKeyList,
  minProperties: isCount,
  maxProperties: isCount,
  dependentRequired: objectOf(isKeyList),
  title: isString,
  description: isString,
  default: isAnything,
  examples: (value) => Array.isArray(value),
  readOnly: isBoolean,
  writeOnly: isBoolean,
  deprecated: isBoolean,
  $comment: isString,
  contentEncoding: isString,
  contentMediaType: isString,
  contentSchema: isWellFormed,
};

const TEST_OF: ReadonlyMap<string, Test> = new Map(Object.entries(TESTS));

/**
 * True only for a schema that its draft's meta-schema accepts and that repeats no `enum` value. False means "ask the
 * meta-schema", which takes a cold process several times as long.
 */
export function isWellFormed(schema: Value | undefined, draft: DialectName): boolean {
  if (!isObject(schema)) return typeof schema === "boolean" && draft !== "draft4";
  for (const key in schema) if (TEST_OF.get(key)?.(schema[key], draft) === false) return false;
  return true;
}
