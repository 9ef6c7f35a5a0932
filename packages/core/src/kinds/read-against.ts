import { type Document, type Member, type Node, withItems, withMembers, withNode, withTree } from "@schemafit/syntax";
import { type Chooser, childSchemas, expand, possible } from "../evaluate/applicable.ts";
import { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";
import { settled } from "../schema/pending.ts";
import type { Schema } from "../schema/schema.ts";

/** The ways in which a tool bends values to the types that it expects. */
export interface Coercion {
  /** A key whose value is null counts as left out, unless its schema takes null. */
  readonly nullIsAbsent?: boolean;
  /** Gets each node, outermost first, with the subschemas that may apply to it. */
  change?(node: Node, schemas: readonly SchemaNode[]): Node;
  /** Which conditional parts of a schema may apply to a node; all by default. */
  chooser?(node: Node): Chooser;
}

/** The types that any of these subschemas names. */
export const typesOf = (schemas: readonly SchemaNode[]): Set<unknown> =>
  new Set(schemas.flatMap((schema) => schema.get("type") ?? []));

export function booleanIn(text: string): boolean | undefined {
  return /^(?:true|yes|y|on)$/i.test(text) || (/^(?:false|no|n|off)$/i.test(text) ? false : undefined);
}

export const numberIn = (text: string): number | undefined =>
  /^-?\d{1,15}(?:\.\d+)?$/.test(text) ? Number(text) : undefined;

/** Walks a document beside its schema, and gives it as the tool sees it. */
export function readAgainst(document: Document, schema: Schema, coercion: Coercion): Promise<Document> {
  function isAbsent({ node }: Member, schemas: readonly SchemaNode[]): boolean {
    if (!coercion.nullIsAbsent || node.value !== null) return false;
    // A key that is not allowed stays, to be reported.
    return schemas.some((each) => each.raw !== false && !new Evaluation().accepts(each, null));
  }

  function visit(written: Node, given: readonly SchemaNode[]): Node {
    if (given.length === 0) return written;
    const schemas = expand(given, coercion.chooser?.(written) ?? possible);
    const node = coercion.change?.(written, schemas) ?? written;
    if (node.kind === "scalar") return node;
    if (node.kind === "array") {
      return withItems(
        node,
        node.items.map((item, index) => visit(item, childSchemas(schemas, index))),
      );
    }
    const members = node.members.flatMap((member) => {
      const inner = childSchemas(schemas, member.key);
      return isAbsent(member, inner) ? [] : withNode(member, visit(member.node, inner));
    });
    return withMembers(node, members);
  }

  return settled(() => withTree(document, visit(document.tree(), [schema.root])));
}
