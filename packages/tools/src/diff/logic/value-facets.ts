import { type KeywordWith, traitsOf } from "@schemafit/core";
import { assertedFormat, expectNumber, isExclusive, type SchemaNode } from "@schemafit/core/schema";
import type { JsonType, Value } from "@schemafit/syntax";
import type { Facet } from "./facet.ts";
import type { Literal, Terms } from "./terms.ts";

export const JSON_TYPES: readonly JsonType[] = ["null", "boolean", "number", "string", "array", "object"];

type Read = (held: Value, node: SchemaNode, terms: Terms, keyword: string) => Literal | undefined;

const type: Read = (held, node, terms) =>
  terms.any(
    [held].flat().map((name) => {
      const known = JSON_TYPES.find((each) => each === name);
      if (!known && name !== "integer") throw node.broken("type", `${JSON.stringify(name)} is no type`);
      return known ? terms.type(known) : terms.multiple(1);
    }),
  );

const bound: Read = (held, node, terms, keyword) => {
  if (typeof held === "boolean" && node.dialect.name === "draft4") return undefined;
  const [limit, exclusive] = [expectNumber(held, node, keyword), isExclusive(node, keyword)];
  if (traitsOf(keyword)?.limit === "upper") return -terms.above(limit, exclusive);
  return terms.implies(terms.type("number"), terms.above(limit, !exclusive));
};

const size =
  (of: JsonType): Read =>
  (held, node, terms, keyword) => {
    const limit = Number(String(expectNumber(held, node, keyword)));
    if (traitsOf(keyword)?.limit === "upper") return -terms.size(of, Math.floor(limit) + 1);
    return terms.implies(terms.type(of), terms.size(of, Math.ceil(limit)));
  };

/** The assertions that name keys are read with the keywords that hold subschemas. */
export type ValueKeyword = Exclude<KeywordWith<{ role: "assertion" }>, KeywordWith<{ requiresKeys: true }>>;

const READERS: Readonly<Record<ValueKeyword, Read>> = {
  type,
  const: (held, _, terms) => terms.among([held]),
  enum(held, node, terms) {
    if (!Array.isArray(held)) throw node.broken("enum", "enum must be a list");
    return terms.among(held);
  },
  minimum: bound,
  exclusiveMinimum: bound,
  maximum: bound,
  exclusiveMaximum: bound,
  multipleOf: (held, node, terms, keyword) =>
    terms.implies(terms.type("number"), terms.multiple(expectNumber(held, node, keyword))),
  minLength: size("string"),
  maxLength: size("string"),
  minItems: size("array"),
  maxItems: size("array"),
  minProperties: size("object"),
  maxProperties: size("object"),
  uniqueItems: (held, _, terms) => (held === true ? -terms.repeats() : undefined),
  pattern: (held, node, terms) =>
    terms.implies(terms.type("string"), terms.pattern(String(held), node.pattern(String(held), "pattern"))),
  format(held, node, terms) {
    const format = assertedFormat(node);
    return format && terms.implies(terms.type("string"), terms.format(String(held), format));
  },
};

const ROLES: Readonly<Record<string, string>> = {
  const: "enum",
  exclusiveMinimum: "minimum",
  exclusiveMaximum: "maximum",
};

/** The facet of a keyword that holds no subschema and no keys. */
export function valueFacet(node: SchemaNode, keyword: string, terms: Terms): Facet | undefined {
  const held = node.get(keyword);
  const readers: Partial<Record<string, Read>> = READERS;
  const literal = held === undefined ? undefined : readers[keyword]?.(held, node, terms, keyword);
  return literal === undefined ? undefined : { node, steps: [keyword], role: ROLES[keyword] ?? keyword, literal };
}
