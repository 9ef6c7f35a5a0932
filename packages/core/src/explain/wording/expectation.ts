import { canonicalKey, editDistance, printable, type Value } from "@schemafit/syntax";
import { certain, declaredKeys, expand, listedValues, possible, requiredKeys } from "../../evaluate/applicable.ts";
import { isExclusive } from "../../evaluate/keywords/numbers.ts";
import { assertedFormat } from "../../evaluate/keywords/strings.ts";
import type { KeywordWith } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Constraint } from "../mistake.ts";
import { count, keyName, listOf, literal, quote, shorten, shortListOf } from "../phrases.ts";

import { shortlist } from "../rank/shortlist.ts";

const TYPE_NOUNS: ReadonlyMap<Value, string> = new Map([
  ["string", "a string"],
  ["integer", "an integer"],
  ["number", "a number"],
  ["boolean", "a boolean"],
  ["array", "a list"],
  ["object", "an object"],
  ["null", "null"],
]);
const VALUES_SHOWN = 8;
const DEMANDS_SHOWN = 3;

const typeNouns = (node: SchemaNode): string[] =>
  [node.get("type") ?? []].flat().flatMap((name) => TYPE_NOUNS.get(name) ?? []);

/** Beside listed values, "a string" alone would seem to allow them all. */
function stringNoun(node: SchemaNode): string {
  const matching = node.get("pattern") === undefined ? "" : ` that matches ${patternOf(node)}`;
  return assertedFormat(node)?.noun ?? `a string${matching}`;
}

/** The words in order of their overlap to `written`. */
export function nearestFirst<T extends Value>(values: readonly T[], written: Value | undefined): T[] {
  if (typeof written !== "string") return [...values];
  const distance = (each: T): number => editDistance(String(each).toLowerCase(), written.toLowerCase());
  return values
    .map((each) => ({ each, far: typeof each === "string" ? distance(each) : 1e3 }))
    .sort((a, b) => a.far - b.far)
    .map(({ each }) => each);
}

/** The values as alternatives; of a long list, the few nearest to what was written. */
function valueChoices(values: readonly Value[], written?: Value, unlisted = 0): string[] {
  const distinct = [...new Map(values.map((each) => [canonicalKey(each), each])).values()];
  if (distinct.length <= VALUES_SHOWN) return distinct.map(literal);
  const shown = nearestFirst(distinct, written).slice(0, 5);
  return [...shown.map(literal), `one of ${distinct.length + unlisted - shown.length} more`];
}

const patternOf = (node: SchemaNode): string => printable(shorten(String(node.get("pattern")), 120));

/** What a subschema allows, as a noun: `an integer`, `"dev" or "prod"`, `an object with "url"`. */
export function shapeOf(schemas: readonly SchemaNode[]): string | undefined {
  // Of several declarations, any one may be the one in force.
  const sure = schemas.length === 1 ? expand(schemas, certain) : [];
  const nodes = sure.some((node) => listedValues(node) ?? node.get("type")) ? sure : expand(schemas, possible);
  const listing = nodes.filter(listedValues);
  if (listing.length > 0 && nodes === sure)
    return listOf(valueChoices(listing.flatMap((node) => listedValues(node) ?? [])), "or");
  const types = new Set(nodes.filter((node) => !listedValues(node)).flatMap(typeNouns));
  const kinds = listOf([...valueChoices(listing.flatMap((node) => listedValues(node) ?? [])), ...types], "or");
  const format = sure.map(assertedFormat).find(Boolean);
  const patterned = sure.find((node) => node.get("pattern"));
  const required = [...new Set(sure.flatMap(requiredKeys))];
  if (format) return format.noun;
  if (patterned) return `a string that matches ${patternOf(patterned)}`;
  if (required.length > 0) return `an object with ${shortListOf(required.map(quote), "and", 4)}`;
  return kinds || undefined;
}

/** The tags of a branch, such as `kind is "file"`. */
function tagsOf(nodes: readonly SchemaNode[]): string[] {
  return nodes.flatMap((node) =>
    Object.keys(node.members("properties")).flatMap((key) => {
      const values = expand([node.property(key) ?? []].flat(), certain).flatMap((each) => listedValues(each) ?? []);
      return values.length === 1 ? [`${keyName(key)} is ${literal(values[0] ?? null)}`] : [];
    }),
  );
}

/** A name for a subschema that tells it from its siblings. */
export function nameOf(schema: SchemaNode): string {
  const nodes = expand([schema], certain);
  const title = nodes.map((node) => node.annotation("title")).find((each) => typeof each === "string");
  if (typeof title === "string" && title) return quote(title);
  const tags = tagsOf(nodes).slice(0, 2);
  if (tags.length > 0) return `an object whose ${listOf(tags, "and")}`;
  const shape = shapeOf([schema]);
  const reference = schema.get("$ref");
  const defined = typeof reference === "string" ? reference.split("/").at(-1) : undefined;
  if (defined && defined !== "#") return shape ? `${shape} (${keyName(defined)})` : quote(defined);
  const keys = [...declaredKeys(nodes)];
  if (keys.length > 0 && (shape ?? "an object") === "an object")
    return `an object with keys such as ${listOf(keys.slice(0, 3).map(quote), "and")}`;
  return shape ?? `the form at ${printable(schema.site.pointer)}`;
}

type Demand = (schema: SchemaNode, limit: string, keyword: string) => string;

/** The assertions that are worded elsewhere: as a list of types and values, or as a mistake of their own kind. */
type WordedApart = "type" | "enum" | "const" | "required" | "dependencies" | "dependentRequired" | "uniqueItems";

const atLeast =
  (noun: string): Demand =>
  (_, limit) =>
    limit === "1" ? "not be empty" : `have at least ${count(limit, noun)}`;
const atMost =
  (noun: string): Demand =>
  (_, limit) =>
    `have at most ${count(limit, noun)}`;
const above: Demand = (schema, limit, keyword) =>
  `be ${isExclusive(schema, keyword) ? "greater than" : "at least"} ${limit}`;
const below: Demand = (schema, limit, keyword) =>
  `be ${isExclusive(schema, keyword) ? "less than" : "at most"} ${limit}`;

const DEMANDS: Readonly<Record<Exclude<KeywordWith<{ role: "assertion" }>, WordedApart>, Demand>> = {
  minLength: atLeast("character"),
  maxLength: atMost("character"),
  minItems: atLeast("item"),
  maxItems: atMost("item"),
  minProperties: atLeast("key"),
  maxProperties: atMost("key"),
  minimum: above,
  exclusiveMinimum: above,
  maximum: below,
  exclusiveMaximum: below,
  multipleOf: (_, limit) => `be a multiple of ${limit}`,
  pattern: (schema) => `match the pattern ${patternOf(schema)}`,
  format: (schema) => `be ${assertedFormat(schema)?.noun}`,
};

/** What follows "must" for a keyword that lists neither types nor values. */
function demand({ schema, keyword }: Constraint): string {
  const worded = (DEMANDS as Partial<Record<string, Demand>>)[keyword];
  if (worded) return worded(schema, String(schema.get(keyword)), keyword);
  const forbidden = schema.child("not");
  return forbidden ? `not be ${nameOf(forbidden)}` : "be left out";
}

/** What follows "must" for a value that would have to meet any one of `wants`. */
export function expectation(wants: readonly Constraint[], written?: Value): string {
  const isKind = ({ keyword }: Constraint): boolean => ["type", "enum", "const"].includes(keyword);
  const kindNodes = wants.filter(isKind).map(({ schema }) => schema);
  const lists = kindNodes.map((node) => listedValues(node) ?? []);
  const listed = lists.flatMap((list) => shortlist(list, written));
  const unlisted = lists.reduce((sum, list) => sum + list.length, -listed.length);
  const listsStrings = listed.some((each) => typeof each === "string");
  const nouns = new Set(
    kindNodes
      .filter((node) => !listedValues(node))
      .flatMap((node) =>
        typeNouns(node).map((noun) => (noun === "a string" && listsStrings ? stringNoun(node) : noun)),
      ),
  );
  if (nouns.has("a number")) nouns.delete("an integer");
  const values = nouns.has("a string") ? listed.filter((each) => typeof each !== "string") : listed;
  const kinds = [...valueChoices(values, written, unlisted), ...[...nouns].slice(0, VALUES_SHOWN)];
  const demands = [...new Set(wants.filter((want) => !isKind(want)).map(demand))];
  const shown = demands.length > DEMANDS_SHOWN ? demands.slice(0, kinds.length > 0 ? 0 : DEMANDS_SHOWN - 1) : demands;
  const others =
    shown.length < demands.length ? [`take one of ${count(demands.length - shown.length, "other form")}`] : [];
  return (
    [...(kinds.length > 0 ? [`be ${listOf(kinds, "or")}`] : []), ...shown, ...others].join(", or ") || "be left out"
  );
}
