import { JobError, type Value } from "@schemafit/syntax";
import { isValid } from "../../evaluate/evaluation.ts";
import type { SchemaLoader } from "../../load/loader.ts";
import type { Candidate } from "../../model/options.ts";
import { settled } from "../../schema/pending.ts";
import { type KeyOverlap, keyOverlapOf } from "./key-overlap.ts";

interface Trial extends KeyOverlap {
  readonly candidate: Candidate;
  readonly isAccepted: boolean;
}

export interface Fit {
  readonly winner?: Candidate;
  /** Why candidates could not be tried. */
  readonly failures: readonly JobError[];
}

async function tryOn(candidate: Candidate, values: readonly Value[], schemas: SchemaLoader): Promise<Trial | JobError> {
  try {
    const schema = await schemas.open(candidate.uri, candidate.trust ?? "remote");
    const overlap = await settled(() => keyOverlapOf(schema.root, values));
    let isAccepted = true;
    for (const value of values) isAccepted &&= await isValid(schema.root, value);
    return { ...overlap, candidate, isAccepted };
  } catch (error) {
    if (error instanceof JobError) return error;
    throw error;
  }
}

/** What speaks for a schema, less what speaks against it. Whether the file is valid has no part in it. */
const scoreOf = ({ evidence, strange, strangeBelow, contradictions }: KeyOverlap): number =>
  evidence - strange.length - strangeBelow / 2 - contradictions;

/** With this score, a schema knows so much of a file that keys of the user's own raise no doubt. */
const OVERWHELMING = 10;

/** Enough to report errors. Among the whole world's tools, a few ordinary keys in common prove nothing. */
function isUnmistakable(trial: Trial): boolean {
  const { candidate, evidence, isTelling, known, strange, strangeBelow, contradictions } = trial;
  const score = scoreOf(trial);
  if (score >= OVERWHELMING && isTelling) return true;
  if (strange.length > known.length || contradictions > Math.max(1, known.length / 2)) return false;
  if (!(candidate.general && candidate.broad)) return evidence >= 2 && score >= 1;
  if (strange.length + strangeBelow === 0) return score >= 2 && (isTelling || evidence >= 3);
  return isTelling && score >= 3;
}

/** A schema that allows any key accepts most files, so acceptance alone says little. */
function isPlausible({ candidate, isAccepted, declared, evidence }: Trial): boolean {
  return isAccepted && (candidate.general ? evidence >= 2 : declared.size === 0 || evidence > 0);
}

/** Settles a tie or a broad glob by content. A mistake in the file must not change the answer. */
export async function chooseByFit(
  candidates: readonly Candidate[],
  values: readonly Value[],
  schemas: SchemaLoader,
): Promise<Fit> {
  const results = await Promise.all(candidates.map((candidate) => tryOn(candidate, values, schemas)));
  const failures = results.filter((result) => result instanceof JobError);
  const trials = results
    .filter((result): result is Trial => !(result instanceof JobError))
    .sort((a, b) => scoreOf(b) - scoreOf(a));
  const [best] = trials;
  // A rival that accepts the file wins unless another knows it better by far: a lenient schema must not hide a mistake.
  const accepting = trials.find(isPlausible);
  const isOutdone = best && (!accepting || scoreOf(best) > scoreOf(accepting) + 1);
  // A candidate that could not be tried may be the right one.
  const winner = isOutdone && failures.length === 0 && isUnmistakable(best) ? best : accepting;
  return { winner: winner?.candidate, failures };
}

/** Keys that the schema knows only because most files have them, among many more that it does not know. */
const isAlikeByChance = ({ isTelling, known, strange }: KeyOverlap): boolean =>
  !isTelling && strange.length >= 3 && strange.length > 2 * known.length;

/**
 * People name files after their subject: `traefik.yaml` may be a Kubernetes manifest or Helm values, and
 * `angular.json` an icon or a benchmark's result.
 */
export async function isNamesake(
  candidate: Candidate,
  values: readonly Value[],
  schemas: SchemaLoader,
): Promise<boolean> {
  try {
    const { root } = await schemas.open(candidate.uri, candidate.trust ?? "remote");
    // A stray dash makes a list of the tool's own file, so a list is told by the keys of its items.
    const objects = root.get("type") === "object" ? values.flat() : values;
    const overlap = await settled(() => keyOverlapOf(root, objects));
    const { keys, known, declared } = overlap;
    if (keys.includes("apiVersion") && keys.includes("kind") && !declared.has("apiVersion")) return true;
    return declared.size > 0 && ((keys.length >= 2 && known.length === 0) || isAlikeByChance(overlap));
  } catch (error) {
    // The check itself meets the same error, and reports it.
    if (error instanceof JobError) return false;
    throw error;
  }
}
