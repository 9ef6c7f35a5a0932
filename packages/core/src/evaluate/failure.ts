import type { SchemaNode } from "../schema/node.ts";

/**
 * Why one keyword rejects one value. Facts that name a subschema are the branches of a tree: `Evaluation.failures`
 * unfolds each on demand, so that the parts that explain nothing are never built.
 */
export type Fact =
  /** The keyword and the value say it all: `type`, `minimum`, `pattern`, `not`, a `false` schema. */
  | { readonly kind: "unmet" }
  | { readonly kind: "missing-key"; readonly key: string; readonly because?: string }
  | { readonly kind: "repeated-item"; readonly first: number; readonly index: number }
  | { readonly kind: "match-count"; readonly count: number }
  /** A member or item fails `subschema`. */
  | { readonly kind: "child"; readonly step: string | number; readonly subschema: SchemaNode }
  | { readonly kind: "key-name"; readonly key: string; readonly subschema: SchemaNode }
  /** The value itself fails `subschema`: of `$ref`, `allOf`, `then`, `else` or a dependency. */
  | { readonly kind: "subschema"; readonly subschema: SchemaNode; readonly because?: string }
  | { readonly kind: "no-branch"; readonly branches: readonly SchemaNode[] }
  | { readonly kind: "many-branches"; readonly branches: readonly SchemaNode[] };

export type Failure = Fact & { readonly schema: SchemaNode; readonly keyword: string };

export const UNMET: Fact = { kind: "unmet" };
