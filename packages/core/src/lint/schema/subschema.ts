import {
  isObject,
  JobError,
  type JsonObject,
  own,
  type Path,
  parsePointer,
  toPointer,
  type Value,
} from "@schemafit/syntax";
import { Evaluation } from "../../evaluate/evaluation.ts";
import type { Dialect } from "../../schema/dialect.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Schema } from "../../schema/schema.ts";
import { type Site, siteOf } from "../../schema/schema-document.ts";
import { forEachSubschema } from "../../schema/subschemas.ts";
import { splitFragment } from "../../schema/uri.ts";

/** An object in the file under check that is read as a schema. */
export interface Subschema {
  readonly node: SchemaNode;
  readonly raw: JsonObject;
  readonly path: Path;
  /** Absent for the root, and for what only a reference makes a schema. */
  readonly parent?: Subschema;
  /** The parent's keyword that holds it. */
  readonly keyword?: string;
  /** It lies in a `not` or an `if`, where failing is no flaw. */
  readonly isTest: boolean;
  readonly file: SchemaOutline;
}

/** The schema file under check. */
export interface SchemaOutline {
  readonly schema: Schema;
  /** Outermost first. */
  readonly subschemas: readonly Subschema[];
  /** By the pointer of their target, the subschemas that refer to a place in this file. */
  readonly referrers: ReadonlyMap<string, readonly Subschema[]>;
  metaSchemaOf(dialect: Dialect): Schema;
}

/** With numbers for the indexes of lists. */
function pathTo(root: Value, pointer: string): Path {
  let value: Value | undefined = root;
  return parsePointer(pointer).map((step) => {
    const isIndex = Array.isArray(value);
    value = own(value, step);
    return isIndex ? Number(step) : step;
  });
}

function localTarget({ raw, node }: Subschema): Site | undefined {
  if (typeof raw.$ref !== "string" || !raw.$ref.startsWith("#")) return undefined;
  const { resource } = node.site;
  return resource.document.find(resource, splitFragment(raw.$ref)[1]);
}

export function outlineOf(schema: Schema, metaSchemaOf: SchemaOutline["metaSchemaOf"]): SchemaOutline {
  const { document } = schema;
  const subschemas: Subschema[] = [];
  const referrers = new Map<string, Subschema[]>();
  const file: SchemaOutline = { schema, subschemas, referrers, metaSchemaOf };
  const seen = new Set<string>();

  function addWithParts(top: Site): void {
    const add = (site: Site, path: Path, parent?: Subschema, keyword?: string): void => {
      if (!isObject(site.raw) || seen.has(site.pointer)) return;
      seen.add(site.pointer);
      const isTest = keyword === "not" || keyword === "if" || (parent?.isTest ?? false);
      subschemas.push({ node: schema.nodeAt(site), raw: site.raw, path, parent, keyword, isTest, file });
    };
    let next = subschemas.length;
    if (!seen.has(top.pointer)) add(top, pathTo(document.root.raw, top.pointer));
    for (let each = subschemas[next]; each; each = subschemas[++next]) {
      const parent = each;
      const { pointer, resource } = parent.node.site;
      forEachSubschema(parent.raw, (raw, steps) => {
        const site = document.site(raw, pointer + toPointer(steps), resource);
        add(site, [...parent.path, ...steps], parent, String(steps[0]));
      });
    }
  }

  addWithParts(siteOf(document.root));
  for (const each of subschemas) {
    const target = localTarget(each);
    if (!target) continue;
    addWithParts(target);
    const known = referrers.get(target.pointer) ?? [];
    referrers.set(target.pointer, known);
    known.push(each);
  }
  return file;
}

/** Remembers what is worked out once for a file, a subschema or a node. */
export function oncePer<Key extends object, T>(work: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, { value: T }>();
  return (key) => {
    const entry = known.get(key) ?? { value: work(key) };
    known.set(key, entry);
    return entry.value;
  };
}

/** Nothing where the answer depends on a part that is broken or out of reach. */
export function verdictOf(node: SchemaNode, value: Value): boolean | undefined {
  try {
    return new Evaluation().accepts(node, value);
  } catch (error) {
    if (error instanceof JobError) return undefined;
    throw error;
  }
}
