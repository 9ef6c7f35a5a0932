import { JobError, own, parseJsonFast } from "@schemafit/syntax";
import { Backoff, shouldCount, shouldSkim } from "../../compile/choose-tier.ts";
import { fastPathOf, noteVolume } from "../../compile/fast-path.ts";
import { UNSURE, type Utf8Text } from "../../compile/skim/bytes.ts";
import { Skimmer } from "../../compile/skim/skimmer.ts";
import { Evaluation } from "../../evaluate/evaluation.ts";
import { valueScreen } from "../../lint/data/screen.ts";
import { signsToDoubt } from "../../lint/data/signs.ts";
import { levelOf } from "../../model/levels.ts";
import { type CheckOptions, NO_SCHEMA, type Source } from "../../model/options.ts";
import type { Remark } from "../../model/repeat-key.ts";
import { dialectAt, isUnversionedMetaSchema } from "../../schema/dialect.ts";
import { Pending } from "../../schema/pending.ts";
import type { Schema } from "../../schema/schema.ts";
import type { Checker } from "../checker.ts";
import { hasSchemaName } from "../choose/named-as-schema.ts";
import { mayWantSchemaRules } from "../lint.ts";
import { adviceWanted, verdictOn } from "../validate.ts";
import type { remarksOn } from "./remarks.ts";

const NONE: readonly Remark[] = [];

/** The checker will meet the same obstacle, and wait for it or report it. */
function ignoreObstacle(error: unknown): void {
  if (!(error instanceof Pending || error instanceof JobError || error instanceof RangeError)) throw error;
}

/** Tells what the checker would report on a JSON text, at a fraction of its cost, or else that it cannot tell. */
export class Prefilter {
  /** On the text that was last skimmed to its end. */
  remarks = NONE;
  #skimmer: Skimmer | undefined;
  #remarksOn: typeof remarksOn | undefined;
  #wantsRemarks = false;
  #volume = 0;
  #inertSchemaKey: string | undefined;
  /** The present text names a dialect. It gets no advice, so only a clean one is known to be clean. */
  #isSchema = false;
  readonly #skims: boolean;
  readonly #skimming: Backoff;
  readonly #parsing: Backoff;
  readonly #screen: ReturnType<typeof valueScreen>;

  constructor(
    private readonly options: CheckOptions,
    readonly schema: Schema | undefined,
    /** The texts are those of JSON Lines, in which a line end is no blank and no key counts as misplaced. */
    private readonly areLines = false,
  ) {
    this.#skims = shouldSkim(options.tier, Number.POSITIVE_INFINITY) && !signsToDoubt(options.rules).has("anything");
    this.#skimming = new Backoff(options.tier);
    this.#parsing = new Backoff(options.tier);
    this.#screen = valueScreen(options.rules);
  }

  /** The offset after the value at `start` and its trailing blanks, or `UNSURE`. */
  skim(text: Utf8Text, start: number): number {
    if (!this.#skims || !this.#skimming.isWorthTrying) return UNSURE;
    let end = UNSURE;
    try {
      this.#skimmer ??= this.#createSkimmer();
      this.#isSchema = false;
      end = this.#skimmer.skim(text, start, this.areLines);
      this.remarks = this.#skimmer.remarks;
      if (this.#isSchema && this.remarks.length > 0) end = UNSURE;
    } catch (error) {
      ignoreObstacle(error);
    }
    this.#skimming.note(end !== UNSURE);
    return end;
  }

  /**
   * Slower than `skim`, but copes with every schema. Nothing when only the checker can tell, or when there are
   * problems and no `needsRemarks`.
   */
  examine(text: string, needsRemarks: boolean): readonly Remark[] | undefined {
    if (!this.#parsing.isWorthTrying) return undefined;
    this.#volume += text.length;
    let remarks: readonly Remark[] | undefined;
    try {
      remarks = this.#examine(text, needsRemarks);
    } catch (error) {
      ignoreObstacle(error);
    }
    this.#parsing.note(remarks !== undefined);
    return remarks;
  }

  /** Lets go of the text that was skimmed last. */
  dropText(): void {
    this.#skimmer?.skim({ bytes: new Uint8Array(0), latin1: "" }, 0, false);
    // V8 keeps the subject of the last match.
    /^/.test("");
  }

  /** Call between batches: loads what the texts so far have shown to be worth it. */
  warmUp(): Promise<unknown> | undefined {
    const { schema, options } = this;
    if (this.#wantsRemarks && !this.#remarksOn) {
      return import("./remarks.ts").then(({ remarksOn }) => {
        this.#remarksOn = remarksOn;
      });
    }
    const characters = this.#volume;
    this.#volume = 0;
    return schema && noteVolume(schema, characters, options.tier);
  }

  #examine(text: string, needsRemarks: boolean): readonly Remark[] | undefined {
    const { schema, options } = this;
    const value = parseJsonFast(text);
    if (value === undefined || this.#screen?.(value, schema)) return undefined;
    this.#isSchema = false;
    const named = own(value, "$schema");
    if (named !== undefined && !(typeof named === "string" && this.#isInertSchemaKey(named))) return undefined;
    const verdict = schema && verdictOn(value, schema, options, this.#isSchema);
    if (!verdict || (verdict.rejected === undefined && verdict.advice.length === 0)) return NONE;
    if (!needsRemarks || !shouldCount(options.tier)) return undefined;
    this.#wantsRemarks = true;
    return this.#remarksOn?.(verdict, schema, options.strict === true);
  }

  /** An assigned schema wins over `$schema`, but a document that names a dialect is linted as a schema. */
  #isInertSchemaKey(named: string): boolean {
    if (named === this.#inertSchemaKey) return true;
    if (!this.schema) return false;
    if (dialectAt(named) || isUnversionedMetaSchema(named)) {
      this.#isSchema = true;
      return !mayWantSchemaRules(this.options.rules);
    }
    this.#inertSchemaKey = named;
    return true;
  }

  #createSkimmer(): Skimmer {
    const { schema, options } = this;
    const misplaced = !this.areLines && levelOf(options.rules, "data/misplaced-key", "warning") !== "off";
    return new Skimmer(schema?.root, {
      wanted: { ...adviceWanted(options, false), misplaced },
      doubts: signsToDoubt(options.rules),
      isInertSchemaKey: (named) => this.#isInertSchemaKey(named),
      accepts: (node, value, size) => {
        const fast = schema && fastPathOf(schema);
        if (fast) return fast.acceptsPlain(node, value);
        this.#volume += size;
        return new Evaluation().accepts(node, value);
      },
    });
  }
}

/** The prefilter for a source whose schema does not depend on its content; nothing for any other. */
export async function openPrefilter(checker: Checker, source: Omit<Source, "text">): Promise<Prefilter | undefined> {
  const options = source.rules ? { ...checker.options, rules: source.rules } : checker.options;
  const [assigned] = source.assigned ?? [];
  if (options.asSchema || assigned?.when || dialectAt(assigned?.uri)) return undefined;
  if (!assigned && (hasSchemaName(source.uri) || source.reading?.kind)) return undefined;
  const open = (schema: Schema | undefined): Prefilter => new Prefilter(options, schema, source.syntax === "jsonl");
  try {
    if (assigned?.uri === NO_SCHEMA) return open(undefined);
    if (assigned) return open(await checker.schemas.open(assigned.uri));
    return options.requireSchema || (await source.candidates?.())?.length ? undefined : open(undefined);
  } catch (error) {
    ignoreObstacle(error);
    return undefined;
  }
}
