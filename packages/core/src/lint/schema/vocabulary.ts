import { isObject, own, type Value } from "@schemafit/syntax";
import { nearMisses } from "../../advise/near-miss.ts";
import { isAsserting, KEYWORD_NAMES } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { TYPE_NAMES } from "./in-force.ts";
import { type Subschema, verdictOf } from "./subschema.ts";

export const STANDARD: ReadonlySet<string> = new Set(KEYWORD_NAMES);

/** The keywords that can change a verdict. */
export const ASSERTING: ReadonlySet<string> = new Set(KEYWORD_NAMES.filter(isAsserting));

export const DRAFT_3: readonly string[] = ["divisibleBy", "disallow", "extends"];

/** What editors, Ajv and OpenAPI read, and habits too common to be slips. */
const EXTENSIONS = new Set(
  `markdownDescription enumDescriptions markdownEnumDescriptions enumItemLabels enumNames defaultSnippets errorMessage
  patternErrorMessage deprecationMessage markdownDeprecationMessage doNotSuggest suggestSortText allowComments
  allowTrailingCommas discriminator nullable example externalDocs xml comment links tsType`.split(/\s+/),
);

/** A key that no draft and no common tool knows, and that is not marked as the author's own. */
export const isUnknown = (key: string): boolean =>
  !STANDARD.has(key) && !EXTENSIONS.has(key) && !DRAFT_3.includes(key) && !/^(?:x-|[^\p{L}$])/iu.test(key);

export const assertingKeys = (node: SchemaNode): string[] =>
  isObject(node.raw) ? Object.keys(node.raw).filter((key) => ASSERTING.has(key) && node.get(key) !== undefined) : [];

/** Whether the meta-schema allows this value for the keyword. */
export const fitsKeyword = ({ node, file }: Subschema, keyword: string, value: Value): boolean =>
  verdictOf(file.metaSchemaOf(node.dialect).root, { [keyword]: value }) === true;

export function looksLikeSchema(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  const types = [own(value, "type")].flat();
  const hasType = types.length > 0 && types.every((name) => typeof name === "string" && TYPE_NAMES.includes(name));
  return hasType || typeof value.$ref === "string" || [value.enum, value.oneOf, value.anyOf].some(Array.isArray);
}

const OTHER_WORDS = new Map([
  ["min", "minimum"],
  ["max", "maximum"],
  ["minValue", "minimum"],
  ["maxValue", "maximum"],
  ["regex", "pattern"],
  ["regexp", "pattern"],
  ["unique", "uniqueItems"],
  ["props", "properties"],
  ["property", "properties"],
]);

/** The absent keyword that an unknown key stands for, by its spelling and by its value. */
export function keywordMeant(subschema: Subschema, key: string): string | undefined {
  const { raw, node } = subschema;
  if (!isUnknown(key)) return undefined;
  const value = raw[key] ?? null;
  return [OTHER_WORDS.get(key) ?? [], nearMisses(key, node.dialect.keywords)]
    .flat()
    .find((meant) => !Object.hasOwn(raw, meant) && fitsKeyword(subschema, meant, value));
}

/** Whether one of the keywords is there, but misspelt. That is then the one mistake. */
export const hasMisspelt = (subschema: Subschema, ...keywords: string[]): boolean =>
  Object.keys(subschema.raw).some((key) => keywords.includes(keywordMeant(subschema, key) ?? ""));
