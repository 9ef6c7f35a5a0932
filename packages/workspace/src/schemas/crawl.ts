import type { Trust } from "@schemafit/core";
import {
  forEachSubschema,
  REFERENCE_KEYWORDS,
  type SchemaLoader,
  type SchemaNode,
  settled,
} from "@schemafit/core/schema";
import { isObject, JobError, toPointer, type Value } from "@schemafit/syntax";

export interface Reference {
  readonly uri: string;
  readonly trust: Trust;
}

export const unlessBroken = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error) => (error instanceof JobError ? undefined : Promise.reject(error)));

/**
 * Has the loader read everything that these schemas refer to, whether or not a value would reach it; its host sees
 * the addresses. What is broken or missing is passed over.
 */
export async function crawl(loader: SchemaLoader, roots: Iterable<Reference>): Promise<void> {
  const seen = new Set<Value>();

  async function visit(start: SchemaNode | undefined): Promise<void> {
    const nodes = start ? [start] : [];
    const targets: Promise<void>[] = [];
    for (const node of nodes) {
      const { raw, schema, site } = node;
      if (!isObject(raw) || seen.has(raw)) continue;
      seen.add(raw);
      for (const keyword of REFERENCE_KEYWORDS.filter((each) => Object.hasOwn(raw, each))) {
        targets.push(unlessBroken(settled(() => node.target(keyword))).then(visit));
      }
      forEachSubschema(raw, (subschema, steps) => {
        nodes.push(
          schema.nodeAt(site.resource.document.site(subschema, site.pointer + toPointer(steps), site.resource)),
        );
      });
    }
    await Promise.all(targets);
  }

  const open = ({ uri, trust }: Reference): Promise<void> => loader.open(uri, trust).then(({ root }) => visit(root));
  await Promise.all(Array.from(roots, (root) => unlessBroken(open(root))));
}
