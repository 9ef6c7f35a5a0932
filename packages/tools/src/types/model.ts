import type { Value } from "@schemafit/syntax";

export interface Model {
  readonly root: Type;
  /** What the schema's author has named, the root first. */
  readonly definitions: readonly Definition[];
}

export interface Documented {
  readonly description?: string | undefined;
  /** The reason, which may be empty. */
  readonly deprecated?: string | undefined;
}

export interface Definition extends Documented {
  readonly name: string;
  readonly type: Type;
}

/** What a schema allows, in the terms that programming languages have. It may allow more than the schema does. */
export interface Type extends Documented {
  /** Used if the type needs a declaration. */
  readonly name: Name;
  /** The same for types that come from one schema, or from its copies under one `$id`. */
  readonly origin: string;
  /** The same choices as the author grouped them, where a union refers to definitions. */
  branches?: readonly Type[];
  /** The choices; nothing when any value will do. */
  members?: Member[];
  /** The key whose value tells its records apart. */
  tag?: { readonly key: string; readonly values: ReadonlyMap<Member, readonly string[]> };
}

export interface Name {
  readonly text: string;
  /** The enclosing type's name, which goes before the text if that is taken. */
  readonly owner?: string;
  /** The schema's author chose it, as a title or the key of a definition. */
  readonly isGiven?: boolean;
}

export type Member = Scalar | Enum | List | Tuple | Dictionary | Struct;

export interface Scalar {
  /** A `bigint` is an integer that may not fit in 64 bits. */
  readonly kind: "null" | "boolean" | "integer" | "bigint" | "number" | "string";
  /** The only numbers or booleans that are allowed. */
  readonly values?: readonly Value[] | undefined;
}

interface Enum {
  readonly kind: "enum";
  readonly values: readonly string[];
}

export interface List {
  readonly kind: "list";
  /** Only if lengths are wanted. */
  readonly length?: { readonly least: number; readonly most: number } | undefined;
  readonly items: Type;
}

export interface Tuple {
  readonly kind: "tuple";
  readonly origin: string;
  readonly items: readonly Type[];
  readonly required: number;
  readonly rest: Type | undefined;
}

interface Dictionary {
  readonly kind: "dictionary";
  readonly values: Type;
}

export interface Struct extends Documented {
  readonly kind: "struct";
  readonly name: Name;
  readonly origin: string;
  /** The records that this one merges, where a number or boolean tells them apart. */
  variants?: readonly Struct[];
  readonly fields: readonly Field[];
  /** The values under other keys, if the schema speaks of them. */
  readonly rest: Type | undefined;
}

export interface Field extends Documented {
  readonly key: string;
  readonly type: Type;
  readonly required: boolean;
  /** Only `then`, `else` or a dependency declares it, so it may well hold other values than they list. */
  readonly isConditional?: boolean;
}

export const ANY: Type = { name: { text: "any" }, origin: "any" };
