import { type Value, wordsOf } from "@schemafit/syntax";
import { settle } from "./settle.ts";
import { current, kindsOf, type Objects, type Shape, typesOf, type ValueType } from "./shape.ts";

export interface FieldSummary {
  /** In JSONPath. */
  readonly path: string;
  /** The most frequent first. A string's format is its `detail`, as is the path that a recursive object repeats. */
  readonly types: readonly { readonly kind: ValueType; readonly count: number; readonly detail?: string }[];
  readonly count: number;
  /** How many objects could have had the key; nothing for items and free keys. */
  readonly outOf?: number;
  /** One for each scalar type. */
  readonly examples: readonly Value[];
  readonly drift: readonly string[];
}

interface Place {
  readonly path: string;
  readonly outOf?: number;
  readonly isItem?: boolean;
  /** A sibling key that differs only in case or separators. */
  readonly twin?: string;
}

const stepTo = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`);

/** Every place in the samples, parents before their children. Uses the shape up. */
export function fieldsOf(root: Shape): FieldSummary[] {
  settle(root, { unions: false });
  const fields: FieldSummary[] = [];
  const paths = new Map<Objects, string>();

  function visit(shape: Shape, place: Place): void {
    const { path, outOf } = place;
    const { objects, arrays, strings, counts, count } = shape;
    if (count === 0) return;
    const [repeated] = [...(shape.links ?? [])].map((each) => paths.get(current(each)));
    const details: Partial<Record<ValueType, string>> = {
      string: strings?.decoded?.count === counts.string ? "JSON" : strings?.formats[0],
      object: repeated && `as ${repeated}`,
    };
    const kinds = kindsOf(shape);
    const types = kinds.map((kind) => ({
      kind,
      count: counts[kind] + (kind === "number" ? counts.integer : 0),
      detail: details[kind],
    }));
    const examples = kinds.flatMap((kind) => shape.examples[kind] ?? []);
    fields.push({
      path,
      types: types.sort((a, b) => b.count - a.count),
      count,
      outOf,
      examples,
      drift: driftOf(shape, place),
    });
    if (objects) visitMembers(objects, path);
    for (const [index, item] of arrays?.items.entries() ?? []) {
      visit(item, arrays?.positional ? { path: `${path}[${index}]` } : { path: `${path}[*]`, isItem: true });
    }
    if (strings?.decoded) visit(strings.decoded, { path: `${path}(decoded)` });
  }

  function visitMembers(objects: Objects, path: string): void {
    paths.set(objects, path);
    for (const { count, fields: members, rest } of objects.variants.values()) {
      const spellings = new Map<string, string>();
      for (const [key, member] of members) {
        const spelling = (/^[^\p{L}]*/u.exec(key)?.[0] ?? "") + wordsOf(key).join("");
        const twin = member.count < count ? spellings.get(spelling) : undefined;
        visit(member, { path: path + stepTo(key), outOf: count, twin });
        spellings.set(spelling, key);
      }
      if (rest) visit(rest, { path: `${path}.*` });
    }
  }

  visit(root, { path: "$" });
  return fields;
}

function driftOf(shape: Shape, { isItem, twin }: Place): string[] {
  const { counts, strings } = shape;
  const types = typesOf(shape);
  const drift: string[] = [];
  if (types.length > 1) drift.push(mixOf(shape, types));
  if (isItem && counts.null > 0 && types.length > 0) drift.push("nulls in a list");
  if (strings?.decoded && strings.decoded.count < counts.string) drift.push("some strings hold JSON");
  if (twin !== undefined) drift.push(`also spelt ${JSON.stringify(twin)}`);
  return drift;
}

function mixOf({ counts, strings, arrays }: Shape, types: readonly ValueType[]): string {
  if (types.join() === "string,number" && strings?.numeric === counts.string) return "number or numeric string";
  if (strings?.decoded?.count === counts.string) return "sometimes encoded as a string";
  const itemTypes = arrays?.items.flatMap(typesOf) ?? [];
  return types.every((type) => type === "array" || itemTypes.includes(type)) ? "one or many" : "mixed types";
}
