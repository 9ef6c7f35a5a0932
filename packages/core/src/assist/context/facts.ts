import { canonicalKey, own, typeOf, type Value } from "@schemafit/syntax";
import { deprecationOf } from "../../advise/key-index.ts";
import { expand, listedValues, possible } from "../../evaluate/applicable.ts";
import { KEYWORD_TABLE, type KeywordWith, keywordsWith } from "../../model/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isAllowed } from "./allowed.ts";
import type { Applicable } from "./narrow.ts";

/** A schema's own words. They come from anyone, so whoever shows them must escape them. */
export interface Prose {
  readonly text: string;
  readonly isMarkdown: boolean;
  /** The text is code in this language. */
  readonly language?: string;
}

export interface ListedValue {
  readonly value: Value;
  readonly description?: Prose;
  readonly deprecation?: string;
}

/** The assertions that are shown as limits. Types, values and required keys are shown in their own ways. */
export type Bound = Exclude<KeywordWith<{ role: "assertion"; appliesTo: string }>, KeywordWith<{ requiresKeys: true }>>;

const BOUNDS = keywordsWith("role", "assertion").filter(
  (name): name is Bound => KEYWORD_TABLE[name].appliesTo !== undefined && !KEYWORD_TABLE[name].requiresKeys,
);

/** What the schemas say of one place. */
export interface Facts {
  readonly title?: string;
  readonly description?: Prose;
  readonly types: readonly string[];
  readonly values: readonly ListedValue[];
  /** The values that the items of a list may have. */
  readonly itemValues?: readonly ListedValue[];
  readonly default?: Value;
  readonly examples: readonly Value[];
  /** Keywords such as `minimum` and `pattern` that hold in any case, with their values. */
  readonly bounds: readonly (readonly [keyword: Bound, value: Value])[];
  /** The address of the key's page in its tool's manual. */
  readonly manual?: string;
  /** Present when the place is deprecated; it may be empty. */
  readonly deprecation?: string;
}

export function proseOf(markdown: Value | undefined, plain: Value | undefined): Prose | undefined {
  if (typeof markdown === "string" && markdown) return { text: markdown, isMarkdown: true };
  return typeof plain === "string" && plain ? { text: plain, isMarkdown: false } : undefined;
}

/** An entry of `x-taplo`, in which schemas for TOML files keep their documentation. */
const taplo = (node: SchemaNode, group: string, name: string): Value | undefined =>
  own(own(node.annotation("x-taplo"), group), name);

export const descriptionOf = (node: SchemaNode): Prose | undefined =>
  proseOf(node.annotation("markdownDescription") ?? taplo(node, "docs", "main"), node.annotation("description"));

function firstOf<T>(nodes: readonly SchemaNode[], read: (node: SchemaNode) => T | undefined): T | undefined {
  return nodes.map(read).find((each) => each !== undefined);
}

/** What one subschema says of one of the values that it lists, in the words of VS Code, Taplo or IntelliJ. */
export function valueDescription(node: SchemaNode, value: Value, index: number): Prose | undefined {
  const about = (keyword: string): Value | undefined => own(node.annotation(keyword), index);
  const inIntellij = typeof value === "string" ? own(node.annotation("x-intellij-enum-metadata"), value) : undefined;
  return proseOf(
    about("markdownEnumDescriptions") ?? own(taplo(node, "docs", "enumValues"), index),
    about("enumDescriptions") ?? own(inIntellij, "description"),
  );
}

/** The subschemas of `nodes` that are marked `doNotSuggest`, with their parts. */
export const hiddenAmong = (nodes: readonly SchemaNode[]): Set<SchemaNode> =>
  new Set(expand(nodes.filter(isHidden), possible));

export const isHidden = (node: SchemaNode): boolean =>
  node.annotation("doNotSuggest") === true || own(node.annotation("x-taplo"), "hidden") === true;

function valuesOf(at: Applicable): ListedValue[] {
  const found = new Map<string, ListedValue>();
  const hidden = hiddenAmong(at.likely.filter((node) => !at.sure.includes(node)));
  for (const node of at.likely) {
    const values = (!hidden.has(node) && listedValues(node)) || [];
    const isBranch = values.length === 1 && !at.sure.includes(node);
    for (const [index, value] of values.entries()) {
      const description =
        valueDescription(node, value, index) ??
        (isBranch ? (descriptionOf(node) ?? proseOf(undefined, node.annotation("title"))) : undefined);
      const key = canonicalKey(value);
      if (!found.get(key)?.description)
        found.set(key, { value, description, deprecation: isBranch ? deprecationOf(node) : undefined });
    }
  }
  return [...found.values()].filter(({ value }) => isAllowed(at, value));
}

export function typesOf({ likely, sure }: Applicable): string[] {
  const named = (node: SchemaNode): string[] =>
    node.get("type") === undefined ? (listedValues(node) ?? []).map(typeOf) : [node.get("type")].flat().map(String);
  const limits = sure.filter((node) => node.get("type") !== undefined).map(named);
  const fits = (type: string): boolean =>
    limits.every((types) => types.includes(type) || (type === "integer" && types.includes("number")));
  const types = [...new Set(likely.flatMap(named))].filter(fits);
  if (types.length > 0) return types;
  if (likely.some((node) => node.get("properties") ?? node.get("patternProperties"))) return ["object"];
  return likely.some((node) => node.get("items")) ? ["array"] : [];
}

function boundsOf({ sure }: Applicable): Facts["bounds"] {
  const found = sure.flatMap((node) =>
    BOUNDS.flatMap((keyword): Facts["bounds"] => {
      const value = node.get(keyword);
      // In draft 4, `exclusiveMinimum: true` changes the meaning of `minimum`.
      const exclusive =
        keyword === "minimum" ? "exclusiveMinimum" : keyword === "maximum" ? "exclusiveMaximum" : undefined;
      if (value === undefined || value === false || (value === true && keyword !== "uniqueItems")) return [];
      return [[exclusive && node.annotation(exclusive) === true ? exclusive : keyword, value]];
    }),
  );
  return [...new Map(found.map((bound) => [canonicalKey([...bound]), bound])).values()];
}

/** May throw `Pending`. */
export function factsOf(at: Applicable): Facts {
  // A branch for a single value describes that value, not the place.
  const nodes = [...at.sure, ...at.likely.filter((node) => listedValues(node)?.length !== 1)];
  const title = firstOf(nodes, (node) => node.annotation("title"));
  const manual = firstOf(nodes, (node) => taplo(node, "links", "key") ?? own(node.annotation("externalDocs"), "url"));
  const examples = firstOf(nodes, (node) => node.annotation("examples"));
  return {
    examples: Array.isArray(examples) ? examples : [],
    bounds: boundsOf(at),
    manual: typeof manual === "string" ? manual : undefined,
    title: typeof title === "string" ? title : undefined,
    description: firstOf(nodes, descriptionOf) ?? firstOf(at.likely.slice(0, 1), descriptionOf),
    types: typesOf(at),
    values: valuesOf(at),
    default: firstOf(nodes, (node) => node.annotation("default")),
    deprecation: firstOf(at.sure.length > 0 ? at.sure : at.likely.slice(0, 1), deprecationOf),
  };
}
