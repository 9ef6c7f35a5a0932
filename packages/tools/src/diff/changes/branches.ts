import { listedValues, type SchemaNode } from "@schemafit/core/schema";
import { canonicalKey } from "@schemafit/syntax";
import type { Facet } from "../logic/facet.ts";
import { type Matching, matchBy } from "./match.ts";
import type { Both } from "./pair.ts";
import type { Views } from "./view.ts";

/** The members that have a single allowed value, which is how a union's branches are told apart. */
export function tagsOf(facets: readonly Facet[], views: Views): string | undefined {
  const tags = facets.flatMap(({ steps: [keyword, key], inner }) => {
    const values = keyword === "properties" && inner ? listedValues(views.behind(inner.node)) : undefined;
    return values?.length === 1 ? `${key}: ${canonicalKey(values[0] ?? null)}` : [];
  });
  return tags.sort().join(", ") || undefined;
}

/** Which branch of the old union became which of the new, by ever weaker signs. */
export function matchBranches(branches: Both<readonly SchemaNode[]>, views: Views): Matching<SchemaNode> {
  const literalsOf = (node: SchemaNode, role: RegExp): string =>
    views
      .facetsOf(node)
      .flatMap((facet) => (role.test(facet.role) ? facet.literal : []))
      .sort()
      .join();
  const tags = (node: SchemaNode): string | undefined => tagsOf(views.facetsOf(node), views);
  const untagged = (keyOf: (node: SchemaNode) => string) => (node: SchemaNode) =>
    tags(node) ? undefined : keyOf(node);
  return matchBy(branches, [
    (node) => views.semantics.literalOf(node),
    (node) => node.get("$ref"),
    tags,
    (node) => views.behind(node).annotation("title"),
    untagged((node) =>
      views
        .facetsOf(node)
        .map(({ role }) => role)
        .sort()
        .join(),
    ),
    untagged((node) => literalsOf(node, /^type$|^required\//)),
    untagged((node) => literalsOf(node, /^type$/)),
  ]);
}
