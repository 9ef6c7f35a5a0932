// What a schema's author called it, and said of it.
import { type SchemaNode, targetsOf } from "@schemafit/core/schema";
import { parsePointer, wordsOf } from "@schemafit/syntax";
import type { Name } from "./model.ts";

const MOST_TITLE_WORDS = 4;
const CONTAINERS = ["$defs", "definitions", "schemas"];

/** The node, then what it is no more than a reference to, and so on. */
export function chainOf(node: SchemaNode | undefined): SchemaNode[] {
  const chain = new Set(node ? [node] : []);
  for (const each of chain) {
    const next = [...targetsOf(each), ...each.children("allOf")];
    if (next.length === 1 && next[0] && each.get("properties") === undefined) chain.add(next[0]);
  }
  return [...chain];
}

function textOf(node: SchemaNode, keyword: string): string | undefined {
  const text = node.annotation(keyword);
  return typeof text === "string" && text.trim() !== "" ? text : undefined;
}

export const descriptionOf = (nodes: readonly SchemaNode[]): string | undefined =>
  nodes.map((node) => textOf(node, "description")).find(Boolean);

export function titleOf(node: SchemaNode): string | undefined {
  const title = textOf(node, "title") ?? "";
  const { length } = wordsOf(title);
  return length > 0 && length <= MOST_TITLE_WORDS ? title : undefined;
}

export function definitionKeyOf({ site }: SchemaNode): string | undefined {
  const steps = parsePointer(site.pointer);
  return CONTAINERS.includes(steps.at(-2) ?? "") && steps.at(-3) !== "properties" ? steps.at(-1) : undefined;
}

/** The name of the file whose root this is. A pipe has none: it is `<stdin>`, or a number under `/dev/fd`. */
export function fileNameOf({ site }: SchemaNode): string | undefined {
  const { name } = site.resource.document.file;
  return site.pointer === "" && !/(?:^|\/)fd\/\d+$/.test(name)
    ? /(?:^|\/)\.?([^/.<]+)[^/]*$/.exec(name)?.[1]
    : undefined;
}

export function givenName(nodes: readonly SchemaNode[], owner: string | undefined): Name | undefined {
  const text = [definitionKeyOf, titleOf, fileNameOf].flatMap((read) => nodes.map(read)).find(Boolean);
  return text === undefined ? undefined : { text, owner, isGiven: true };
}
