import { type Finding, isObject, type Value, valueAt } from "@schemafit/syntax";

const MISSING = /^schema\/(?:required|dependentRequired|dependencies|minProperties|anyOf|oneOf)$/;

/** Whether more keys in an object could settle a finding. A partial file is not to blame for it. */
export function isAboutMissingKeys({ rule, path = [] }: Finding, root: Value): boolean {
  return MISSING.test(rule) && isObject(valueAt(root, path));
}
