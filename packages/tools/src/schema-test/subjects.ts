import {
  appliedParts,
  definitionsOf,
  isRemote,
  metaSchemaAt,
  REFERENCE_KEYWORDS,
  type Schema,
  type SchemaNode,
  settled,
} from "@schemafit/core/schema";
import { JobError } from "@schemafit/syntax";

export function isLocal({ site }: SchemaNode): boolean {
  const { uri, trust } = site.resource.document.file;
  return trust !== "remote" && !metaSchemaAt(uri);
}

function ownTargets(node: SchemaNode): SchemaNode[] {
  return REFERENCE_KEYWORDS.flatMap((keyword) => {
    try {
      const target = node.target(keyword);
      return target && (isLocal(target) || target.site.resource.document === node.schema.document) ? target : [];
    } catch (error) {
      // What is remote is not under test, and matters only once an example reaches it.
      if (error instanceof JobError && (!isLocal(node) || isRemote(String(node.get(keyword))))) return [];
      throw error;
    }
  });
}

/** The subschemas under test: all that is written in the schema, and what it uses of other local files. */
export async function subjectsOf({ root }: Schema): Promise<SchemaNode[]> {
  const found = new Set([root]);
  for (const node of found) {
    const isOwn = node.site.resource.document === node.schema.document;
    for (const part of [...appliedParts(node), ...(isOwn ? definitionsOf(node) : [])]) found.add(part.node);
    for (const target of await settled(() => ownTargets(node))) found.add(target);
  }
  return [...found];
}
