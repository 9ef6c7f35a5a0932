import { escapeStep, isObject, own } from "@schemafit/syntax";
import { DIALECTS, dialectAt } from "../../schema/dialect.ts";
import type { Place } from "../context/probe.ts";

/** Values that no meta-schema lists: the drafts for `$schema`, and a schema's own definitions for `$ref`. */
export function schemaWords({ root, path }: Place): string[] {
  if (path.length === 1 && path[0] === "$schema")
    return Object.values(DIALECTS)
      .map(({ metaSchema }) => (metaSchema.startsWith("http:") ? metaSchema.replace(/#?$/, "#") : metaSchema))
      .reverse();
  if (path.at(-1) !== "$ref" || !dialectAt(own(root, "$schema"))) return [];
  return ["$defs", "definitions"].flatMap((keyword) => {
    const held = own(root, keyword);
    const inFragment = (name: string): string => escapeStep(name).replace(/[%# ]/g, encodeURIComponent);
    return isObject(held) ? Object.keys(held).map((name) => `#/${keyword}/${inFragment(name)}`) : [];
  });
}
