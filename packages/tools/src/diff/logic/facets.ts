import type { KeywordWith } from "@schemafit/core";
import { keyName } from "@schemafit/core/explain";
import { containsBounds, expectKeys, type SchemaNode, UNION_KEYWORDS } from "@schemafit/core/schema";
import { escapeStep, isObject, type Path } from "@schemafit/syntax";
import { applying, type Facet, type Inner, type TermBuilder } from "./facet.ts";
import { ANYTHING, type Literal, NOTHING } from "./terms.ts";
import { keyPatterns, unevaluatedFacets } from "./unevaluated.ts";
import { type ValueKeyword, valueFacet } from "./value-facets.ts";

/** For a subschema that may be absent. */
function applied(
  reader: TermBuilder,
  node: SchemaNode,
  steps: Path,
  role: string,
  step: string,
  at: Inner["at"],
): Facet[] {
  const child = node.child(String(steps[0]), steps[1]);
  return child ? [applying(reader, node, steps, role, { node: child, step, at })] : [];
}

function* memberFacets(node: SchemaNode, reader: TermBuilder): Generator<Facet> {
  const { terms } = reader;
  const names = Object.keys(node.members("properties"));
  for (const key of names) {
    yield* applied(reader, node, ["properties", key], `properties/${escapeStep(key)}`, `.${keyName(key)}`, (value) =>
      terms.member(key, value),
    );
  }
  const patterns = keyPatterns(node, terms);
  for (const [source, keys] of patterns) {
    yield* applied(reader, node, ["patternProperties", source], `patternProperties/${source}`, ".*", (value) =>
      terms.someMember(keys, value),
    );
  }
  if (node.get("additionalProperties") !== undefined) {
    const others = -terms.any([terms.among(names), ...patterns.values()]);
    yield* applied(reader, node, ["additionalProperties"], "other members", ".*", (value) =>
      terms.someMember(others, value),
    );
  }
  yield* applied(reader, node, ["propertyNames"], "propertyNames", ".(key)", (key) => terms.someMember(key, ANYTHING));
}

function* keyFacets(node: SchemaNode, reader: TermBuilder): Generator<Facet> {
  const { terms } = reader;
  for (const [index, key] of expectKeys(node.get("required") ?? [], node, "required").entries()) {
    const literal = terms.implies(terms.type("object"), terms.member(key));
    yield { node, steps: ["required", index], role: `required/${key}`, literal, keys: [key] };
  }
  for (const keyword of ["dependentRequired", "dependentSchemas", "dependencies"]) {
    for (const [trigger, held] of Object.entries(node.members(keyword))) {
      const isThere = terms.member(trigger);
      if (keyword !== "dependentRequired" && !Array.isArray(held)) {
        yield* applied(reader, node, [keyword, trigger], `dependency/${trigger}`, "", (value) =>
          terms.all([isThere, value]),
        );
        continue;
      }
      for (const [index, key] of expectKeys(held, node, keyword).entries()) {
        const literal = terms.implies(isThere, terms.member(key));
        yield {
          node,
          steps: [keyword, trigger, index],
          role: JSON.stringify([key, trigger]),
          literal,
          keys: [key, trigger],
        };
      }
    }
  }
}

function* itemFacets(node: SchemaNode, reader: TermBuilder): Generator<Facet> {
  const { terms } = reader;
  const { first, rest } = node.itemKeywords();
  const { length } = node.children(first);
  for (let index = 0; index < length; index++) {
    yield* applied(reader, node, [first, index], `item/${index}`, `[${index}]`, (value) => terms.item(index, value));
  }
  yield* applied(reader, node, [rest], "other items", "[]", (value) => terms.someItems(length, 1, value));
  const contained = node.child("contains");
  if (!contained) return;
  const { min, max } = containsBounds(node);
  const atLeast = (least: number): Literal => terms.someItems(0, least, reader.literalOf(contained));
  const literal = terms.all([
    terms.implies(terms.type("array"), atLeast(min)),
    max === Infinity ? ANYTHING : -atLeast(max + 1),
  ]);
  yield { node, steps: ["contains"], role: "contains", literal };
}

function* logicFacets(node: SchemaNode, reader: TermBuilder): Generator<Facet> {
  const { terms } = reader;
  for (const keyword of UNION_KEYWORDS) {
    if (node.get(keyword) === undefined) continue;
    const branches = node.children(keyword);
    const parts = branches.map((branch) => reader.literalOf(branch));
    const literal = keyword === "anyOf" ? terms.any(parts) : terms.exactlyOne(parts);
    yield { node, steps: [keyword], role: "union", literal, branches };
  }
  const forbidden = node.child("not");
  if (forbidden) yield { node, steps: ["not"], role: "not", literal: -reader.literalOf(forbidden) };
  const condition = node.child("if");
  if (!condition) return;
  for (const keyword of ["then", "else"]) {
    const applies = (keyword === "then" ? 1 : -1) * reader.literalOf(condition);
    yield* applied(reader, node, [keyword], `when/${applies}`, "", (value) => terms.all([applies, value]));
  }
}

type Read = (node: SchemaNode, reader: TermBuilder) => Iterable<Facet>;
type OtherKeyword = Exclude<KeywordWith<{ role: "assertion" | "applicator" | "modifier" }>, ValueKeyword | "allOf">;

/** A keyword that no function read would be taken to allow everything, and proofs would be wrong. */
const READ_BY: Readonly<Record<OtherKeyword, Read>> = {
  required: keyFacets,
  dependentRequired: keyFacets,
  dependentSchemas: keyFacets,
  dependencies: keyFacets,
  properties: memberFacets,
  patternProperties: memberFacets,
  additionalProperties: memberFacets,
  propertyNames: memberFacets,
  prefixItems: itemFacets,
  items: itemFacets,
  additionalItems: itemFacets,
  contains: itemFacets,
  minContains: itemFacets,
  maxContains: itemFacets,
  anyOf: logicFacets,
  oneOf: logicFacets,
  not: logicFacets,
  if: logicFacets,
  then: logicFacets,
  else: logicFacets,
  unevaluatedProperties: unevaluatedFacets,
  unevaluatedItems: unevaluatedFacets,
};
const READS = [...new Set(Object.values(READ_BY))];

/** All that a subschema asks, but for its references and `allOf`. */
export function facetsOf(node: SchemaNode, reader: TermBuilder): Facet[] {
  const { raw } = node;
  if (typeof raw === "boolean") return raw ? [] : [{ node, steps: [], role: "false", literal: NOTHING }];
  if (!isObject(raw)) throw node.broken(undefined, "a schema must be an object, true or false");
  return [
    ...Object.keys(raw).flatMap((keyword) => valueFacet(node, keyword, reader.terms) ?? []),
    ...READS.flatMap((read) => [...read(node, reader)]),
  ];
}
