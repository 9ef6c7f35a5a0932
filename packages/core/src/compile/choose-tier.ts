// The one place that chooses how a value is judged. Every tier gives the same results, so only time is at stake.
// The evaluator needs no preparation. The skimmer plans each place as it gets there. Ajv has to be loaded, and to compile.
import type { Tier } from "../model/tier.ts";

/** Bytes for one schema after which skimming pays. Since it spares most of the work on a file, each counts for much. */
const PAYS_FOR_SKIMMING = 200_000;
const LEAST_FOR_A_FILE = 25_000;
// Characters that the evaluator has judged, after which Ajv pays for being loaded, and for compiling one subschema.
const PAYS_FOR_LOADING = 1_500_000;
const PAYS_FOR_A_SUBSCHEMA = 10_000;

const FAILURES_TOLERATED = 32;
const RETRY_EVERY = 16;

/** What a file adds to the volume that `shouldSkim` is asked about. */
export const volumeOfFile = (bytes: number): number => Math.max(bytes, LEAST_FOR_A_FILE);

export const shouldSkim = (forced: Tier | undefined, volume: number): boolean =>
  forced ? forced === "skim" : volume >= PAYS_FOR_SKIMMING;

/** `volume` counts whole documents, and the lists and objects that the skimmer could not decide. */
export const shouldCompile = (forced: Tier | undefined, volume: number, subschemas: number): boolean =>
  forced === "ajv" || (forced !== "evaluator" && volume > PAYS_FOR_LOADING + PAYS_FOR_A_SUBSCHEMA * subschemas);

/** Whether problems that will not be shown may be counted without their words. */
export const shouldCount = (forced: Tier | undefined): boolean => forced !== "evaluator";

/** A shortcut that keeps failing only adds to the cost, so it is then tried now and again, until it works once more. */
export class Backoff {
  #failures = 0;

  constructor(private readonly forced: Tier | undefined) {}

  get isWorthTrying(): boolean {
    return this.#failures < FAILURES_TOLERATED || ++this.#failures % RETRY_EVERY === 0 || this.forced !== undefined;
  }

  note(worked: boolean): void {
    this.#failures = worked ? 0 : this.#failures < FAILURES_TOLERATED ? this.#failures + 1 : FAILURES_TOLERATED;
  }
}
