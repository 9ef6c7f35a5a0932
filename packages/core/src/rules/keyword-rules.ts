import type { ReportedKeyword } from "../model/keywords.ts";
import type { RuleDoc } from "../model/rule-doc.ts";

interface KeywordDoc extends Pick<RuleDoc, "summary" | "why"> {
  readonly schema: string;
  readonly bad: string;
  readonly good: string;
  readonly fixed?: string;
}

const DRAFT_7 = `"$schema": "http://json-schema.org/draft-07/schema#"`;
const FORBIDS =
  "It is reported under this name when the keyword gives it the schema `false`; any other failure is reported under the keyword that fails.";

const KEYWORDS: Readonly<Record<ReportedKeyword | "false", KeywordDoc>> = {
  additionalItems: {
    summary: "A list has more items than its tuple describes (up to draft 2019-09).",
    why: "The schema gives each position a meaning, and allows nothing after the last.",
    schema: `{ ${DRAFT_7}, "items": [{}, {}], "additionalItems": false }`,
    bad: "[4, 5, «6»]",
    good: "[4, 5]",
  },
  additionalProperties: {
    summary: "An object has a key that the schema does not allow.",
    why: "The schema lists every key that may appear here. A key that is close to a listed one gets a suggestion and a fix.",
    schema: `{ "properties": { "timeout": {} }, "additionalProperties": false }`,
    bad: `{ «"timout"»: 5 }`,
    fixed: `{ "timeout": 5 }`,
    good: "{}",
  },
  anyOf: {
    summary: "A value fits none of the allowed forms.",
    why: "When the value is plainly meant as one of the forms, that form's own errors are reported instead. This rule is for when none stands out.",
    schema: `{ "anyOf": [{ "required": ["path"] }, { "required": ["url"] }] }`,
    bad: "«{}»",
    good: `{ "path": "a" }`,
  },
  const: {
    summary: "A value is not the one that the schema demands.",
    why: "Only one value is allowed here. Numbers are compared by value, and the order of keys does not count.",
    schema: `{ "properties": { "version": { "const": 2 } } }`,
    bad: `{ "version": «1» }`,
    good: `{ "version": 2.0 }`,
  },
  contains: {
    summary: "A list has too few or too many items of a required kind.",
    why: "At least one item must fit `contains`, unless `minContains` and `maxContains` set other bounds.",
    schema: `{ "contains": { "const": "main" } }`,
    bad: `«["develop"]»`,
    good: `["develop", "main"]`,
  },
  dependencies: {
    summary: "A key is missing that another key calls for (up to draft 7).",
    why: "Some keys make sense only together.",
    schema: `{ ${DRAFT_7}, "dependencies": { "cert": ["ca"] } }`,
    bad: `«{ "cert": "a.pem" }»`,
    good: `{ "cert": "a.pem", "ca": "b.pem" }`,
  },
  dependentRequired: {
    summary: "A key is missing that another key calls for.",
    why: "Some keys make sense only together.",
    schema: `{ "dependentRequired": { "width": ["height"] } }`,
    bad: `«{ "width": 4 }»`,
    good: `{ "width": 4, "height": 3 }`,
  },
  enum: {
    summary: "A value is not among those that the schema lists.",
    why: "Case counts. The message shows the nearest of the listed values, and a likely misspelling gets a fix.",
    schema: `{ "properties": { "level": { "enum": ["debug", "error"] } } }`,
    bad: `{ "level": «"Debug"» }`,
    fixed: `{ "level": "debug" }`,
    good: `{ "level": "error" }`,
  },
  exclusiveMaximum: {
    summary: "A number is not below its upper bound.",
    why: "The bound itself is not allowed. Numbers are compared as exact decimals.",
    schema: `{ "items": { "exclusiveMaximum": 1 } }`,
    bad: "[«1»]",
    good: "[0.99]",
  },
  exclusiveMinimum: {
    summary: "A number is not above its lower bound.",
    why: "The bound itself is not allowed. Numbers are compared as exact decimals.",
    schema: `{ "items": { "exclusiveMinimum": 0 } }`,
    bad: "[«0»]",
    good: "[0.01]",
  },
  false: {
    summary: "A value stands where the schema accepts nothing.",
    why: "The schema `false` rejects every value, usually to forbid a combination of others.",
    schema: `{ "if": { "required": ["legacy"] }, "then": false }`,
    bad: `«{ "legacy": 1 }»`,
    good: "{}",
  },
  format: {
    summary: "A string is not in the format that the schema names.",
    why: "Known formats such as `date`, `email` and `uri` are checked unless `--no-formats` is given. Unknown ones are ignored.",
    schema: `{ "items": { "format": "date" } }`,
    bad: `[«"2023-02-29"»]`,
    good: `["2024-02-29"]`,
  },
  items: {
    summary: "A list has an item where the schema allows none.",
    why: FORBIDS,
    schema: `{ "prefixItems": [{}, {}], "items": false }`,
    bad: `["x", "y", «"z"»]`,
    good: `["x", "y"]`,
  },
  maxItems: {
    summary: "A list has too many items.",
    why: "The bound itself is allowed.",
    schema: `{ "maxItems": 2 }`,
    bad: "«[1, 2, 3]»",
    good: "[1, 2]",
  },
  maxLength: {
    summary: "A string is too long.",
    why: "Length counts Unicode code points, not bytes or UTF-16 units.",
    schema: `{ "items": { "maxLength": 3 } }`,
    bad: `[«"EURO"»]`,
    good: `["EUR"]`,
  },
  maxProperties: {
    summary: "An object has too many keys.",
    why: "The bound itself is allowed.",
    schema: `{ "maxProperties": 1 }`,
    bad: `«{ "a": 1, "b": 2 }»`,
    good: `{ "a": 1 }`,
  },
  maximum: {
    summary: "A number is too large.",
    why: "The bound itself is allowed. Numbers are compared as exact decimals.",
    schema: `{ "properties": { "port": { "maximum": 65535 } } }`,
    bad: `{ "port": «80800» }`,
    good: `{ "port": 8080 }`,
  },
  minItems: {
    summary: "A list has too few items.",
    why: "The bound itself is allowed.",
    schema: `{ "minItems": 1 }`,
    bad: "«[]»",
    good: "[1]",
  },
  minLength: {
    summary: "A string is too short.",
    why: "Length counts Unicode code points, not bytes or UTF-16 units.",
    schema: `{ "properties": { "name": { "minLength": 1 } } }`,
    bad: `{ "name": «""» }`,
    good: `{ "name": "a" }`,
  },
  minProperties: {
    summary: "An object has too few keys.",
    why: "The bound itself is allowed.",
    schema: `{ "minProperties": 1 }`,
    bad: "«{}»",
    good: `{ "a": 1 }`,
  },
  minimum: {
    summary: "A number is too small.",
    why: "The bound itself is allowed. Numbers are compared as exact decimals.",
    schema: `{ "properties": { "replicas": { "minimum": 1 } } }`,
    bad: `{ "replicas": «0» }`,
    good: `{ "replicas": 1 }`,
  },
  multipleOf: {
    summary: "A number is not a multiple of the schema's step.",
    why: "The division is exact, so 19.99 is a multiple of 0.01 although no double says so.",
    schema: `{ "items": { "multipleOf": 0.01 } }`,
    bad: "[«19.995»]",
    good: "[19.99]",
  },
  not: {
    summary: "A value or a key is one that the schema forbids.",
    why: "`not` describes what must not be here, such as a reserved name or two keys that exclude each other.",
    schema: `{ "properties": { "user": { "not": { "const": "root" } } } }`,
    bad: `{ "user": «"root"» }`,
    good: `{ "user": "app" }`,
  },
  oneOf: {
    summary: "A value fits none of the allowed forms, or more than one.",
    why: "Exactly one form must fit. When none does and the value is plainly meant as one of them, that form's own errors are reported instead.",
    schema: `{ "oneOf": [{ "required": ["path"] }, { "required": ["url"] }] }`,
    bad: `«{ "path": "a", "url": "b" }»`,
    good: `{ "url": "b" }`,
  },
  pattern: {
    summary: "A string does not match the schema's regular expression.",
    why: "The expression may match anywhere in the string unless it has `^` and `$`.",
    schema: `{ "items": { "pattern": "^[a-z]+$" } }`,
    bad: `[«"My App"»]`,
    good: `["app"]`,
  },
  patternProperties: {
    summary: "A key matches a pattern that the schema forbids.",
    why: FORBIDS,
    schema: `{ "patternProperties": { "^_": false } }`,
    bad: `{ «"_id"»: 1 }`,
    good: `{ "id": 1 }`,
  },
  prefixItems: {
    summary: "A list has an item at a position that the schema forbids.",
    why: FORBIDS,
    schema: `{ "prefixItems": [true, false] }`,
    bad: "[1, «2»]",
    good: "[1]",
  },
  properties: {
    summary: "An object has a key that the schema forbids by name.",
    why: FORBIDS,
    schema: `{ "properties": { "sudo": false } }`,
    bad: `{ «"sudo"»: true }`,
    good: "{}",
  },
  propertyNames: {
    summary: "A key is not of the form that the schema demands.",
    why: "The keys are free to choose, but each must fit a schema of its own.",
    schema: `{ "propertyNames": { "pattern": "^[A-Z_]+$" } }`,
    bad: `{ «"log-level"»: 1 }`,
    good: `{ "LOG_LEVEL": 1 }`,
  },
  required: {
    summary: "An object lacks a key that it must have.",
    why: "A key whose value is `null` counts as present. When another key looks like a misspelling of the missing one, the error is at that key.",
    schema: `{ "required": ["name"] }`,
    bad: "«{}»",
    good: `{ "name": null }`,
  },
  type: {
    summary: "A value has the wrong type.",
    why: "Quotes make a string of a number or a boolean, and one item is not a list. Those slips get a fix.",
    schema: `{ "properties": { "port": { "type": "integer" } } }`,
    bad: `{ "port": «"8080"» }`,
    fixed: `{ "port": 8080 }`,
    good: `{ "port": 80 }`,
  },
  unevaluatedItems: {
    summary: "A list has an item that no part of the schema describes.",
    why: "Unlike `items`, this keyword sees what `allOf`, `$ref` and conditions have described.",
    schema: `{ "allOf": [{ "prefixItems": [{}] }], "unevaluatedItems": false }`,
    bad: "[1, «2»]",
    good: "[1]",
  },
  unevaluatedProperties: {
    summary: "An object has a key that no part of the schema describes.",
    why: "Unlike `additionalProperties`, this keyword sees what `allOf`, `$ref` and conditions have described.",
    schema: `{ "allOf": [{ "properties": { "name": {} } }], "unevaluatedProperties": false }`,
    bad: `{ "name": "a", «"colour"»: "red" }`,
    good: `{ "name": "a" }`,
  },
  uniqueItems: {
    summary: "A list has the same item twice.",
    why: "Items are compared by value: 1.0 is 1, and the order of keys does not count.",
    schema: `{ "uniqueItems": true }`,
    bad: `["a", "b", «"a"»]`,
    good: `["a", "b"]`,
  },
};

/** One rule for each keyword that can be the cause of an error. */
export const KEYWORD_RULES: readonly RuleDoc[] = Object.entries(KEYWORDS).map(
  ([keyword, { summary, why, schema, bad, good, fixed }]) => ({
    id: `schema/${keyword}`,
    severity: "error",
    summary,
    why,
    examples: { bad: [{ schema, text: bad, fixed }], good: [{ schema, text: good }] },
  }),
);
