// `discriminator`, restated in standard keywords: the value of one key selects the schema that applies.
import { isObject, type JsonObject, own, parsePointer, type Value } from "@schemafit/syntax";
import { UNION_KEYWORDS } from "../../model/keywords.ts";
import { resolveUri, splitFragment } from "../uri.ts";
import { componentsOf, localPointer, valueAt } from "./components.ts";

interface Discriminator {
  readonly key: string;
  /** From a value of the key to a reference. */
  readonly mapping: ReadonlyMap<string, string>;
}

function discriminatorOf(raw: Value): Discriminator | undefined {
  const written = own(raw, "discriminator");
  const key = typeof written === "string" ? written : own(written, "propertyName");
  if (typeof key !== "string") return undefined;
  const listed = own(written, "mapping");
  const mapping = new Map<string, string>();
  for (const [tag, target] of Object.entries(isObject(listed) ? listed : {})) {
    if (typeof target !== "string") continue;
    const isName = !/[#/]|\.(?:json|ya?ml)$/.test(target);
    mapping.set(tag, isName ? `#/components/schemas/${target}` : target);
  }
  return { key, mapping };
}

const listIn = (raw: Value | undefined, keyword: string): Value[] => {
  const held = own(raw, keyword);
  return Array.isArray(held) ? held : [];
};

const unionOf = (raw: Value): string | undefined => UNION_KEYWORDS.find((keyword) => listIn(raw, keyword).length > 0);

/** A schema and all that it takes in through `allOf` and references within its document. */
function withAncestors(start: Value | undefined, root: Value): Set<Value | undefined> {
  const found = new Set([start]);
  for (const raw of found) {
    const pointer = localPointer(own(raw, "$ref"));
    if (pointer !== undefined) found.add(valueAt(root, pointer));
    for (const part of listIn(raw, "allOf")) found.add(part);
  }
  return found;
}

/** The lists of values that a schema gives the key by itself. */
function ownLists(schema: Value, key: string, root: Value): Value[][] {
  return [...withAncestors(schema, root)]
    .flatMap((raw) => [...withAncestors(own(own(raw, "properties"), key), root)])
    .map((raw) => (own(raw, "const") === undefined ? listIn(raw, "enum") : [own(raw, "const") ?? null]))
    .filter((values) => values.length > 0);
}

/** One spelling for references to the same place. */
const normal = (reference: string): string => splitFragment(reference.replace(/^\.\//, "")).join("#");

/** The values that select the schema behind a reference: those of `mapping`, and its name. */
function tagsOf(reference: string, { mapping }: Discriminator): string[] {
  const [address, pointer] = splitFragment(reference);
  const name = parsePointer(pointer).at(-1) ?? address.replace(/^.*\/|\.\w+$/g, "");
  const mapped = [...mapping].flatMap(([tag, target]) => (normal(target) === normal(reference) ? [tag] : []));
  return mapping.has(name) ? mapped : [...mapped, name];
}

const tagged = (key: string, schema: JsonObject): JsonObject => ({ required: [key], properties: { [key]: schema } });

function tagBranches(branches: readonly Value[], discriminator: Discriminator, root: Value): Value[] {
  const { key, mapping } = discriminator;
  const references = branches.map((branch) => own(branch, "$ref"));
  const tags = references.map((reference) => (typeof reference === "string" ? tagsOf(reference, discriminator) : []));
  return branches.map((branch, index) => {
    const reference = references[index];
    if (typeof reference !== "string") return branch;
    const mine = tags[index] ?? [];
    // Authors often give each branch an `enum` for the key and no `mapping`. The `enum` then says what they meant.
    const lists = ownLists(branch, key, root);
    const allowed = mine.filter((tag) => lists.every((values) => values.includes(tag)));
    // Another file may do the same, unseen from here, so only the values of the other branches are ruled out.
    const isKnown = reference.startsWith("#") || mine.some((tag) => mapping.has(tag));
    const others = tags.flat().filter((tag) => !mine.includes(tag));
    const [values, demand] = isKnown ? [allowed, { enum: allowed }] : [others, { not: { enum: others } }];
    return { allOf: [branch], ...tagged(key, values.length > 0 ? demand : {}) };
  });
}

/** Without a union, the choice is among the schemas that inherit from this one, and those that `mapping` names. */
function subtypeConditions(raw: JsonObject, discriminator: Discriminator, root: Value): JsonObject[] {
  const inherits = (schema: Value): boolean =>
    listIn(schema, "allOf").length > 0 && withAncestors(schema, root).has(raw);
  const subtypes = componentsOf(root).flatMap((each) => (inherits(each.raw) ? [`#${each.pointer}`] : []));
  const isOther = (reference: string): boolean => {
    const pointer = localPointer(reference);
    return pointer === undefined || valueAt(root, pointer) !== raw;
  };
  return [...new Set([...subtypes, ...discriminator.mapping.values()])].filter(isOther).flatMap(($ref) => {
    const tags = tagsOf($ref, discriminator);
    const condition = { type: "object", ...tagged(discriminator.key, { enum: tags }) };
    return tags.length > 0 ? [{ if: condition, then: { $ref } }] : [];
  });
}

/** `root` is what the schema's own references are resolved in. */
export function restateDiscriminator(raw: JsonObject, root: Value): JsonObject {
  const discriminator = discriminatorOf(raw);
  if (!discriminator) return raw;
  const union = unionOf(raw);
  if (union) return { ...raw, [union]: tagBranches(listIn(raw, union), discriminator, root) };
  const conditions = subtypeConditions(raw, discriminator, root);
  return conditions.length > 0 ? { ...raw, allOf: [...listIn(raw, "allOf"), ...conditions] } : raw;
}

/** A place in a document, and the document. */
export interface Located {
  readonly pointer: string;
  readonly uri: string;
  readonly root: Value;
}

const NAMED_SCHEMA_PART = /^((?:\/components\/schemas|\/definitions)?(?:\/[^/]*)?)\/allOf\/\d+$/;

/**
 * What a subtype inherits when the reference at `from` leads to its parent: the parent less its choice among subtypes,
 * which would lead straight back. Nothing for any other reference.
 */
export function inheritedPart(from: Located, parent: Value, { uri, root }: Located): JsonObject | undefined {
  const subtype = NAMED_SCHEMA_PART.exec(from.pointer)?.[1];
  if (subtype === undefined || !isObject(parent) || !discriminatorOf(parent)) return undefined;
  const union = unionOf(parent);
  const leadsBack = (branch: Value): boolean =>
    [...withAncestors(branch, root)].some((raw) => {
      const reference = own(raw, "$ref");
      const [address, pointer] = typeof reference === "string" ? splitFragment(reference) : [];
      return address !== undefined && pointer === subtype && resolveUri(address, uri) === from.uri;
    });
  if (union && !listIn(parent, union).some(leadsBack)) return undefined;
  return Object.fromEntries(Object.entries(parent).filter(([key]) => key !== "discriminator" && key !== union));
}
