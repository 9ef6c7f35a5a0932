/** What a schema allows, in the terms that programming languages have. It may allow more than the schema does. */
export interface Type {
  /** Used if the type needs a declaration. */
  readonly name: Name;
  readonly description: string | undefined;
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

interface Scalar {
  /** A `bigint` is an integer that may not fit in 64 bits. */
  readonly kind: "null" | "boolean" | "integer" | "bigint" | "number" | "string";
}

interface Enum {
  readonly kind: "enum";
  readonly values: readonly string[];
}

interface List {
  readonly kind: "list";
  readonly items: Type;
}

export interface Tuple {
  readonly kind: "tuple";
  readonly items: readonly Type[];
  readonly required: number;
  readonly rest: Type | undefined;
}

interface Dictionary {
  readonly kind: "dictionary";
  readonly values: Type;
}

export interface Struct {
  readonly kind: "struct";
  readonly name: Name;
  readonly description: string | undefined;
  readonly fields: readonly Field[];
  /** The values under other keys, if the schema speaks of them. */
  readonly rest: Type | undefined;
}

export interface Field {
  readonly key: string;
  readonly type: Type;
  readonly required: boolean;
  readonly description?: string | undefined;
}

export const ANY: Type = { name: { text: "any" }, description: undefined };
