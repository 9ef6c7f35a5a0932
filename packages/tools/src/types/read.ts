import { expand, inPlaceParts, requiredKeys, type SchemaNode } from "@schemafit/core/schema";
import { JobError, singular } from "@schemafit/syntax";
import { type Alternative, alternativesOf, distinct, keyOf } from "./alternatives.ts";
import { chainOf, definitionNameOf, docsOf, fieldDocsOf, givenName } from "./labels.ts";
import { ANY, type Definition, type Documented, type Member, type Model, type Name, type Type } from "./model.ts";
import { declaredKeys, findTag, hasLiteralTag, otherKeys, propertyNodes, underAnyKey } from "./objects.ts";
import { originFinder } from "./origins.ts";
import { scalarMembers, typeNamesOf } from "./scalars.ts";

export interface ReadOptions {
  readonly rootName: string;
  /** Whether records that no tag tells apart stay separate choices; otherwise they become one, with all their fields. */
  readonly untaggedUnions: boolean;
  /** Whether a record gets a place for other keys wherever the schema does not forbid them. */
  readonly keepsOtherKeys: boolean;
  /** Whether lists keep their `minItems` and `maxItems`. */
  readonly keepsLengths: boolean;
  /** Definitions to give types to, even if the root does not use them. */
  readonly extras: readonly SchemaNode[];
}

const MAX_TYPES = 100_000;
/** Deeper types are left free, since quicktype recurses on them. */
const MAX_DEPTH = 128;

/** Throws `Pending` while a document that the schema refers to loads. */
export function readModel(
  root: SchemaNode,
  { rootName, untaggedUnions, keepsOtherKeys, keepsLengths, extras }: ReadOptions,
): Model {
  const types = new Map<string, Type>();
  const objects = new Map<string, Member>();
  const unfilled: [Type, readonly Alternative[]][] = [];
  const originOf = originFinder();
  /** The schemas that types were asked for, and all that is combined in them. */
  const seen = new Set<SchemaNode>();
  /** A type is named after its first use, so what only refines the model waits until the root's types are named. */
  const refinements: (() => void)[] = [];
  const definitions: Definition[] = [];

  function typeFor(choices: readonly Alternative[], name: Name, docs?: Documented): Type {
    const alternatives = distinct(choices);
    const key = keyOf(alternatives);
    const type = types.get(key) ?? { name, ...docs, origin: originOf(alternatives) };
    if (!types.has(key)) unfilled.push([type, alternatives]);
    types.set(key, type);
    if (types.size <= MAX_TYPES) return type;
    throw new JobError(`the schema's choices combine into more than ${MAX_TYPES} types`, { rule: "load/limit" });
  }

  /** Named as its schema is, if only one is involved. */
  function typeUnder(choices: readonly Alternative[], nodes: readonly SchemaNode[], text: string, owner: Name): Type {
    const chains = nodes.map(chainOf);
    const chain = new Set(chains.map((each) => each.at(-1))).size === 1 ? (chains[0] ?? []).toReversed() : [];
    const given = givenName(chain, owner.text);
    visit(nodes);
    return typeFor(choices, given ?? { text, owner: owner.text }, given && docsOf(chain.slice(0, 1)));
  }

  function visit(nodes: readonly SchemaNode[]): void {
    const fresh = nodes.filter((node) => !seen.has(node));
    // Innermost first: of a definition and a mere reference to it, the former names the type.
    for (const node of expand(fresh, (each) => inPlaceParts(each, "union")).toReversed()) {
      if (seen.has(node)) continue;
      seen.add(node);
      refinements.push(() => refine(node));
    }
  }

  function refine(node: SchemaNode): void {
    const name = node === root ? undefined : definitionNameOf(node);
    const branches = untaggedUnions ? inPlaceParts(node, "union") : [];
    const namesBranch = branches.flatMap(chainOf).some((each) => definitionNameOf(each) !== undefined);
    if (name === undefined && !namesBranch) return;
    const alternatives = alternativesOf([node]);
    const type = typeFor(alternatives, { text: name ?? rootName, isGiven: true }, docsOf([node]));
    if (name !== undefined) definitions.push({ name, type, ...docsOf(chainOf(node)) });
    if (!namesBranch) return;
    const parts = branches.map((branch) => alternativesOf([branch]));
    const isOnlyUnion = keyOf(distinct(parts.flat())) === keyOf(alternatives);
    if (isOnlyUnion && parts.every(({ length }) => length < alternatives.length))
      type.branches ??= branches.map((branch, index) => anyOf([branch], `${type.name.text} ${index + 1}`, type.name));
  }

  const anyOf = (nodes: readonly SchemaNode[], text: string, owner: Name): Type =>
    nodes.length === 0
      ? ANY
      : typeUnder(
          nodes.flatMap((node) => alternativesOf([node])),
          nodes,
          text,
          owner,
        );

  function fill(type: Type, alternatives: readonly Alternative[]): void {
    const names = alternatives.map(typeNamesOf);
    if (names.includes(undefined)) return;
    const allowing = (name: string): Alternative[] => alternatives.filter((_, index) => names[index]?.includes(name));
    const arrays = allowing("array");
    type.members = [
      ...objectMembers(
        type,
        allowing("object"),
        names.flat().some((name) => name !== "object" && name !== "null"),
      ),
      ...(arrays.length > 0 ? [arrayMember(arrays, type.name)] : []),
      ...scalarMembers(allowing),
    ];
  }

  function arrayMember(alternatives: readonly Alternative[], name: Name): Member {
    const layouts = alternatives.map(layoutOf);
    const itemName = singular(name.text);
    const [only] = layouts;
    if (only && layouts.length === 1 && only.first.length > 0) {
      const items = only.first.map((node, index) => anyOf([node], `${name.text} item ${index + 1}`, name));
      const rest = only.rest && anyOf(only.rest, itemName, name);
      return { kind: "tuple", origin: originOf(alternatives), items, required: only.required, rest };
    }
    const nodes = layouts.flatMap(({ first, rest = [] }) => [...first, ...rest]);
    const choices = layouts.flatMap(({ first, rest }) => [
      ...first.flatMap((node) => alternativesOf([node])),
      ...(rest ? alternativesOf(rest) : []),
    ]);
    const length = keepsLengths
      ? {
          least: Math.min(...layouts.map(({ required }) => required)),
          most: Math.max(...layouts.map(({ most }) => most)),
        }
      : undefined;
    return { kind: "list", length, items: typeUnder(choices, nodes, itemName, { text: name.owner ?? name.text }) };
  }

  function objectMembers(type: Type, alternatives: readonly Alternative[], hasOtherKinds: boolean): Member[] {
    /** Named after the schemas that only these alternatives have. */
    const choice = (group: readonly Alternative[], text: string, mayShare = false): Member => {
      const others = new Set(alternatives.filter((each) => !group.includes(each)).flatMap(({ nodes }) => nodes));
      const own = (group[0]?.nodes ?? []).filter(
        (node) => !others.has(node) && group.every(({ nodes }) => nodes.includes(node)),
      );
      const last = own.slice(mayShare || own.length > 2 ? -1 : 0).toReversed();
      const given = givenName(last, type.name.text);
      const name = given && given.text !== type.name.text ? given : { text, owner: type.name.owner };
      return objectMember(group, name, docsOf(last));
    };
    const tag = alternatives.length > 1 ? findTag(alternatives) : undefined;
    if (tag) {
      const variants = tag.variants.map(
        ({ values, alternatives: group }) => [choice(group, `${values[0]} ${type.name.text}`), values] as const,
      );
      type.tag = { key: tag.key, values: new Map(variants) };
      return [...type.tag.values.keys()];
    }
    const outlines = new Set(alternatives.map((each) => JSON.stringify([...new Set(declaredKeys(each))].sort())));
    if (untaggedUnions && outlines.size > 1)
      return alternatives.map((each, index) => choice([each], `${type.name.text} ${index + 1}`));
    if (alternatives.length === 0) return [];
    return [
      hasOtherKinds
        ? choice(alternatives, `${type.name.text} object`, true)
        : objectMember(alternatives, type.name, { description: type.description, deprecated: type.deprecated }),
    ];
  }

  function objectMember(alternatives: readonly Alternative[], name: Name, docs: Documented): Member {
    const id = keyOf(alternatives);
    const member = objects.get(id) ?? newObjectMember(alternatives, name, docs);
    if (!objects.has(id) && untaggedUnions && member.kind === "struct" && hasLiteralTag(alternatives)) {
      refinements.push(() => {
        const variants = alternatives.map((each) => objectMember([each], name, {}));
        if (variants.every((each) => each.kind === "struct")) member.variants = variants;
      });
    }
    objects.set(id, member);
    return member;
  }

  function newObjectMember(alternatives: readonly Alternative[], name: Name, docs: Documented): Member {
    const others = alternatives.map(otherKeys);
    const schemas = others.flatMap((each) => each.schemas);
    const values = anyOf(schemas, `${name.text} value`, name);
    const declared = new Set(alternatives.flatMap(declaredKeys));
    if (declared.size === 0) return { kind: "dictionary", values };
    const required = alternatives
      .map(({ nodes }) => nodes.flatMap(requiredKeys))
      .reduce((a, b) => a.filter((key) => b.includes(key)));
    const fields = [...new Set([...declared, ...required])].map((key) => {
      const nodes = alternatives.flatMap((each) => propertyNodes([...each.nodes, ...each.maybe], key));
      const choices = alternatives.flatMap((each) => underAnyKey(each, key));
      const found = declared.has(key) ? typeUnder(choices, nodes, key, name) : ANY;
      // What a condition forbids is free when the condition does not hold.
      const isConditional = alternatives.every((each) => propertyNodes(each.nodes, key).length === 0);
      const type = isConditional && choices.length === 0 ? ANY : found;
      return { key, type, required: required.includes(key), isConditional, ...fieldDocsOf(nodes) };
    });
    const isOpen = others.some((each) => each.isOpen);
    const rest = schemas.length > 0 || (isOpen && keepsOtherKeys) ? (isOpen ? ANY : values) : undefined;
    return { kind: "struct", name, ...docs, origin: originOf(alternatives), fields, rest };
  }

  function fillAll(): void {
    for (let depth = 0; depth <= MAX_DEPTH; depth++) {
      for (const [type, alternatives] of unfilled.splice(0)) fill(type, alternatives);
    }
    unfilled.length = 0;
  }

  const docs = docsOf(chainOf(root));
  const top = typeFor(alternativesOf([root]), { text: rootName, owner: "non-null", isGiven: true }, docs);
  definitions.push({ name: rootName, type: top, ...docs });
  visit([root]);
  fillAll();
  for (const node of extras) visit([node]);
  while (refinements.length > 0) {
    for (const refinement of refinements.splice(0)) refinement();
    fillAll();
  }
  return { root: top, definitions };
}

/** The schemas of a list's first items, how many of those it must have, and the schemas of the rest if it may have more. */
function layoutOf({ nodes }: Alternative): {
  first: SchemaNode[];
  required: number;
  most: number;
  rest?: SchemaNode[];
} {
  const bounds = (keyword: string): number[] => nodes.map((node) => Number(node.get(keyword))).filter(Number.isFinite);
  const first = nodes.map((node) => node.children(node.itemKeywords().first)).find(({ length }) => length > 0) ?? [];
  const rest = nodes.flatMap((node) => node.child(node.itemKeywords().rest) ?? []);
  const most = Math.min(...bounds("maxItems"));
  const isClosed = rest.some(({ raw }) => raw === false) || most <= first.length;
  return { first, required: Math.max(0, ...bounds("minItems")), most, rest: isClosed ? undefined : rest };
}
