// What a schema's author called it, and said of it.

import { keywordsWith } from "@schemafit/core";
import { inPlaceParts, type SchemaNode } from "@schemafit/core/schema";
import { parsePointer, wordsOf } from "@schemafit/syntax";
import type { Documented, Name } from "./model.ts";

const MOST_TITLE_WORDS = 4;
const CONTAINERS = new Set<string>([...keywordsWith("role", "definitions"), "schemas"]);

/** The node, then what it is no more than a reference to, and so on. */
export function chainOf(node: SchemaNode | undefined): SchemaNode[] {
  const chain = new Set(node ? [node] : []);
  for (const each of chain) {
    const next = inPlaceParts(each, "always");
    if (next.length === 1 && next[0] && each.get("properties") === undefined) chain.add(next[0]);
  }
  return [...chain];
}

function textOf(node: SchemaNode, keyword: string): string | undefined {
  const text = node.annotation(keyword);
  return typeof text === "string" && text.trim() !== "" ? text : undefined;
}

/** VS Code's `deprecationMessage` is older than the keyword, and gives the reason too. */
const deprecationOf = (node: SchemaNode): string | undefined =>
  textOf(node, "deprecationMessage") ?? (node.annotation("deprecated") === true ? "" : undefined);

export const docsOf = (nodes: readonly SchemaNode[]): Documented => ({
  description: nodes.map((node) => textOf(node, "description")).find(Boolean),
  deprecated: nodes.map(deprecationOf).find((reason) => reason !== undefined),
});

/** Of a key that these schemas declare. It is deprecated only if all of them say so. */
export function fieldDocsOf(nodes: readonly SchemaNode[]): Documented {
  const docs = docsOf(nodes.flatMap(chainOf));
  const isDeprecated = nodes.every((node) => docsOf(chainOf(node)).deprecated !== undefined);
  return isDeprecated ? docs : { description: docs.description };
}

export function titleOf(node: SchemaNode): string | undefined {
  const title = textOf(node, "title") ?? "";
  const { length } = wordsOf(title);
  return length > 0 && length <= MOST_TITLE_WORDS ? title : undefined;
}

export function definitionKeyOf({ site }: SchemaNode): string | undefined {
  const steps = parsePointer(site.pointer);
  return CONTAINERS.has(steps.at(-2) ?? "") && steps.at(-3) !== "properties" ? steps.at(-1) : undefined;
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

/** The last step of an embedded schema's `$id`, as in `User` or `https://example.com/user.json`. */
function idNameOf({ site: { pointer, resource } }: SchemaNode): string | undefined {
  return pointer !== "" && pointer === resource.pointer
    ? /([^/:.#?]+)(?:\.[^/:]*)?[/#]*$/.exec(resource.uri)?.[1]
    : undefined;
}

/** The name of a schema that stands by itself: a definition, a file, or one with an `$id`. */
export function definitionNameOf(node: SchemaNode): string | undefined {
  const name = definitionKeyOf(node) ?? idNameOf(node) ?? fileNameOf(node);
  return name !== undefined && definitionKeyOf(node) === undefined ? (titleOf(node) ?? name) : name;
}
