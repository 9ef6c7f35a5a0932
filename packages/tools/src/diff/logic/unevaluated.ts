import { KEYWORD_TABLE, keywordsWith } from "@schemafit/core";
import { Evaluation, expand, inPlaceParts, possible, type SchemaNode } from "@schemafit/core/schema";
import { canonicalKey, escapeStep } from "@schemafit/syntax";
import type { Facet, Inner, TermBuilder } from "./facet.ts";
import { ANYTHING, type Literal, NOTHING, type Terms } from "./terms.ts";

/** A subschema whose keywords count as having evaluated keys and items, provided the value satisfies `when`. */
export interface KeyCoverage {
  readonly node: SchemaNode;
  readonly when: Literal;
}

const UNEVALUATED = keywordsWith("vocabulary", "unevaluated").toReversed();
const DEPENDENT = keywordsWith("inPlace", "conditional").filter((name) => KEYWORD_TABLE[name].holds === "named");

const MOST_SOURCES = 2000;
const MOST_CONDITIONS = 6;

export function keyPatterns(node: SchemaNode, terms: Terms): Map<string, Literal> {
  const sources = Object.keys(node.members("patternProperties"));
  return new Map(
    sources.map((source) => [
      source,
      terms.pattern(source, node.pattern(source, `patternProperties/${escapeStep(source)}`)),
    ]),
  );
}

export function sourcesOf(owner: SchemaNode, reader: TermBuilder): KeyCoverage[] | undefined {
  const { terms } = reader;
  const sources: KeyCoverage[] = [{ node: owner, when: ANYTHING }];
  for (const { node, when } of sources) {
    if (sources.length > MOST_SOURCES) return undefined;
    const add = (part: SchemaNode | undefined, condition: Literal): void => {
      if (part) sources.push({ node: part, when: terms.all([when, condition]) });
    };
    for (const part of inPlaceParts(node, "always")) add(part, ANYTHING);
    for (const branch of inPlaceParts(node, "union")) add(branch, reader.literalOf(branch));
    for (const keyword of DEPENDENT) {
      for (const [key, held] of Object.entries(node.members(keyword))) {
        if (!Array.isArray(held)) add(node.child(keyword, key), terms.member(key));
      }
    }
    const condition = node.child("if");
    if (!condition) continue;
    for (const keyword of ["if", "then", "else"])
      add(node.child(keyword), (keyword === "else" ? -1 : 1) * reader.literalOf(condition));
  }
  return sources;
}

/** For each set of conditions that may hold: unless another holds too, `rule` of the sources in force. */
function inEveryCase(
  sources: readonly KeyCoverage[],
  terms: Terms,
  rule: (inForce: KeyCoverage[]) => Literal,
): Literal | undefined {
  const conditions = [...new Set(sources.map(({ when }) => when))].filter((when) => when !== ANYTHING);
  if (conditions.length > MOST_CONDITIONS) return undefined;
  const cases = Array.from({ length: 2 ** conditions.length }, (_, bits) => {
    const unmet = conditions.filter((_each, index) => (bits >> index) & 1);
    return terms.any([...unmet, rule(sources.filter(({ when }) => !unmet.includes(when)))]);
  });
  return terms.all(cases);
}

const takesTheRest = (node: SchemaNode, owner: SchemaNode, rest: string, keyword: string): boolean =>
  node.get(rest) !== undefined || (node !== owner && node.get(keyword) !== undefined);

function members(
  owner: SchemaNode,
  sources: readonly KeyCoverage[],
  allowed: Literal,
  { terms }: TermBuilder,
): Literal | undefined {
  const takesAll = (node: SchemaNode): boolean =>
    takesTheRest(node, owner, "additionalProperties", "unevaluatedProperties");
  const names = [...new Set(sources.flatMap(({ node }) => Object.keys(node.members("properties"))))];
  const named = names.map((key) => {
    const takers = sources.filter(
      ({ node }) =>
        takesAll(node) || node.property(key) || node.patternProperties().some(([pattern]) => pattern.test(key)),
    );
    return terms.implies(terms.member(key, -allowed), terms.any(takers.map(({ when }) => when)));
  });
  const keysOf = ({ node }: KeyCoverage): Literal =>
    takesAll(node) ? ANYTHING : terms.any([...keyPatterns(node, terms).values()]);
  const others = inEveryCase(
    sources.filter((source) => keysOf(source) !== NOTHING),
    terms,
    (inForce) => -terms.someMember(-terms.any([terms.among(names), ...inForce.map(keysOf)]), -allowed),
  );
  return others && terms.all([...named, others]);
}

function items(
  owner: SchemaNode,
  sources: readonly KeyCoverage[],
  allowed: Literal,
  reader: TermBuilder,
): Literal | undefined {
  const { terms } = reader;
  const lengthOf = ({ node }: KeyCoverage): number => node.children(node.itemKeywords().first).length;
  const takenBy = ({ node }: KeyCoverage): Literal => {
    if (takesTheRest(node, owner, node.itemKeywords().rest, "unevaluatedItems")) return ANYTHING;
    const contained = node.dialect.name === "2020-12" && node.child("contains");
    return contained ? reader.literalOf(contained) : NOTHING;
  };
  return inEveryCase(
    sources.filter((source) => lengthOf(source) > 0 || takenBy(source) !== NOTHING),
    terms,
    (inForce) =>
      -terms.someItems(Math.max(0, ...inForce.map(lengthOf)), 1, -terms.any([allowed, ...inForce.map(takenBy)])),
  );
}

/** Stands for the whole subschema, which equals another when all that applies to the same value is written alike. */
function tooIntricate(owner: SchemaNode, reader: TermBuilder): Literal {
  const nodes = expand([owner], possible);
  const label = nodes.map(({ dialect, raw }) => `${dialect.metaSchema} ${canonicalKey(raw)}`).join();
  const parts = nodes
    .flatMap((node) => [node, ...["contains", ...UNEVALUATED].flatMap((keyword) => node.child(keyword) ?? [])])
    .map((node) => reader.literalOf(node));
  return reader.terms.opaque(label, parts, (value) => new Evaluation().accepts(owner, value));
}

/** Spells out which keys and items are left over, so that the solver needs no notion of having evaluated one. */
export function* unevaluatedFacets(node: SchemaNode, reader: TermBuilder): Generator<Facet> {
  const { terms } = reader;
  for (const keyword of UNEVALUATED) {
    const child = node.child(keyword);
    if (!child) continue;
    const isList = keyword === "unevaluatedItems";
    const sources = sourcesOf(node, reader);
    const literal =
      (sources && (isList ? items : members)(node, sources, reader.literalOf(child), reader)) ??
      tooIntricate(node, reader);
    const at: Inner["at"] = (value) => (isList ? terms.someItems(0, 1, value) : terms.someMember(ANYTHING, value));
    yield { node, steps: [keyword], role: keyword, literal, inner: { node: child, step: isList ? "[]" : ".*", at } };
  }
}
