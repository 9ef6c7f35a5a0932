import { definitionsOf, inPlaceParts, reachFrom, type SchemaNode } from "@schemafit/core/schema";
import { isObject, JobError, own, toPointer } from "@schemafit/syntax";
import { impliedTypes } from "./keywords.ts";

/** Such a root is only there to hold definitions for others. */
const saysNothing = (root: SchemaNode): boolean =>
  (root.get("type") ?? "object") === "object" &&
  impliedTypes(root).length === 0 &&
  inPlaceParts(root, "always", "union").length === 0;

/** Where OpenAPI and AsyncAPI keep theirs. */
function componentsOf(root: SchemaNode): SchemaNode[] {
  const schemas = own(root.annotation("components") ?? null, "schemas");
  const { pointer, resource } = root.site;
  return Object.entries(isObject(schemas) ? schemas : {}).map(([key, raw]) =>
    root.schema.nodeAt(resource.document.site(raw, pointer + toPointer(["components", "schemas", key]), resource)),
  );
}

/** The root's definitions, if all are wanted or it has nothing else. Throws `Pending` while a document loads. */
export function unusedDefinitions(root: SchemaNode, wantsAll: boolean): { usable: SchemaNode[]; omitted: string[] } {
  const usable: SchemaNode[] = [];
  const omitted: string[] = [];
  if (!wantsAll && !saysNothing(root)) return { usable, omitted };
  const reached = new Set<SchemaNode>();
  for (const node of [...definitionsOf(root).map((part) => part.node), ...componentsOf(root)]) {
    try {
      for (const each of reachFrom(node, reached)) reached.add(each);
      usable.push(node);
    } catch (error) {
      if (!(error instanceof JobError) || error.details.rule === "load/limit") throw error;
      omitted.push(`${node.location()} is left out: ${error.message}`);
    }
  }
  return { usable, omitted };
}
