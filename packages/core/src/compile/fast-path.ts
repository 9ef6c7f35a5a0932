import type { Value } from "@schemafit/syntax";
import type { Tier } from "../model/tier.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import type { Test } from "./ajv-tier.ts";
import { shouldCompile } from "./choose-tier.ts";

/** A schema's compiled tier. */
export interface FastPath {
  /** True only for a valid value. */
  accepts(value: Value): boolean;
  /** The same for one subschema, and a value as `JSON.parse` gives it. */
  acceptsPlain(node: SchemaNode, value: Value): boolean;
  mayHaveAdvice(value: Value): boolean;
}

const volumes = new WeakMap<Schema, number>();
const fastPaths = new WeakMap<Schema, FastPath>();

export const fastPathOf = (schema: Schema): FastPath | undefined => fastPaths.get(schema);

async function compile(schema: Schema): Promise<void> {
  const [{ Compiler }, { adviceScreen }] = await Promise.all([import("./ajv-tier.ts"), import("./advice-screen.ts")]);
  if (fastPaths.has(schema)) return;
  const compiler = new Compiler();
  const acceptors = new Map<SchemaNode, Test>();
  function acceptsPlain(node: SchemaNode, value: Value): boolean {
    let accepts = acceptors.get(node);
    if (!accepts) {
      accepts = compiler.acceptor(node, { isPlain: true });
      acceptors.set(node, accepts);
    }
    return accepts(value);
  }
  const accepts = compiler.acceptor(schema.root);
  fastPaths.set(schema, { accepts, acceptsPlain, mayHaveAdvice: adviceScreen(schema.root) });
}

/** Counts text that a schema is about to judge. Once that pays for it, gives the promise of the schema's fast path. */
export function noteVolume(schema: Schema, characters: number, tier: Tier | undefined): Promise<void> | undefined {
  if (fastPaths.has(schema)) return undefined;
  const volume = (volumes.get(schema) ?? 0) + characters;
  volumes.set(schema, volume);
  return shouldCompile(tier, volume, schema.nodeCount) ? compile(schema) : undefined;
}
