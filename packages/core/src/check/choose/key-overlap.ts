import { equal, isObject, type JsonObject, likelyMeant, own, type Value } from "@schemafit/syntax";
import {
  certain,
  childSchemas,
  declaredKeys,
  expand,
  listedValues,
  possible,
  requiredKeys,
} from "../../evaluate/applicable.ts";
import type { SchemaNode } from "../../schema/node.ts";

/** How much documents look like what a schema describes. One mistake moves these figures only a little. */
export interface KeyOverlap {
  /** The documents' top-level keys; for a list, those of its first items. */
  readonly keys: readonly string[];
  /** The top-level keys that the schema declares. */
  readonly declared: ReadonlySet<string>;
  /** Of `keys`, those that are declared, or misspell one that is. */
  readonly known: readonly string[];
  /** Of `keys`, those of which the schema says nothing. */
  readonly strange: readonly string[];
  /** A point for each declared key and listed value at any depth, and another if few other kinds of file have the key. */
  readonly evidence: number;
  /** Whether it has a declared key that few other kinds of file have. */
  readonly isTelling: boolean;
  /** The keys below the top of which the schema says nothing. */
  readonly strangeBelow: number;
  /** Top-level keys that the schema always requires and that are missing, or that it fixes and that have another value. */
  readonly contradictions: number;
}

const SAMPLED_ITEMS = 20;
const SAMPLED_KEYS = 400;
const DEEPEST = 6;

/** A value such as `example.org/v1` belongs to one tool. */
const QUALIFIED_NAME = /^[\w-]+(?:\.[\w-]+)+\/\w/;

const COMMON_KEYS = new Set(
  `apiVersion args author authors bindings branch build category command commands config content count data date debug default
  dependencies description devDependencies displayName email enabled env environment exclude features files format homepage host icon id image include
  input inputs items key keywords kind label labels language license links main metadata mode name namespace options
  output outputs parameters password path paths plugins port private profiles project properties repository resources rules schema scripts
  server services settings source spec status steps summary tags target tasks text theme timeout title type url user
  username value values variables version`.split(/\s+/),
);

interface Place {
  readonly value: Value | undefined;
  readonly nodes: readonly SchemaNode[];
  readonly depth: number;
}

const keysOf = (nodes: readonly SchemaNode[]): Set<string> =>
  new Set([...declaredKeys(nodes), ...nodes.flatMap(requiredKeys)]);

/** The declared key that a key is or misspells. Short and ordinary words are too often near one by chance. */
function keyMeant(key: string, object: JsonObject, declared: ReadonlySet<string>): string | undefined {
  if (declared.has(key)) return key;
  if (key.length < 3 || COMMON_KEYS.has(key)) return undefined;
  return likelyMeant(key, declared).find((meant) => !Object.hasOwn(object, meant));
}

function countContradictions(
  objects: readonly JsonObject[],
  always: readonly SchemaNode[],
  declared: ReadonlySet<string>,
): number {
  const keys = new Set<string>();
  for (const object of objects) {
    const present = new Set(
      Object.keys(object)
        .slice(0, SAMPLED_KEYS)
        .map((key) => keyMeant(key, object, declared)),
    );
    for (const node of always) {
      for (const key of requiredKeys(node)) if (!Object.hasOwn(object, key) && !present.has(key)) keys.add(key);
      for (const key of Object.keys(node.members("properties"))) {
        const [fixed, actual] = [node.property(key)?.get("const"), own(object, key)];
        if (fixed !== undefined && actual !== undefined && !equal(fixed, actual)) keys.add(`=${key}`);
      }
    }
  }
  // A file that calls itself something else has more than a slip.
  return keys.has("=kind") && keys.has("=apiVersion") ? Number.POSITIVE_INFINITY : keys.size;
}

/** May throw `Pending`. */
export function keyOverlapOf(root: SchemaNode, values: readonly Value[]): KeyOverlap {
  const sampled = values.slice(0, SAMPLED_ITEMS);
  const [known, strange, strangeBelow] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const points = new Map<string, number>();
  // Level by level, so that the sample of a large document holds its top.
  const queue = sampled.map((value): Place => ({ value, nodes: [root], depth: 0 }));
  let keysLeft = SAMPLED_KEYS;

  function visitObject(object: JsonObject, nodes: readonly SchemaNode[], depth: number): void {
    const declared = keysOf(nodes);
    for (const key of Object.keys(object)) {
      if (key === "$schema") continue;
      if (keysLeft-- <= 0) return;
      const meant = keyMeant(key, object, declared);
      const children = childSchemas(nodes, meant ?? key).filter(
        ({ raw }) => isObject(raw) && Object.keys(raw).length > 0,
      );
      if (meant) points.set(meant, COMMON_KEYS.has(meant) ? 1 : 2);
      if (meant && depth === 0) known.add(key);
      if (!meant && children.length === 0 && (depth === 0 || declared.size > 0))
        (depth === 0 ? strange : strangeBelow).add(key);
      if (children.length > 0 && depth < DEEPEST) queue.push({ value: object[key], nodes: children, depth: depth + 1 });
    }
  }

  for (const { value, nodes: given, depth } of queue) {
    if (keysLeft <= 0 && typeof value !== "string") continue;
    const nodes = expand(given, possible);
    if (isObject(value)) visitObject(value, nodes, depth);
    else if (Array.isArray(value)) {
      keysLeft--;
      // The items of a list at the top count as the top.
      value
        .slice(0, SAMPLED_ITEMS)
        .forEach((item, index) => void queue.push({ value: item, nodes: childSchemas(nodes, index), depth }));
    } else if (typeof value === "string" && nodes.some((node) => listedValues(node)?.includes(value)))
      points.set(`=${value}`, QUALIFIED_NAME.test(value) ? 2 : 1);
  }

  const isList = Array.isArray(values[0]);
  const objects = sampled
    .flatMap((value) => (Array.isArray(value) ? value.slice(0, SAMPLED_ITEMS) : [value]))
    .filter(isObject);
  const topNodes = (choose: typeof possible): SchemaNode[] => {
    const top = expand([root], choose);
    return isList ? expand(childSchemas(top, 0), choose) : top;
  };
  const declared = keysOf(topNodes(possible));
  return {
    keys: [...new Set(objects.flatMap(Object.keys))].filter((key) => key !== "$schema"),
    declared,
    known: [...known],
    strange: [...strange],
    // Few kinds of file are lists.
    evidence: [...points.values()].reduce((sum, each) => sum + each, isList && known.size > 0 ? 1 : 0),
    isTelling: [...points.values()].includes(2),
    strangeBelow: strangeBelow.size,
    contradictions: countContradictions(objects, topNodes(certain), declared),
  };
}
