import { isAsserting, isKeyword, traitsOf } from "@schemafit/core";
import { forEachSubschema } from "@schemafit/core/schema";
import { isObject, type JsonObject, own, parseText, type Value } from "@schemafit/syntax";

const TYPE_NAME = /^(object|array|string|number|integer|boolean|null)$/;
/** Extensions, and what editors add to schemas. */
const KNOWN_EXTRA = /^(x-|markdown|enumDescriptions$|defaultSnippets$|deprecationMessage$|nullable$|allow[CT])/;

const isSchemaShaped = (value: Value | undefined): boolean => typeof value === "boolean" || isObject(value);

const declaresDraft = (value: Value | undefined): boolean =>
  isObject(value) && typeof value.$schema === "string" && /^https?:\/\/json-schema\.org\//.test(value.$schema);

/** Whether a keyword has the kind of value that it has in a schema, not that of a namesake in other data. */
function isUsedAsKeyword(key: string, value: Value | undefined): boolean {
  const list = Array.isArray(value) ? value : undefined;
  switch (traitsOf(key)?.holds) {
    case "one":
      return isSchemaShaped(value);
    case "list":
      return list?.every(isSchemaShaped) ?? false;
    case "one-or-list":
      return (list ?? [value]).every(isSchemaShaped);
    case "named":
      return (
        isObject(value) &&
        Object.values(value).every((each) => isSchemaShaped(each) || (key === "dependencies" && Array.isArray(each)))
      );
  }
  if (key === "type") return (list ?? [value]).every((name) => typeof name === "string" && TYPE_NAME.test(name));
  if (key === "required") return list?.every((name) => typeof name === "string") ?? false;
  if (key === "enum") return list !== undefined;
  const takesNoText = traitsOf(key)?.limit !== undefined || key === "multipleOf" || key === "uniqueItems";
  return takesNoText ? typeof value !== "string" : isKeyword(key);
}

/** `title`, `id` and the like are no sign: error pages and all sorts of data have them too. */
function hasSchemaKeyword(object: JsonObject): boolean {
  const isSign = (key: string): boolean => isAsserting(key) || traitsOf(key)?.role === "definitions";
  const isEmptyList = (value: Value | undefined): boolean => Array.isArray(value) && value.length === 0;
  return Object.keys(object).some(
    (key) => isSign(key) && !isEmptyList(object[key]) && isUsedAsKeyword(key, object[key]),
  );
}

/** Whether a document can be nothing but a schema: it names a draft, or it has keywords and nothing else. */
export function isPlainlySchema(value: Value | undefined): boolean {
  if (!isObject(value)) return typeof value === "boolean";
  if (declaresDraft(value) || Object.keys(value).length === 0) return true;
  const pending = [value];
  for (const schema of pending) {
    if (!Object.keys(schema).every((key) => KNOWN_EXTRA.test(key) || isUsedAsKeyword(key, schema[key]))) return false;
    forEachSubschema(schema, (subschema) => isObject(subschema) && pending.push(subschema));
  }
  return hasSchemaKeyword(value);
}

/** 2 for a schema or a catalog, 1 for a document with schemas inside it (such as OpenAPI), and 0 for anything else. */
function schemaContentOf(value: Value | undefined): 0 | 1 | 2 {
  if (isObject(value) && (declaresDraft(value) || hasSchemaKeyword(value) || Array.isArray(own(value, "schemas"))))
    return 2;
  const pending = [value];
  for (const each of pending) {
    if (isObject(each) && hasSchemaKeyword(each)) return 1;
    if (isObject(each) || Array.isArray(each)) for (const inner of Object.values(each)) pending.push(inner);
  }
  return 0;
}

const contentOfText = async (uri: string, text: string): Promise<number> =>
  schemaContentOf((await parseText(uri, text)).documents[0]?.value);

/** Whether a download is something like `{"message": "try again later"}`, which as a schema would accept every file. */
export async function hasLostKeywords(uri: string, before: string, after: string): Promise<boolean> {
  if (before === after) return false;
  const content = await contentOfText(uri, after);
  return content < 2 && content < (await contentOfText(uri, before));
}

export const hasNoKeywords = (value: Value | undefined): boolean => schemaContentOf(value) === 0;
