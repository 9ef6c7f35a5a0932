import { editDistance, fold, type JsonObject, slip } from "@schemafit/syntax";
import {
  declaredKeys,
  declaredSchemas,
  expand,
  listedValues,
  possible,
  requiredKeys,
} from "../../evaluate/applicable.ts";
import type { Evaluation } from "../../evaluate/evaluation.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { fitsKey } from "../caveat.ts";
import type { UnwantedKey } from "../mistake.ts";

const KEYS_COMPARED = 200;

export function namedKeys(nodes: readonly SchemaNode[]): Set<string> {
  const names = expand(
    nodes.flatMap((node) => node.child("propertyNames") ?? []),
    possible,
  );
  const listed = names.flatMap((node) => listedValues(node) ?? []).filter((name) => typeof name === "string");
  return new Set([...declaredKeys(nodes), ...nodes.flatMap(requiredKeys), ...listed]);
}

/** A key that is not allowed beside one that is missing is evidence enough for a looser overlap. */
function looseSlip(written: string, meant: string): number | undefined {
  const [a, b] = [fold(written), fold(meant)];
  const edits = editDistance(a, b);
  const isAbbreviated = Math.min(a.length, b.length) >= 3 && (a.startsWith(b) || b.startsWith(a));
  return isAbbreviated || edits <= Math.max(1, Math.max(a.length, b.length) * 0.4) ? edits : undefined;
}

interface Evidence {
  readonly nodes: readonly SchemaNode[];
  readonly absent: readonly string[];
  readonly missing: ReadonlySet<string>;
  readonly unwanted: ReadonlyMap<string, UnwantedKey>;
}

function guessKey(
  key: string,
  object: JsonObject,
  evidence: Evidence,
  run: Evaluation,
): { meant: string; cost: number }[] {
  const { nodes, absent, missing, unwanted } = evidence;
  return absent.flatMap((meant) => {
    const distance = slip(key, meant) ?? (missing.has(meant) && unwanted.has(key) ? looseSlip(key, meant) : undefined);
    if (distance === undefined) return [];
    const fits = fitsKey(nodes, meant, object[key] ?? null, run);
    // A dropped letter is the commonest slip, so the longer key wins a tie.
    return [{ meant, cost: distance + (fits ? 0 : 0.6) + (missing.has(meant) ? 0 : 0.3) - meant.length / 1000 }];
  });
}

/** Pairs each undeclared key with the absent key that it most likely stands for. */
export function guessRenames(
  object: JsonObject,
  named: ReadonlySet<string>,
  evidence: Evidence,
  run: Evaluation,
): Map<string, string> {
  const isUndeclared = (key: string): boolean =>
    !named.has(key) &&
    (evidence.missing.size > 0 || evidence.nodes.every((node) => declaredSchemas(node, key).length === 0));
  const guesses = Object.keys(object)
    .filter((key) => (evidence.unwanted.has(key) && !evidence.unwanted.get(key)?.clashesWith) || isUndeclared(key))
    .slice(0, KEYS_COMPARED)
    .flatMap((key) => guessKey(key, object, evidence, run).map((guess) => ({ key, ...guess })))
    .sort((a, b) => a.cost - b.cost);
  const renames = new Map<string, string>();
  for (const { key, meant } of guesses) {
    if (!renames.has(key) && ![...renames.values()].includes(meant)) renames.set(key, meant);
  }
  return renames;
}
