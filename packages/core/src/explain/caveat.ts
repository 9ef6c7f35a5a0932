import { editDistance, fold, slip, type Value } from "@schemafit/syntax";
import { childSchemas } from "../evaluate/applicable.ts";
import type { Evaluation } from "../evaluate/evaluation.ts";
import type { SchemaNode } from "../schema/node.ts";

/** Why a guess at a key is worth saying, but not worth a fix. */
export type Caveat =
  { readonly kind: "misfit" } | { readonly kind: "other-word" } | { readonly kind: "rival"; readonly rival: string };

/** More edits than this make another word, not a slip. */
const MOST_EDITS = 3;
/** In a list longer than this, short words in capitals are codes, such as those of countries. */
const FEW_WORDS = 20;

const digitsOf = (word: string): string => word.replace(/\D/g, "");

/** `ipv4` is no slip for `ipv6`. */
export const keepsDigits = (written: string, meant: string): boolean => digitsOf(written) === digitsOf(meant);

/** A code that is one character from another, as `UP038` is from `UP008`, means something else. */
export const isCode = (word: string, listed: number): boolean =>
  /^[A-Z]+[-_]?\d+$/.test(word) || (listed > FEW_WORDS && /^[A-Z]{1,4}$/.test(word));

export function fitsKey(nodes: readonly SchemaNode[], key: string, value: Value, run: Evaluation): boolean {
  return childSchemas(nodes, key).every((schema) => run.accepts(schema, value));
}

export interface Rename {
  readonly written: string;
  readonly meant: string;
  readonly value: Value;
  /** The keys that the object could still take. */
  readonly absent: readonly string[];
}

/** What speaks against renaming a member of an object that `nodes` describe. May throw `Pending`. */
export function caveatAbout(rename: Rename, nodes: readonly SchemaNode[], run: Evaluation): Caveat | undefined {
  const { written, meant, value, absent } = rename;
  if (!fitsKey(nodes, meant, value, run)) return { kind: "misfit" };
  if (!keepsDigits(written, meant) || editDistance(fold(written), fold(meant)) > MOST_EDITS)
    return { kind: "other-word" };
  const cost = slip(written, meant);
  const rival = absent.find(
    (key) => key !== meant && cost !== undefined && slip(written, key) === cost && fitsKey(nodes, key, value, run),
  );
  return rival === undefined ? undefined : { kind: "rival", rival };
}
