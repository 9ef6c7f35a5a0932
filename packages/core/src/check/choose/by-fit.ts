import { JobError, likelyMeant, type Value } from "@schemafit/syntax";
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

const shareOf = ({ known, keys }: KeyOverlap): number => known.length / Math.max(keys.length, 1);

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

/** Enough to report errors: the file is of this kind beyond doubt, though it is not valid. */
function isUnmistakable(trial: Trial): boolean {
  const { candidate, known, telling, isContradicted } = trial;
  if (isContradicted) return false;
  if (candidate.general && candidate.broad) {
    const isExact = shareOf(trial) === 1 && !/[*?]/.test(candidate.glob.replace(/^\*\*\//, ""));
    return telling.length >= (isExact ? 1 : 2) && shareOf(trial) >= 0.75;
  }
  return shareOf(trial) > 0.5 && (telling.length > 0 || (known.length >= 2 && shareOf(trial) === 1));
}

/** A schema that allows any key accepts most files, so acceptance alone says little. */
function isPlausible({ candidate, isAccepted, declared, known, telling }: Trial): boolean {
  return isAccepted && (declared.size === 0 || (candidate.general ? telling : known).length > 0);
}

/** Settles a tie or a broad glob by content. An invalid file wins a schema only when no doubt is left. */
export async function chooseByFit(
  candidates: readonly Candidate[],
  values: readonly Value[],
  schemas: SchemaLoader,
): Promise<Fit> {
  const results = await Promise.all(candidates.map((candidate) => tryOn(candidate, values, schemas)));
  const failures = results.filter((result) => result instanceof JobError);
  const trials = results
    .filter((result): result is Trial => !(result instanceof JobError))
    .sort((a, b) => b.known.length - a.known.length);
  const [best, next] = trials;
  // A candidate that could not be tried may be the right one.
  const standsOut = best && failures.length === 0 && best.known.length > (next?.known.length ?? 0);
  // A lenient schema that shares only `name` and `version` must not vouch for a file that another knows better.
  const isOutdone = ({ candidate, telling }: Trial): boolean =>
    candidate.general === true && telling.length === 0 && (best?.telling.length ?? 0) > 0;
  const winner =
    trials.find((trial) => trial.isAccepted && shareOf(trial) >= 0.5 && !isOutdone(trial)) ??
    (standsOut && isUnmistakable(best) ? best : trials.find(isPlausible));
  return { winner: winner?.candidate, failures };
}

/** People name files after the tool that they deploy: `traefik.yaml` may be a Kubernetes manifest or Helm values. */
export async function isNamesake(
  candidate: Candidate,
  values: readonly Value[],
  schemas: SchemaLoader,
): Promise<boolean> {
  try {
    const { root } = await schemas.open(candidate.uri, candidate.trust ?? "remote");
    const { keys, known, declared } = await settled(() => keyOverlapOf(root, values));
    if (keys.includes("apiVersion") && keys.includes("kind") && !declared.has("apiVersion")) return true;
    const isStrange = (key: string): boolean => likelyMeant(key, declared).length === 0;
    return declared.size > 0 && keys.length >= 2 && known.length === 0 && keys.slice(0, 50).every(isStrange);
  } catch (error) {
    // The check itself meets the same error, and reports it.
    if (error instanceof JobError) return false;
    throw error;
  }
}
