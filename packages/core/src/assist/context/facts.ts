import { canonicalKey, own, typeOf, type Value } from "@schemafit/syntax";
import { deprecationOf } from "../../advise/key-index.ts";
import { listedValues } from "../../evaluate/applicable.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Applicable } from "./narrow.ts";

/** A schema's own words. They come from anyone, so whoever shows them must escape them. */
export interface Prose {
  readonly text: string;
  readonly isMarkdown: boolean;
}

export interface ListedValue {
  readonly value: Value;
  readonly description?: Prose;
  readonly deprecation?: string;
}

/** What the schemas say of one place. */
export interface Facts {
  readonly title?: string;
  readonly description?: Prose;
  readonly types: readonly string[];
  readonly values: readonly ListedValue[];
  readonly default?: Value;
  /** Present when the place is deprecated; it may be empty. */
  readonly deprecation?: string;
}

export function proseOf(markdown: Value | undefined, plain: Value | undefined): Prose | undefined {
  if (typeof markdown === "string" && markdown) return { text: markdown, isMarkdown: true };
  return typeof plain === "string" && plain ? { text: plain, isMarkdown: false } : undefined;
}

const descriptionOf = (node: SchemaNode): Prose | undefined =>
  proseOf(node.annotation("markdownDescription"), node.annotation("description"));

function firstOf<T>(nodes: readonly SchemaNode[], read: (node: SchemaNode) => T | undefined): T | undefined {
  return nodes.map(read).find((each) => each !== undefined);
}

/** Whether the subschemas that hold in any case let a value through. */
export function isAllowed({ sure }: Applicable, value: Value): boolean {
  const run = new Evaluation();
  return sure.every((node) => run.accepts(node, value));
}

function valuesOf(at: Applicable): ListedValue[] {
  const listings = at.likely.filter(listedValues);
  const found = new Map<string, ListedValue>();
  for (const node of listings) {
    const values = listedValues(node) ?? [];
    const isBranch = values.length === 1 && !at.sure.includes(node);
    for (const [index, value] of values.entries()) {
      const about = (keyword: string): Value | undefined => own(node.annotation(keyword), index);
      const description =
        proseOf(about("markdownEnumDescriptions"), about("enumDescriptions")) ??
        (isBranch ? (descriptionOf(node) ?? proseOf(undefined, node.annotation("title"))) : undefined);
      const key = canonicalKey(value);
      if (!found.get(key)?.description)
        found.set(key, { value, description, deprecation: isBranch ? deprecationOf(node) : undefined });
    }
  }
  const mayClash = listings.length > 1 || at.sure.some((node) => node.get("not") !== undefined);
  return [...found.values()].filter(({ value }) => !mayClash || isAllowed(at, value));
}

function typesOf({ likely, sure }: Applicable): string[] {
  const named = (node: SchemaNode): string[] =>
    node.get("type") === undefined ? (listedValues(node) ?? []).map(typeOf) : [node.get("type")].flat().map(String);
  const limits = sure.filter((node) => node.get("type") !== undefined).map(named);
  const fits = (type: string): boolean =>
    limits.every((types) => types.includes(type) || (type === "integer" && types.includes("number")));
  const types = [...new Set(likely.flatMap(named))].filter(fits);
  if (types.length > 0) return types;
  if (likely.some((node) => node.get("properties"))) return ["object"];
  return likely.some((node) => node.get("items")) ? ["array"] : [];
}

/** May throw `Pending`. */
export function factsOf(at: Applicable): Facts {
  // A branch for a single value describes that value, not the place.
  const nodes = [...at.sure, ...at.likely.filter((node) => listedValues(node)?.length !== 1)];
  const title = firstOf(nodes, (node) => node.annotation("title"));
  return {
    title: typeof title === "string" ? title : undefined,
    description: firstOf(nodes, descriptionOf) ?? firstOf(at.likely.slice(0, 1), descriptionOf),
    types: typesOf(at),
    values: valuesOf(at),
    default: firstOf(nodes, (node) => node.annotation("default")),
    deprecation: firstOf(at.sure.length > 0 ? at.sure : at.likely.slice(0, 1), deprecationOf),
  };
}
