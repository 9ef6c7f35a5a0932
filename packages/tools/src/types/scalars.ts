// What the keywords of one alternative say about kinds of value.
import { listedValues } from "@schemafit/core/schema";
import {
  compareNumbers,
  ExactNumber,
  equal,
  isInteger,
  isNumeric,
  stringify,
  typeOf,
  type Value,
} from "@schemafit/syntax";
import type { Alternative } from "./alternatives.ts";
import { impliedTypes } from "./keywords.ts";
import type { Member } from "./model.ts";

const INT64 = { min: new ExactNumber("-9223372036854775808"), max: new ExactNumber("9223372036854775807") };

/** The values that `const` and `enum` leave; nothing when there is neither. */
export function valuesOf({ nodes }: Alternative): Value[] | undefined {
  const lists = nodes.map(listedValues).filter((list) => list !== undefined);
  return lists[0]?.filter((value) => lists.slice(1).every((list) => list.some((each) => equal(each, value))));
}

const typeNameOf = (value: Value): string => (isNumeric(value) && isInteger(value) ? "integer" : typeOf(value));

/** The names of the types allowed; nothing when all are. A schema that only has `properties` is taken to mean an object. */
export function typeNamesOf(alternative: Alternative): string[] | undefined {
  const { nodes, maybe } = alternative;
  const lists = nodes
    .map((node) => [node.get("type") ?? []].flat().map(String))
    .filter(({ length }) => length > 0)
    .map((names) => (names.includes("number") ? [...names, "integer"] : names));
  const values = valuesOf(alternative);
  if (values) lists.push(values.map(typeNameOf));
  if (lists[0]) return lists[0].filter((name) => lists.every((list) => list.includes(name)));
  const implied = [...new Set(nodes.flatMap(impliedTypes))];
  return implied.length > 0 && (maybe.length === 0 || implied.includes("object")) ? implied : undefined;
}

function mayPassInt64({ nodes }: Alternative): boolean {
  return nodes
    .flatMap((node) => ["minimum", "maximum", "const", "enum", "examples"].flatMap((key) => node.annotation(key) ?? []))
    .some(
      (value) => isNumeric(value) && (compareNumbers(value, INT64.min) < 0 || compareNumbers(value, INT64.max) > 0),
    );
}

export function scalarMembers(allowing: (typeName: string) => Alternative[]): Member[] {
  const members: Member[] = [];
  const strings = allowing("string").map((each) => valuesOf(each)?.filter((value) => typeof value === "string"));
  if (strings.includes(undefined)) members.push({ kind: "string" });
  else if (strings.length > 0)
    members.push({ kind: "enum", values: [...new Set(strings.flatMap((each) => each ?? []))] });
  const [numbers, integers, booleans] = [allowing("number"), allowing("integer"), allowing("boolean")];
  const values = literalsOf([...numbers, ...integers], isNumeric);
  if (numbers.length > 0) members.push({ kind: "number", values });
  else if (integers.length > 0) members.push({ kind: integers.some(mayPassInt64) ? "bigint" : "integer", values });
  const truths = literalsOf(booleans, (value) => typeof value === "boolean");
  if (booleans.length > 0) members.push({ kind: "boolean", values: truths?.length === 1 ? truths : undefined });
  if (allowing("null").length > 0) members.push({ kind: "null" });
  return members;
}

/** The values of one kind that the alternatives list; nothing if one of them allows others too. */
function literalsOf(alternatives: readonly Alternative[], isOfKind: (value: Value) => boolean): Value[] | undefined {
  const lists = alternatives.map(valuesOf);
  if (lists.includes(undefined)) return undefined;
  const values = lists.flatMap((list) => list?.filter(isOfKind) ?? []);
  const isWritable = values.every((value) => typeof value !== "number" || Number.isFinite(value));
  return isWritable ? [...new Map(values.map((value) => [stringify(value), value])).values()] : undefined;
}
