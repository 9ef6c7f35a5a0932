import { requiredKeys, type SchemaNode } from "@schemafit/core/schema";
import { JobError, singular } from "@schemafit/syntax";
import { type Alternative, alternativesOf, distinct, keyOf } from "./alternatives.ts";
import { chainOf, descriptionOf, givenName } from "./labels.ts";
import { ANY, type Member, type Name, type Type } from "./model.ts";
import { declaredKeys, findTag, otherKeys, propertyNodes, underAnyKey } from "./objects.ts";
import { scalarMembers, typeNamesOf } from "./scalars.ts";

export interface ReadOptions {
  readonly rootName: string;
  /** Whether records that no tag tells apart stay separate choices; otherwise they become one, with all their fields. */
  readonly untaggedUnions: boolean;
}

const MAX_TYPES = 100_000;
/** Deeper types are left free, since quicktype recurses on them. */
const MAX_DEPTH = 128;

/** Throws `Pending` while a document that the schema refers to loads. */
export function readType(root: SchemaNode, { rootName, untaggedUnions }: ReadOptions): Type {
  const types = new Map<string, Type>();
  const objects = new Map<string, Member>();
  const unfilled: [Type, readonly Alternative[]][] = [];

  function typeFor(choices: readonly Alternative[], name: Name, description?: string): Type {
    const alternatives = distinct(choices);
    const key = keyOf(alternatives);
    const type = types.get(key) ?? { name, description };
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
    return typeFor(choices, given ?? { text, owner: owner.text }, given && descriptionOf(chain.slice(0, 1)));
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
      return { kind: "tuple", items, required: only.required, rest: only.rest && anyOf(only.rest, itemName, name) };
    }
    const nodes = layouts.flatMap(({ first, rest = [] }) => [...first, ...rest]);
    const choices = layouts.flatMap(({ first, rest }) => [
      ...first.flatMap((node) => alternativesOf([node])),
      ...(rest ? alternativesOf(rest) : []),
    ]);
    return { kind: "list", items: typeUnder(choices, nodes, itemName, { text: name.owner ?? name.text }) };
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
      return objectMember(group, name, descriptionOf(last));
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
        : objectMember(alternatives, type.name, type.description),
    ];
  }

  function objectMember(alternatives: readonly Alternative[], name: Name, description: string | undefined): Member {
    const id = keyOf(alternatives);
    const member = objects.get(id) ?? newObjectMember(alternatives, name, description);
    objects.set(id, member);
    return member;
  }

  function newObjectMember(alternatives: readonly Alternative[], name: Name, description: string | undefined): Member {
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
      const type = declared.has(key)
        ? typeUnder(
            alternatives.flatMap((each) => underAnyKey(each, key)),
            nodes,
            key,
            name,
          )
        : ANY;
      return { key, type, required: required.includes(key), description: descriptionOf(nodes.flatMap(chainOf)) };
    });
    const rest = schemas.length === 0 ? undefined : others.some(({ isOpen }) => isOpen) ? ANY : values;
    return { kind: "struct", name, description, fields, rest };
  }

  const top = typeFor(
    alternativesOf([root]),
    { text: rootName, owner: "non-null", isGiven: true },
    descriptionOf(chainOf(root)),
  );
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    for (const [type, alternatives] of unfilled.splice(0)) fill(type, alternatives);
  }
  return top;
}

/** The schemas of a list's first items, how many of those it must have, and the schemas of the rest if it may have more. */
function layoutOf({ nodes }: Alternative): { first: SchemaNode[]; required: number; rest?: SchemaNode[] } {
  const bounds = (keyword: string): number[] => nodes.map((node) => Number(node.get(keyword))).filter(Number.isFinite);
  const first = nodes.map((node) => node.children(node.itemKeywords().first)).find(({ length }) => length > 0) ?? [];
  const rest = nodes.flatMap((node) => node.child(node.itemKeywords().rest) ?? []);
  const isClosed = rest.some(({ raw }) => raw === false) || Math.min(...bounds("maxItems")) <= first.length;
  return { first, required: Math.max(0, ...bounds("minItems")), rest: isClosed ? undefined : rest };
}
