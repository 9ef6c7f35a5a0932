import { JobError, own, parseJsonFast } from "@schemafit/syntax";
import { noteVolume } from "../../compile/fast-path.ts";
import { Skimmer, UNSURE, type Utf8Text } from "../../compile/skim.ts";
import { SkimPlan } from "../../compile/skim-plan.ts";
import { valueScreen } from "../../lint/data/screen.ts";
import { wantedRules } from "../../lint/data/wanted.ts";
import { NO_SCHEMA, type Source } from "../../model/options.ts";
import { dialectAt } from "../../schema/dialect.ts";
import { Pending } from "../../schema/pending.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Checker } from "../checker.ts";
import { hasSchemaName } from "../choose/named-as-schema.ts";
import { adviceWanted, verdictOn } from "../validate.ts";

/** Lets through the JSON texts on which the checker would have nothing to say, at a fraction of its cost. */
export interface Prefilter {
  readonly schema: Schema | undefined;
  /** The offset after the clean value at `start` and its trailing blanks, or `UNSURE`. */
  skim(text: Utf8Text, start: number, isLine: boolean): number;
  /** Slower than `skim`, but copes with every schema. */
  passes(text: string): boolean;
  /** Call between batches: compiles the schema once the text given to `passes` pays for that. */
  warmUp(): Promise<void> | undefined;
}

const FAILURES_TOLERATED = 32;
const RETRY_EVERY = 16;

/** A shortcut that keeps failing only adds to the cost, so it is then tried now and again, until it works once more. */
class Backoff {
  #failures = 0;

  get isWorthTrying(): boolean {
    return this.#failures < FAILURES_TOLERATED || ++this.#failures % RETRY_EVERY === 0;
  }

  note(worked: boolean): void {
    this.#failures = worked ? 0 : this.#failures < FAILURES_TOLERATED ? this.#failures + 1 : FAILURES_TOLERATED;
  }
}

/** The checker will meet the same obstacle, and wait for it or report it. */
function ignoreObstacle(error: unknown): void {
  if (!(error instanceof Pending || error instanceof JobError || error instanceof RangeError)) throw error;
}

export function createPrefilter({ options }: Pick<Checker, "options">, schema: Schema | undefined): Prefilter {
  const screen = valueScreen(options.rules);
  const planning = { wanted: adviceWanted(options, false), plans: new Map(), shapes: new Map() };
  const [skimming, parsing] = [new Backoff(), new Backoff()];
  let skimmer: Skimmer | undefined;
  let volume = 0;

  function isClean(text: string): boolean {
    const value = parseJsonFast(text);
    if (value === undefined || own(value, "$schema") !== undefined || screen?.(value, schema)) return false;
    const verdict = schema && verdictOn(value, schema, options, false);
    return !verdict || (verdict.rejected === undefined && verdict.advice.length === 0);
  }

  return {
    schema,
    skim(text, start, isLine) {
      if (options.tier === undefined ? !skimming.isWorthTrying : options.tier !== "skim") return UNSURE;
      let end = UNSURE;
      try {
        skimmer ??= new Skimmer(
          SkimPlan.of(schema ? [schema.root] : [], planning),
          wantedRules(options.rules).has("data/type-drift"),
        );
        end = skimmer.skim(text, start, isLine);
      } catch (error) {
        ignoreObstacle(error);
      }
      skimming.note(end !== UNSURE);
      return end;
    },
    passes(text) {
      if (!parsing.isWorthTrying) return false;
      volume += text.length;
      let passes = false;
      try {
        passes = isClean(text);
      } catch (error) {
        ignoreObstacle(error);
      }
      parsing.note(passes);
      return passes;
    },
    warmUp() {
      const characters = volume;
      volume = 0;
      return schema && noteVolume(schema, characters, options.tier);
    },
  };
}

/** The prefilter for a source whose schema does not depend on its content; nothing for any other. */
export async function openPrefilter(checker: Checker, source: Omit<Source, "text">): Promise<Prefilter | undefined> {
  const { asSchema, requireSchema } = checker.options;
  const [assigned] = source.assigned ?? [];
  if (asSchema || assigned?.when || dialectAt(assigned?.uri)) return undefined;
  if (!assigned && hasSchemaName(source.uri)) return undefined;
  try {
    if (assigned?.uri === NO_SCHEMA) return createPrefilter(checker, undefined);
    if (assigned) return createPrefilter(checker, await checker.schemas.open(assigned.uri));
    return requireSchema || (await source.candidates?.())?.length ? undefined : createPrefilter(checker, undefined);
  } catch (error) {
    ignoreObstacle(error);
    return undefined;
  }
}
