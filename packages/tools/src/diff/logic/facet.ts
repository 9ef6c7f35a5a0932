import type { SchemaNode } from "@schemafit/core/schema";
import type { Path } from "@schemafit/syntax";
import type { Literal, Terms } from "./terms.ts";

/** One thing that a subschema asks: a keyword, or one entry of it, such as a property or a required key. */
export interface Facet {
  readonly node: SchemaNode;
  /** Where it is written in the subschema. */
  readonly steps: Path;
  /** The same for the facets that play the same part in two versions. */
  readonly role: string;
  readonly literal: Literal;
  /** The required key, and the key that requires it, if any. */
  readonly keys?: readonly string[];
  readonly inner?: Inner;
  readonly branches?: readonly SchemaNode[];
}

/** The subschema that a facet applies, to children of the value or to the value itself. */
export interface Inner {
  readonly node: SchemaNode;
  /** Continues a path into the document: `.port`, `[]`, or nothing. */
  readonly step: string;
  /** The values in which something that the subschema applies to satisfies `literal`. */
  at(literal: Literal): Literal;
}

export interface TermBuilder {
  readonly terms: Terms;
  literalOf(node: SchemaNode): Literal;
}

/** The facet that holds when nothing that `inner` applies to fails it. */
export function applying(reader: TermBuilder, node: SchemaNode, steps: Path, role: string, inner: Inner): Facet {
  return { node, steps, role, inner, literal: -inner.at(-reader.literalOf(inner.node)) };
}
