import { applyEdits, type Edit, type Finding } from "@schemafit/syntax";
import { levelOf } from "../../model/levels.ts";
import type { CheckOptions } from "../../model/options.ts";
import type { Inspection } from "../inspect.ts";
import { offsetAfter } from "./offsets.ts";

/** Parses and inspects another text of the same file, just as the first was. */
export type Inspector = (text: string, options: CheckOptions) => Promise<Inspection>;

/** A text as it came or with edits made, and what is wrong with it. */
export interface Draft {
  readonly text: string;
  readonly inspection: Inspection;
}

export interface Trial extends Draft {
  readonly edits: readonly Edit[];
  /** The earlier draft's findings that the edits removed. */
  readonly gone: readonly Finding[];
  /** The faults that the earlier draft did not have. */
  readonly added: readonly Finding[];
  /** For each finding that both have, the earlier one. */
  readonly earlier: ReadonlyMap<Finding, Finding>;
}

export const MISPLACED_KEY = "data/misplaced-key";
export const NEAR_MISS = "data/near-miss-key";
export const FOLDED_ITEM = "syntax/folded-item";
export const LONGEST_TEXT = 2_000_000;
const MOST_TRIALS = 200;
const MOST_CHARACTERS = 1_500_000;
/** Even the longest text gets enough for a parser's own fix, and for leaving a broken line out. */
const FEWEST_TRIALS = 3;
/** An edit that ends in one of these has only buried the mistake. */
const LOST_TEXT = [FOLDED_ITEM, "syntax/stray-tag"];

export const isSyntaxError = ({ rule, severity }: Finding): boolean =>
  severity === "error" && rule.startsWith("syntax/");

/** Tries edits on one file, within one budget. */
export class Trials {
  #left: number;
  readonly #options: CheckOptions;

  constructor(
    length: number,
    options: CheckOptions,
    private readonly inspector: Inspector,
  ) {
    this.#left = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, Math.floor(MOST_CHARACTERS / length)));
    // Trials must not count as the volume of work for which a schema is compiled.
    this.#options = { ...options, tier: "evaluator" };
  }

  get left(): number {
    return this.#left;
  }

  isFault({ rule, severity }: Finding): boolean {
    if (LOST_TEXT.includes(rule)) return true;
    const counts = severity === "error" && /^(?:syntax|schema|lint)\//.test(rule);
    return counts && levelOf(this.#options.rules, rule, severity) !== "off";
  }

  /** Nothing when the budget is spent, or when the edits make another kind of file, whose silence proves nothing. */
  async run(draft: Draft, edits: readonly Edit[]): Promise<Trial | undefined> {
    if (this.#left <= 0) return undefined;
    this.#left--;
    const text = applyEdits(draft.text, edits);
    const inspection = await this.inspector(text, this.#options);
    if (!isComparable(draft.inspection, inspection)) return undefined;
    const waiting = new Map<string, Finding[]>();
    for (const finding of draft.inspection.findings) {
      const place = `${finding.rule} ${offsetAfter(edits, finding.range.start)}`;
      waiting.set(place, [...(waiting.get(place) ?? []), finding]);
    }
    const earlier = new Map<Finding, Finding>();
    for (const finding of inspection.findings) {
      const rivals = waiting.get(`${finding.rule} ${finding.range.start}`) ?? [];
      const [same] = rivals.splice(
        Math.max(
          0,
          rivals.findIndex(({ message }) => message === finding.message),
        ),
        1,
      );
      if (same) earlier.set(finding, same);
    }
    const added = inspection.findings.filter((finding) => !earlier.has(finding) && this.isFault(finding));
    return { text, inspection, edits, gone: [...waiting.values()].flat(), added, earlier };
  }
}

function isComparable(before: Inspection, after: Inspection): boolean {
  const isTemplate = after.schemas.length === 0;
  if (isTemplate || after.parsed.refusal || after.failures.length > before.failures.length) return false;
  const keepsSchemas = before.schemas.every((schema, index) => !schema || schema.name === after.schemas[index]?.name);
  return keepsSchemas && after.parsed.syntax === before.parsed.syntax;
}
