import { isObject, type Value } from "@schemafit/syntax";
import { expand, possible } from "../../evaluate/applicable.ts";
import { isKeyword, KEYWORD_TABLE } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";

const isEmpty = (value: Value | undefined): boolean =>
  value === true || ((isObject(value) || Array.isArray(value)) && Object.keys(value).length === 0);

function constrains(keyword: string, value: Value | undefined): boolean {
  if (!isKeyword(keyword) || keyword === "type") return false;
  const { role, inPlace } = KEYWORD_TABLE[keyword];
  // What applies in place is looked at in its own right.
  const isOwn = !inPlace || inPlace === "negated" || role === "assertion";
  return isOwn && (role === "assertion" || role === "applicator") && !isEmpty(value);
}

/** Whether a schema asks for nothing beyond the type of the whole document. May throw `Pending`. */
export function acceptsEverything(root: SchemaNode): boolean {
  return expand([root], possible).every(
    ({ raw }) =>
      raw === true || (isObject(raw) && !Object.entries(raw).some(([keyword, value]) => constrains(keyword, value))),
  );
}
