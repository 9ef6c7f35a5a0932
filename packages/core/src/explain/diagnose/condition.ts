import { isObject, own, type Value } from "@schemafit/syntax";
import { certain, expand, listedValues, requiredKeys } from "../../evaluate/applicable.ts";
import type { Failure } from "../../evaluate/failure.ts";
import { keyName, listOf, literal } from "../phrases.ts";

/** What in the value brought a failed dependency or `then` into force, such as `kind is "file"`. */
export function conditionOf(failure: Failure, value: Value): string | undefined {
  if (failure.kind !== "subschema" && failure.kind !== "missing-key") return undefined;
  if (failure.because !== undefined) return `${keyName(failure.because)} is set`;
  const test = failure.keyword === "if" ? failure.schema.child("if") : undefined;
  if (!test || failure.kind !== "subschema" || !isObject(value)) return undefined;
  const holds = failure.subschema === failure.schema.child("then");
  const clauses = new Map<string, string>();
  for (const node of expand([test], certain)) {
    for (const key of requiredKeys(node)) {
      if (Object.hasOwn(value, key) === holds) clauses.set(key, `${keyName(key)} is ${holds ? "set" : "not set"}`);
    }
    for (const key of Object.keys(node.members("properties"))) {
      const tag = node.property(key);
      const listed = tag && listedValues(tag);
      const actual = own(value, key);
      // Only values that the schema itself lists are quoted: the document's may be secret.
      if (listed && actual !== undefined && listed.includes(actual) === holds) {
        clauses.set(
          key,
          `${keyName(key)} is ${holds ? literal(actual) : `not ${listOf(listed.slice(0, 3).map(literal), "or")}`}`,
        );
      }
    }
  }
  return clauses.size > 0 && clauses.size <= 3 ? listOf([...clauses.values()], "and") : undefined;
}
