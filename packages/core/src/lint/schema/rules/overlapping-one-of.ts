import { canonicalKey, equal, isObject, type Value } from "@schemafit/syntax";
import { nearMisses } from "../../../advise/near-miss.ts";
import { listedValues } from "../../../evaluate/applicable.ts";
import { literal } from "../../../explain/phrases.ts";
import { REFERENCE_KEYWORDS, traitsOf } from "../../../model/keywords.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { rename } from "../change.ts";
import { commonTypes, withParts } from "../in-force.ts";
import { defineRule } from "../rule.ts";
import { verdictOf } from "../subschema.ts";
import { ASSERTING, assertingKeys, isUnknown } from "../vocabulary.ts";

interface Overlap {
  readonly branches: readonly [earlier: number, later: number];
  readonly why: string;
}

/** A branch's demands, through its references. What cannot be read counts as a `not`, which may demand anything. */
interface Demands {
  readonly node: SchemaNode;
  readonly parts: readonly SchemaNode[];
  readonly keys: ReadonlySet<string>;
}

/** Past this many branches, they are not compared pair by pair. */
const MOST_COMPARED = 100;

/** A keyword that is ignored, through its draft or its spelling, is a mistake of its own. */
function isPlain(part: SchemaNode): boolean {
  if (
    part.raw === false ||
    (REFERENCE_KEYWORDS.some((keyword) => part.get(keyword) !== undefined) && withParts(part).length === 1)
  )
    return false;
  const isIgnored = (key: string): boolean =>
    ASSERTING.has(key) ? part.get(key) === undefined : isUnknown(key) && nearMisses(key, ASSERTING).length > 0;
  return !Object.keys(isObject(part.raw) ? part.raw : {}).some(isIgnored);
}

function demandsOf(node: SchemaNode): Demands {
  const parts = withParts(node);

  const keys = parts.flatMap((part) => (isPlain(part) ? assertingKeys(part) : ["not"]));
  return { node, parts, keys: new Set(keys.filter((key) => traitsOf(key)?.inPlace !== "always")) };
}

const demandsOnly = ({ keys }: Demands, ...allowed: string[]): boolean =>
  [...keys].every((key) => allowed.includes(key));

const essence = ({ node }: Demands): Value =>
  isObject(node.raw) ? Object.fromEntries(assertingKeys(node).map((key) => [key, node.get(key) ?? null])) : node.raw;

function covers(wide: Demands, narrow: Demands): boolean {
  const [types, narrower] = [commonTypes(wide.parts), commonTypes(narrow.parts)];
  return demandsOnly(wide, "type") && narrow.node.raw !== false && narrower.every((type) => types.includes(type));
}

/** Objects with different optional keys: each branch lets the keys of the other pass. */
function areOpenObjects(a: Demands, b: Demands): boolean {
  const isOpen = (each: Demands): boolean =>
    each.keys.has("properties") &&
    demandsOnly(each, "type", "properties") &&
    commonTypes(each.parts).includes("object");
  if (!isOpen(a) || !isOpen(b)) return false;
  const keysOf = ({ parts }: Demands): string[] => parts.flatMap((part) => Object.keys(part.members("properties")));
  const others = new Set(keysOf(b));
  return !keysOf(a).some((key) => others.has(key));
}

function whyOverlap(a: Demands, b: Demands): string | undefined {
  if (isPlain(a.node) && isPlain(b.node) && equal(essence(a), essence(b))) return "they demand the same";
  if (covers(a, b)) return "whatever fits the later one fits the earlier";
  if (covers(b, a)) return "whatever fits the earlier one fits the later";
  return areOpenObjects(a, b) ? "neither requires a key, or forbids those of the other" : undefined;
}

function wholeOverlap(branches: readonly Demands[]): Overlap | undefined {
  for (const [later, b] of branches.slice(0, MOST_COMPARED).entries()) {
    for (const [earlier, a] of branches.slice(0, later).entries()) {
      const why = whyOverlap(a, b);
      if (why) return { branches: [earlier, later], why };
    }
  }
  return undefined;
}

/** A value that one branch lists by name, and another accepts too. */
function sharedValue(branches: readonly Demands[]): Overlap | undefined {
  const listed = branches.map(({ parts }) => parts.map((part) => listedValues(part)).find(Boolean));
  const unlisted = [...listed.keys()]
    .filter((index) => !listed[index] && branches[index]?.parts.every(isPlain))
    .slice(0, MOST_COMPARED);
  const listers = new Map<string, number>();
  for (const [index, values = []] of listed.entries()) {
    for (const value of values) {
      const fits = (at: number): boolean => branches[at] !== undefined && verdictOf(branches[at].node, value) === true;
      const key = canonicalKey(value);
      const other = [listers.get(key) ?? [], unlisted].flat().find((at) => at !== index && fits(at));
      listers.set(key, index);
      if (other === undefined || !fits(index)) continue;
      return { branches: [Math.min(index, other), Math.max(index, other)], why: `${literal(value)} fits both` };
    }
  }
  return undefined;
}

export const overlappingOneOf = defineRule({
  id: "lint/overlapping-one-of",
  severity: "warning",
  summary: "Two branches of a `oneOf` accept the same values.",
  why: "`oneOf` rejects a value that fits more than one branch, so values that the schema plainly means to allow are invalid. `anyOf` is usually what was meant.",
  examples: {
    bad: [
      {
        text: `{ "oneOf": [{ "type": "integer" }, «{ "type": "number" }»] }`,
        fixed: `{ "anyOf": [{ "type": "integer" }, { "type": "number" }] }`,
      },
      {
        text: `{ "oneOf": [{ "const": "auto" }, «{ "pattern": "^[a-z]+$" }»] }`,
        fixed: `{ "anyOf": [{ "const": "auto" }, { "pattern": "^[a-z]+$" }] }`,
      },
    ],
    good: [`{ "oneOf": [{ "required": ["path"] }, { "required": ["url"] }] }`],
  },
  keywords: ["oneOf"],
  *check({ node, raw }) {
    const branches = node.children("oneOf").map(demandsOf);
    const overlap = wholeOverlap(branches) ?? sharedValue(branches);
    if (!overlap) return;
    const [earlier, later] = overlap.branches;
    yield {
      at: ["oneOf", later],
      message: `oneOf[${earlier}] and oneOf[${later}] overlap, and oneOf rejects what fits twice: ${overlap.why}`,
      help: 'use "anyOf", or make the branches exclude each other',
      fix: raw.anyOf === undefined ? [rename(["oneOf"], "anyOf")] : undefined,
      related: { at: ["oneOf", earlier], message: "the other branch" },
    };
  },
});
