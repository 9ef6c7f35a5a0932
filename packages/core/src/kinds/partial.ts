import { type Finding, isObject, type Value, valueAt } from "@schemafit/syntax";
import { keywordsWith, UNION_KEYWORDS } from "../model/keywords.ts";

const MISSING = new Set(
  [...keywordsWith("requiresKeys", true), ...UNION_KEYWORDS, "minProperties"].map((name) => `schema/${name}`),
);

/** Whether more keys in an object could settle a finding. A partial file is not to blame for it. */
export function isAboutMissingKeys({ rule, path = [] }: Finding, root: Value): boolean {
  return MISSING.has(rule) && isObject(valueAt(root, path));
}
