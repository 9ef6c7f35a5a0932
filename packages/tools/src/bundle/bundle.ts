import { DIALECT_NAMES, traitsOf } from "@schemafit/core";
import {
  appliedParts,
  DIALECTS,
  type Dialect,
  definitionsOf,
  isAbsolute,
  reachFrom,
  type Schema,
  type SchemaNode,
  schemaKeywordOf,
  settled,
} from "@schemafit/core/schema";
import { isObject, JobError, type JsonObject, type Value } from "@schemafit/syntax";
import { hiddenKeywords } from "./translate.ts";
import { BundleWriter } from "./writer.ts";

export interface Bundle {
  readonly value: Value;
  /** Why each definition that is both unused and broken was left out. */
  readonly omitted: readonly JobError[];
  /** The keywords that were left out because their draft ignores them beside `$ref`, although some validators do not. */
  readonly ignored: readonly { readonly location: string; readonly keywords: readonly string[] }[];
}

/** What the root needs, and the definitions written inside it that nothing uses. */
function gather(root: SchemaNode): { reached: Set<SchemaNode>; omitted: JobError[] } {
  const reached = reachFrom(root);
  const omitted = new Set<JobError>();
  const written = [root];
  for (const node of written) {
    for (const part of appliedParts(node)) written.push(part.node);
    for (const { node: definition } of definitionsOf(node)) {
      try {
        for (const each of reachFrom(definition, reached)) reached.add(each);
        written.push(definition);
      } catch (error) {
        if (!(error instanceof JobError) || error.details.rule === "load/limit") throw error;
        omitted.add(new JobError(`the unused ${definition.location()} is left out: ${error.message}`, error.details));
      }
    }
  }
  return { reached, omitted: [...omitted] };
}

/** Each draft can say all that the earlier ones can. */
function newestDialect(nodes: Iterable<SchemaNode>): Dialect {
  // `const` and `if` count in a draft 4 schema here, but not in every validator.
  const draftOf = (node: SchemaNode): string[] => [
    node.dialect.name,
    ...[...(node.dialect.borrowed ?? [])].flatMap((key) =>
      node.get(key) === undefined ? [] : (traitsOf(key)?.since ?? []),
    ),
  ];
  const used = new Set([...nodes].flatMap(draftOf));
  return DIALECTS[DIALECT_NAMES.findLast((name) => used.has(name)) ?? "2020-12"];
}

function header(root: SchemaNode, dialect: Dialect): JsonObject {
  const $schema = schemaKeywordOf(dialect);
  const id = root.annotation(root.dialect.idKeyword);
  const isPublic = typeof id === "string" && isAbsolute(id) && !/^file:|#./i.test(id);
  return isPublic ? { $schema, [dialect.idKeyword]: id } : { $schema };
}

/**
 * One schema with the same verdicts, in the newest draft of those it is made from. Its only references are `$ref`s
 * with a pointer from the root. Rejects with a `JobError` when a reference that a value could reach leads nowhere.
 */
export async function bundleSchema({ root }: Schema): Promise<Bundle> {
  const { reached, omitted } = await settled(() => gather(root));
  const dialect = newestDialect(reached);
  const body = new BundleWriter(dialect, reached).write(root);
  const ignored = Array.from(reached, (node) => ({ location: node.location(), keywords: hiddenKeywords(node) })).filter(
    ({ keywords }) => keywords.length > 0,
  );
  return { value: isObject(body) ? { ...header(root, dialect), ...body } : body, omitted, ignored };
}
