import {
  isNumeric,
  type Member,
  type Node,
  type ObjectNode,
  Opaque,
  own,
  type ScalarNode,
  slip,
  withMembers,
  withNode,
  withScalar,
} from "@schemafit/syntax";
import { type Chooser, certain, childSchemas, expand, listedValues, possible } from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { unjudged } from "../placeholders.ts";
import { booleanIn, type Coercion, numberIn, typesOf } from "../read-against.ts";

const same = (a: unknown, b: string): boolean => typeof a === "string" && a.toLowerCase() === b.toLowerCase();

const ignoresCase = (schema: SchemaNode, part: "key" | "value"): boolean =>
  schema.annotation("ignoreCase") === part || schema.annotation("ignoreCase") === "all";

/** The words that a subschema lists, or that its pattern spells out. */
function wordsOf(schema: SchemaNode): string[] {
  const word = /^\^((?:[\w@-]|\\[.-])+)\$$/.exec(String(schema.get("pattern")))?.[1];
  return word ? [word.replaceAll("\\", "")] : (listedValues(schema) ?? []).filter((each) => typeof each === "string");
}

/** A step, job or stage is told by one key, and a task by that key's value. */
function isMeant(branch: SchemaNode, { value }: Node): boolean {
  return expand([branch], certain).every((schema) => {
    const keys = schema.annotation("firstProperty");
    if (!Array.isArray(keys)) return true;
    return keys.some((key) => {
      const [written, property] = [own(value, String(key)), schema.property(String(key))];
      const words = property ? wordsOf(property) : [];
      return written !== undefined && (words.length === 0 || words.some((word) => same(written, word)));
    });
  });
}

const chooser =
  (node: Node): Chooser =>
  (schema) => {
    const parts = possible(schema);
    const meant = node.kind === "object" ? parts.filter((part) => isMeant(part, node)) : [];
    return meant.length > 0 ? meant : parts;
  };

function canonicalKey(member: Member, schemas: readonly SchemaNode[]): Member {
  if (schemas.some((schema) => schema.property(member.key))) return member;
  for (const schema of schemas) {
    for (const key of Object.keys(schema.members("properties"))) {
      const property = schema.property(key);
      const names = [key, property?.annotation("aliases") ?? []].flat();
      const isLoose = property !== undefined && ignoresCase(property, "key");
      if (names.some((name) => name === member.key || (isLoose && same(name, member.key)))) return { ...member, key };
    }
  }
  return member;
}

/** The schema lists the tasks that come with Azure. One from the Marketplace, or a newer one, has inputs of its own. */
function isUnlistedTask(node: ObjectNode, schemas: readonly SchemaNode[]): boolean {
  const { task } = node.value;
  if (typeof task !== "string") return task instanceof Opaque;
  const listed = expand(childSchemas(schemas, "task"), possible).flatMap(wordsOf);
  if (listed.length === 0 || listed.some((each) => same(each, task))) return false;
  const [name = "", version] = task.split("@");
  const names = listed.map((each) => each.split("@", 1)[0] ?? "");
  if (version === undefined) return false;
  return (
    names.some((each) => same(each, name)) || !names.some((each) => name.length > 6 && (slip(name, each) ?? 2) < 2)
  );
}

function asObject(node: ObjectNode, schemas: readonly SchemaNode[]): Node {
  if (isUnlistedTask(node, schemas)) return unjudged(node);
  return withMembers(
    node,
    node.members.map((member, index) => {
      // A template may declare its parameters as a mapping of their defaults.
      if (member.key === "parameters" && member.node.kind === "object") return withNode(member, unjudged(member.node));
      // In `- job:` the key alone says what the item is.
      const isBare =
        index === 0 && member.node.value === null && schemas.some((each) => each.annotation("firstProperty"));
      return canonicalKey(isBare ? withNode(member, withScalar(member.node, "")) : member, schemas);
    }),
  );
}

/** Azure reads every scalar as text, and converts it where it wants something else. */
function asScalar(node: ScalarNode, schemas: readonly SchemaNode[], source: string): Node {
  const { value } = node;
  if (value instanceof Opaque) return node;
  if (value === null) return unjudged(node);
  const text = typeof value === "string" ? value : source.slice(node.start, node.end);
  const types = typesOf(schemas);
  for (const schema of schemas) {
    const word = wordsOf(schema).find((each) => each === text || (ignoresCase(schema, "value") && same(each, text)));
    if (word !== undefined) return withScalar(node, word);
    const pattern = schema.get("pattern");
    const mayMatch = typeof pattern === "string" && ignoresCase(schema, "value") && wordsOf(schema).length === 0;
    if (
      mayMatch &&
      [text.toLowerCase(), text.toUpperCase()].some((each) => schema.pattern(pattern, "pattern").test(each))
    )
      return unjudged(node);
  }
  if (types.has("boolean")) return withScalar(node, booleanIn(text) ?? (types.has("string") ? text : value));
  if (types.has("integer") || types.has("number"))
    return withScalar(node, isNumeric(value) ? value : (numberIn(text) ?? text));
  return types.has("string") ? withScalar(node, text) : node;
}

/** How Azure fits a pipeline's values to its schema, with the keywords `ignoreCase`, `aliases` and `firstProperty`. */
export function azureCoercion(source: string): Coercion {
  return {
    nullIsAbsent: true,
    chooser,
    change: (node, schemas) =>
      node.kind === "scalar"
        ? asScalar(node, schemas, source)
        : node.kind === "object"
          ? asObject(node, schemas)
          : node,
  };
}
