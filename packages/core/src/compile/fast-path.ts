import type { Value } from "@schemafit/syntax";
import type { Tier } from "../model/tier.ts";
import type { Schema } from "../schema/schema.ts";

export interface FastPath {
  /** True only for a valid value. */
  accepts(value: Value): boolean;
  mayHaveAdvice(value: Value): boolean;
}

// Characters of text after which Ajv has paid for being loaded, and for compiling one more subschema.
const PAYS_FOR_LOADING = 1_500_000;
const PAYS_FOR_A_SUBSCHEMA = 10_000;

const volumes = new WeakMap<Schema, number>();
const fastPaths = new WeakMap<Schema, FastPath>();

export const fastPathOf = (schema: Schema): FastPath | undefined => fastPaths.get(schema);

async function compile(schema: Schema): Promise<void> {
  const [{ compileAcceptor }, { adviceScreen }] = await Promise.all([
    import("./ajv-tier.ts"),
    import("./advice-screen.ts"),
  ]);
  if (!fastPaths.has(schema))
    fastPaths.set(schema, { accepts: compileAcceptor(schema.root), mayHaveAdvice: adviceScreen(schema.root) });
}

/** Counts text that a schema is about to judge. Once that pays for it, gives the promise of the schema's fast path. */
export function noteVolume(schema: Schema, characters: number, tier: Tier | undefined): Promise<void> | undefined {
  if (tier === "evaluator" || fastPaths.has(schema)) return undefined;
  const volume = (volumes.get(schema) ?? 0) + characters;
  volumes.set(schema, volume);
  return tier === "ajv" || volume > PAYS_FOR_LOADING + PAYS_FOR_A_SUBSCHEMA * schema.nodeCount
    ? compile(schema)
    : undefined;
}
