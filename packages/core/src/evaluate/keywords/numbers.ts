import { compareNumbers, isMultipleOf } from "@schemafit/syntax";
import { KEYWORD_TABLE, type KeywordName } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { expectNumber, fail, type Prepare } from "../keyword.ts";

/** In draft 4, `exclusiveMinimum: true` changes `minimum`; later drafts give it a number of its own. */
export function isExclusive(schema: SchemaNode, keyword: string): boolean {
  return keyword.startsWith("exclusive") || schema.get(`exclusiveM${keyword.slice(1)}`) === true;
}

export function bound(name: KeywordName): Prepare<"number"> {
  const direction = KEYWORD_TABLE[name].limit === "lower" ? 1 : -1;
  return (raw, schema) => {
    if (typeof raw === "boolean" && schema.dialect.name === "draft4") return undefined;
    const limit = expectNumber(raw, schema, name);
    const exclusive = isExclusive(schema, name);
    return (value, _run, _seen, facts) => {
      const beyond = direction * compareNumbers(value, limit);
      return (exclusive ? beyond > 0 : beyond >= 0) || fail(facts);
    };
  };
}

export const multipleOf: Prepare<"number"> = (raw, schema) => {
  const step = expectNumber(raw, schema, "multipleOf");
  if (!(compareNumbers(step, 0) > 0)) throw schema.broken("multipleOf", "multipleOf must be greater than 0");
  return (value, _run, _seen, facts) => isMultipleOf(value, step) || fail(facts);
};
