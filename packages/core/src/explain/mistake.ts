import { type Path, toPointer, type Value } from "@schemafit/syntax";
import { traitsOf } from "../model/keywords.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Caveat } from "./caveat.ts";

/** One keyword that a value would have to meet. */
export interface Constraint {
  readonly schema: SchemaNode;
  readonly keyword: string;
}

/** A small change that makes a wrong value right, as checked against the schema. */
export interface Repair {
  readonly kind: "respell" | "unquote" | "quote" | "wrap";
  readonly value: Value;
  /** Lower is likelier. */
  readonly cost: number;
}

interface Base extends Constraint {
  /** From the value that was judged. */
  readonly path: Path;
  /** What brought the keyword into force, such as `kind is "file"`. */
  readonly condition?: string;
  /** The schema's own `errorMessage`. */
  readonly custom?: string;
}

export interface WrongValue extends Base {
  readonly kind: "value";
  readonly value: Value;
  /** Meeting any one of them would do. */
  readonly wants: readonly Constraint[];
  readonly isWrongType: boolean;
  /** How its text starts, where there is a text. */
  readonly written?: string;
  readonly repair?: Repair;
}

/** Its path leads to the object. */
export interface MissingKey extends Base {
  readonly kind: "missing";
  /** Any one of these sets of keys would do. */
  readonly options: readonly (readonly string[])[];
}

/** A key or item that may not be there; its path leads to the member. */
export interface UnwantedKey extends Base {
  readonly kind: "key";
  /** The keys that could stand in its place. */
  readonly known?: readonly string[];
  /** One part of the schema requires or declares the key, and another, which is closed, refuses it. */
  readonly contradiction?: "requires" | "declares";
  readonly meant?: string;
  /** Why `meant` gets no fix. */
  readonly caveat?: Caveat;
  /** The keys that it may not be used with. */
  readonly clashesWith?: readonly string[];
  /** What `propertyNames` has against it. */
  readonly badName?: WrongValue;
}

export interface RepeatedItem extends Base {
  readonly kind: "repeated";
  readonly first: number;
}

export interface MatchCount extends Base {
  readonly kind: "match-count";
  readonly count: number;
}

/** A `oneOf` that several branches match. */
export interface Ambiguous extends Base {
  readonly kind: "ambiguous";
  readonly branches: readonly SchemaNode[];
}

/** A union in which no branch stands out. */
export interface NoBranch extends Base {
  readonly kind: "no-branch";
  readonly branches: readonly Branch[];
}

export interface Branch {
  readonly schema: SchemaNode;
  readonly mistakes: readonly Mistake[];
}

/** One thing that the author has to change. */
export type Mistake = WrongValue | MissingKey | UnwantedKey | RepeatedItem | MatchCount | Ambiguous | NoBranch;

/** Asks for the mistakes of a value under some subschemas. */
export interface Question {
  readonly schemas: readonly SchemaNode[];
  readonly value: Value;
  /** The value is a trial of a repair, so no further trials are made inside it. */
  readonly isTrial: boolean;
}

/** Steps that `yield` their questions to the `Judge`, so that a deep document needs no deep call stack. */
export type Diagnosis<T = readonly Mistake[]> = Generator<Question, T, readonly Mistake[]>;

/** The same for two mistakes that the author would mend with one change. */
export function placeOf(mistake: Mistake): string {
  const pointer = toPointer(mistake.path);
  if (mistake.kind === "missing") return `missing ${JSON.stringify(mistake.options)} ${pointer}`;
  const { appliesTo, limit, takesRest } = traitsOf(mistake.keyword) ?? {};
  const isCounted = (limit && appliesTo !== "number" && appliesTo !== "string") || takesRest;
  const isAboutSize = mistake.kind === "value" && (isCounted || mistake.keyword === "uniqueItems");
  return `${mistake.kind} ${isAboutSize ? mistake.keyword : ""} ${pointer}`;
}

export const isWrongTypeHere = (mistake: Mistake): mistake is WrongValue =>
  mistake.kind === "value" && mistake.isWrongType && mistake.path.length === 0;

export const below = (step: string | number, mistake: Mistake): Mistake => ({
  ...mistake,
  path: [step, ...mistake.path],
});

/** A key that the judged object itself lacks, or may not have. */
export const isAboutOwnKeys = (mistake: Mistake): mistake is MissingKey | UnwantedKey =>
  mistake.kind === "key" ? mistake.path.length === 1 : mistake.kind === "missing" && mistake.path.length === 0;
