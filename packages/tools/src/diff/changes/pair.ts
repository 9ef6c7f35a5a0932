import type { SchemaNode } from "@schemafit/core/schema";
import type { Path } from "@schemafit/syntax";
import type { Literal } from "../logic/terms.ts";

export type Side = "old" | "new";
export type Both<T> = Readonly<Record<Side, T>>;

export const SIDES: readonly Side[] = ["old", "new"];

export const otherSide = (side: Side): Side => (side === "old" ? "new" : "old");

/** Two subschemas that play the same part in their schemas, but differ. */
export interface Pair {
  readonly nodes: Both<SchemaNode>;
  /** Where in a document they apply, by the shortest way, such as `server.ports[]`. */
  readonly path: string;
  /** The ways here, the shortest first; the roots' pair has one only if the schemas are recursive. */
  readonly ways: Way[];
}

export interface Way {
  readonly from: Pair;
  /** The values of `from` that `side` rejects because what they hold here satisfies `literal`. */
  through(literal: Literal, side: Side): Literal;
}

/** A change as it shows in one pair. */
export interface Effect {
  readonly pair: Pair;
  /** The values that `side`, given this change, may reject. */
  rejected(side: Side): Literal;
}

export interface Difference {
  readonly message: string;
  /** Where it is written: in the new schema, unless it is only in the old one. */
  readonly side: Side;
  readonly node: SchemaNode;
  readonly steps: Path;
  /** It follows from other changes, and is worth a word only if it does harm of its own. */
  readonly isIndirect?: boolean;
}

/** A definition that is used in several places has an effect in each. */
export interface Edit extends Difference {
  readonly effects: [Effect, ...Effect[]];
}
