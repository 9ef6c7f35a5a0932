import { isObject, JobError, type Value } from "@schemafit/syntax";
import { DEPENDENT_SCHEMA_KEYWORDS, isKeyword, KEYWORD_TABLE, UNION_KEYWORDS } from "../model/keywords.ts";
import { inPlaceParts, subschemasUnder } from "../schema/in-place.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Evaluation } from "./evaluation.ts";

/** Picks among a subschema's conditional parts: the branches of its unions, `then` or `else`, and dependencies. */
export type Chooser = (node: SchemaNode) => readonly SchemaNode[];

export { UNION_KEYWORDS };

/** These walks look at parts that the value may never reach, and a flaw there is no reason to stop. */
function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof JobError && error.details.rule !== "load/limit") return undefined;
    throw error;
  }
}

/** The subschemas that the keys for which `isTriggered` holds bring into force. */
export function dependentSchemas(node: SchemaNode, isTriggered: (key: string) => boolean): SchemaNode[] {
  return DEPENDENT_SCHEMA_KEYWORDS.flatMap((keyword) =>
    Object.entries(node.members(keyword)).flatMap(([key, held]) =>
      Array.isArray(held) || !isTriggered(key) ? [] : (node.child(keyword, key) ?? []),
    ),
  );
}

/** Only what holds for every value: references and `allOf`. */
export const certain: Chooser = () => [];

/** Every part that some value could bring into force, and the `if` that decides. */
export const possible: Chooser = (node) => inPlaceParts(node, "union", "conditional");

/** The parts in force for `value`. Of a union that it fails, those that `whenNoneFits` picks. */
export function matching(
  value: Value,
  run: Evaluation,
  whenNoneFits: (branches: readonly SchemaNode[], union: SchemaNode) => readonly SchemaNode[] = () => [],
): Chooser {
  return (node) => {
    const parts = dependentSchemas(node, (key) => isObject(value) && Object.hasOwn(value, key));
    for (const keyword of UNION_KEYWORDS) {
      const branches = node.children(keyword);
      const fitting = branches.filter((branch) => unlessBroken(() => run.accepts(branch, value)));
      parts.push(...(fitting.length > 0 || branches.length === 0 ? fitting : whenNoneFits(branches, node)));
    }
    const condition = node.child("if");
    const outcome = condition && node.child(run.accepts(condition, value) ? "then" : "else");
    return outcome ? [...parts, outcome] : parts;
  };
}

interface Parts {
  /** The targets of its references, and its `allOf`. */
  readonly certain: readonly SchemaNode[];
  readonly isConditional: boolean;
}

const NO_PARTS: Parts = { certain: [], isConditional: false };
const partsByNode = new WeakMap<SchemaNode, Parts>();

function partsOf(node: SchemaNode): Parts {
  let parts = partsByNode.get(node);
  if (parts || !isObject(node.raw)) return parts ?? NO_PARTS;
  const sure: SchemaNode[] = [];
  let hasCondition = false;
  for (const keyword in node.raw) {
    if (!isKeyword(keyword)) continue;
    const { inPlace, role } = KEYWORD_TABLE[keyword];
    if (inPlace === "always") sure.push(...(unlessBroken(() => subschemasUnder(node, keyword)) ?? []));
    else if (inPlace && inPlace !== "negated" && role !== "modifier") hasCondition ||= node.get(keyword) !== undefined;
  }
  parts = { certain: sure, isConditional: hasCondition };
  partsByNode.set(node, parts);
  return parts;
}

/** Whether a subschema has parts that a `Chooser` picks among. */
export const isConditional = (node: SchemaNode): boolean => partsOf(node).isConditional;

/** `nodes` and all that applies to the same value through them, outermost first. May throw `Pending`. */
export function expand(nodes: Iterable<SchemaNode>, choose: Chooser): SchemaNode[] {
  const found = new Set(nodes);
  const add = (part: SchemaNode): unknown => found.add(part);
  found.forEach((node) => {
    const parts = partsOf(node);
    parts.certain.forEach(add);
    if (parts.isConditional && choose !== certain) unlessBroken(() => choose(node))?.forEach(add);
  });
  return [...found];
}

/** What `properties` and `patternProperties` of one subschema say of a key. */
export function declaredSchemas(node: SchemaNode, key: string): SchemaNode[] {
  const named = node.property(key);
  const found = named ? [named] : [];
  for (const [pattern, subschema] of node.patternProperties()) if (pattern.test(key)) found.push(subschema);
  return found;
}

function ownChildSchemas(node: SchemaNode, step: string | number): SchemaNode[] {
  if (typeof step === "number") {
    const { first, rest } = node.itemKeywords();
    const item = node.child(first, step) ?? node.child(rest);
    return item ? [item] : [];
  }
  const declared = declaredSchemas(node, step);
  const additional = declared.length === 0 && node.child("additionalProperties");
  return additional ? [additional] : declared;
}

/** The subschemas that expanded `nodes` give to one key (a string) or index (a number). */
export function childSchemas(nodes: readonly SchemaNode[], step: string | number): SchemaNode[] {
  const found = nodes.flatMap((node) => ownChildSchemas(node, step));
  if (found.length > 0) return found;
  return nodes.flatMap(
    (node) => node.child(typeof step === "number" ? "unevaluatedItems" : "unevaluatedProperties") ?? [],
  );
}

/** The keys that expanded `nodes` name in `properties`, less those that they forbid. */
export function declaredKeys(nodes: readonly SchemaNode[]): Set<string> {
  const keys = new Set<string>();
  for (const node of nodes) {
    for (const [key, subschema] of Object.entries(node.members("properties"))) if (subschema !== false) keys.add(key);
  }
  return keys;
}

/** The values that a subschema's own `const` or `enum` lists. */
export function listedValues(node: SchemaNode): readonly Value[] | undefined {
  const only = node.get("const");
  if (only !== undefined) return [only];
  const listed = node.get("enum");
  return Array.isArray(listed) ? listed : undefined;
}

export function requiredKeys(node: SchemaNode): string[] {
  const listed = node.get("required");
  return Array.isArray(listed) ? listed.filter((key) => typeof key === "string") : [];
}

/** The values that a branch lists for one of its keys. */
export function tagValues(branch: SchemaNode, key: string): Value[] {
  const members = expand([branch], certain).flatMap((node) => node.property(key) ?? []);
  return expand(members, certain).flatMap((node) => listedValues(node) ?? []);
}

/** From this index on, expanded `nodes` say the same of every item. */
export const longestTuple = (nodes: readonly SchemaNode[]): number =>
  Math.max(0, ...nodes.map((node) => node.tupleLength()));
