import { isObject, type Syntax, type Value } from "@schemafit/syntax";

/** A shorter list inside an object is as likely to be a few settings. */
const FEWEST_WRAPPED = 5;
const WRAPPING_KEY = /^(?:data|items|results|records|rows|entries|features|value|hits|events)$/;

/** The steps of a JSON Patch hold values of any type. */
const isRecord = (value: Value): boolean => isObject(value) && !("op" in value && "path" in value);

const isListOfRecords = (value: Value | undefined, fewest: number): boolean =>
  Array.isArray(value) && value.length >= fewest && isRecord(value[0] ?? null);

/**
 * Whether a document is data that a program wrote, rather than settings that a person did: JSON Lines, a JSON list of
 * objects, or such a list as an API wraps it.
 */
export function holdsRecords(syntax: Syntax, root: Value): boolean {
  if (syntax !== "json") return syntax === "jsonl";
  if (!isObject(root)) return isListOfRecords(root, 1);
  for (const key in root) if (isListOfRecords(root[key], FEWEST_WRAPPED) && WRAPPING_KEY.test(key)) return true;
  return false;
}
