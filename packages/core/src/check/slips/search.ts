import { type Edit, type Finding, LineIndex, type Range } from "@schemafit/syntax";
import { levelOf } from "../../model/levels.ts";
import type { CheckOptions } from "../../model/options.ts";
import { settled } from "../../schema/pending.ts";
import type { Inspection } from "../inspect.ts";
import { suppress } from "../suppress.ts";
import { type ChosenSlip, chooseSlip } from "./choose-slip.ts";
import { documentAt, SlipContext } from "./context.ts";
import { entryAt, pathOf } from "./entries.ts";
import { covers, findingAfter, offsetAfter, rangeAfter, undoing, wholeLines } from "./offsets.ts";
import type { Slip } from "./slip.ts";
import {
  type Draft,
  FOLDED_ITEM,
  type Inspector,
  isSyntaxError,
  LONGEST_TEXT,
  MISPLACED_KEY,
  NEAR_MISS,
  type Trial,
  Trials,
} from "./trials.ts";
import { guessedLines, isIndependentOfSlip, omissions } from "./whole-parts.ts";

/** Each costs a look at its surroundings, even when no edit is tried. */
const MOST_FINDINGS = 40;

/** Mends a copy of the text one finding at a time, and keeps what it learns in the terms of the text as it came. */
class Search {
  #draft: Draft;
  readonly #contexts = new Map<number, SlipContext>();
  /** From the draft back to the text, the latest edits first. */
  readonly #undo: Edit[][] = [];
  /** The lines of the draft that were mended by a guess, or left out. */
  #guessed: Range[] = [];
  /** For the draft's findings that the text has too, the text's own. */
  #originals: Map<Finding, Finding>;
  /** What is reported, by the finding of the text that it began as. */
  readonly #reported: Map<Finding, Finding>;
  readonly #seen = new Set<Finding>();

  constructor(
    readonly start: Draft,
    readonly options: CheckOptions,
    readonly trials: Trials,
    readonly silenced: ReadonlySet<Finding>,
  ) {
    this.#draft = start;
    this.#originals = new Map(start.inspection.findings.map((finding) => [finding, finding]));
    this.#reported = new Map(this.#originals);
  }

  async run(): Promise<Inspection> {
    for (let round = 0; round < MOST_FINDINGS && this.trials.left > 0; round++) {
      const finding = this.#next();
      if (!finding) break;
      await this.#explain(finding);
    }
    const { inspection } = this.start;
    // A key is called misplaced only once moving it has been tried.
    const findings = [...this.#reported].flatMap(([original, each]) =>
      each.rule === MISPLACED_KEY && each === original ? [] : [each],
    );
    const { schemas, schemaName } = inspection.schemaName ? inspection : this.#draft.inspection;
    return { ...inspection, findings, schemas, schemaName };
  }

  #contextAt(offset: number): SlipContext {
    const { text, inspection } = this.#draft;
    const index = documentAt(inspection.parsed, offset);
    const context = this.#contexts.get(index) ?? new SlipContext(text, inspection, index);
    this.#contexts.set(index, context);
    return context;
  }

  /** Syntax errors first, since they hide the rest. */
  #next(): Finding | undefined {
    const { findings, parsed } = this.#draft.inspection;
    const isOpen = (finding: Finding): boolean => {
      const original = this.#originals.get(finding);
      return original !== undefined && !this.#seen.has(original) && !this.silenced.has(original);
    };
    const damages = (finding: Finding): boolean =>
      isSyntaxError(finding) &&
      (finding.rule === "syntax/duplicate-key" ||
        (parsed.documents[documentAt(parsed, finding.range.start)]?.damaged ?? false));
    const breaksSchema = ({ rule, severity }: Finding): boolean =>
      rule === MISPLACED_KEY || rule === NEAR_MISS || (severity === "error" && rule.startsWith("schema/"));
    const finding =
      findings.find((each) => isOpen(each) && (damages(each) || each.rule === FOLDED_ITEM)) ??
      findings.find((each) => isOpen(each) && breaksSchema(each));
    const original = finding && this.#originals.get(finding);
    if (original) this.#seen.add(original);
    return finding;
  }

  async #explain(finding: Finding): Promise<void> {
    const context = this.#contextAt(finding.range.start);
    const original = this.#originals.get(finding) ?? finding;
    const { choice, isFixUseless } = await chooseSlip(context, finding, this.trials);
    if (choice) {
      this.#report(context, finding, choice);
      await this.#advance(choice.trial, !context.isDamaged);
      return;
    }
    if (isFixUseless) this.#reported.set(original, { ...original, fix: undefined });
    for (const edits of context.isDamaged ? omissions(context, finding) : []) {
      const trial = await this.trials.run(context, edits);
      const isHarmless = (each: Finding): boolean => !isSyntaxError(each) || each.rule === "syntax/trailing-comma";
      if (trial?.gone.includes(finding) && trial.added.every(isHarmless)) return this.#advance(trial, false);
    }
  }

  #inText(finding: Finding): Finding {
    return this.#undo.reduce((moved, edits) => findingAfter(edits, moved), finding);
  }

  /** Puts one finding in the place of all that the edit removes. */
  #report(context: SlipContext, finding: Finding, choice: ChosenSlip): void {
    const { slip, trial, hasRival } = choice;
    const original = this.#originals.get(finding) ?? finding;
    // Where the text parses, a tie between two edits says too little to overrule the schema's own errors.
    if (hasRival && !context.isDamaged) return;
    const removed = trial.gone.filter((each) => !this.silenced.has(this.#originals.get(each) ?? each));
    for (const each of removed) this.#reported.delete(this.#originals.get(each) ?? each);
    const told =
      slip && !hasRival ? this.#inText(this.#findingFor(slip, context, [finding, ...removed], choice)) : original;
    this.#reported.set(original, hasRival ? { ...told, fix: undefined } : told);
  }

  #findingFor(
    slip: Slip,
    context: SlipContext,
    removed: readonly [Finding, ...Finding[]],
    { context: after }: ChosenSlip,
  ): Finding {
    const level = ({ rule, severity }: Finding) => levelOf(this.options.rules, rule, severity);
    const errors = removed.filter((each) => level(each) === "error");
    const line = wholeLines(context.text, slip.range);
    const cause = errors.find(({ range }) => covers(line, range.start)) ?? errors[0] ?? removed[0];
    const start = offsetAfter(slip.edits, slip.range.start);
    const head = /^[-\s]*/.exec(after.text.slice(start, start + 40))?.[0].length ?? 0;
    const isSyntax = isSyntaxError(cause);
    const isOwnRule =
      isSyntax && cause.rule !== "syntax/tab-indent" && level({ ...cause, rule: slip.rule }) === level(cause);
    const words = slip.words(pathOf(entryAt(after.entries, start + head)));
    const isHere = cause.range.start === slip.range.start || cause.rule === "syntax/tab-indent";
    return {
      rule: isOwnRule
        ? slip.rule
        : cause.rule === NEAR_MISS && level({ ...cause, rule: MISPLACED_KEY }) !== "off"
          ? MISPLACED_KEY
          : cause.rule,
      severity: cause.severity,
      ...(cause.rule === "syntax/tab-indent"
        ? { ...words, range: cause.range, message: cause.message }
        : { ...words, range: slip.range }),
      path: isHere || context.isDamaged ? cause.path : pathOf(entryAt(context.entries, slip.range.start)),
      schemaLocation: cause.schemaLocation,
      related: isHere && cause.rule === slip.rule ? cause.related : undefined,
      fix: slip.isLossy ? undefined : { safe: false, edits: slip.edits },
    };
  }

  /** Goes on from the trial's text, and reports what only now comes to light. */
  async #advance(trial: Trial, isSure: boolean): Promise<void> {
    const undo = undoing(this.#draft.text, trial.edits);
    const wasDamaged = this.#draft.inspection.parsed.documents.map(({ damaged }) => damaged);
    this.#guessed = this.#guessed.map((lines) => rangeAfter(trial.edits, lines));
    if (!isSure) this.#guessed.push(...guessedLines(trial.text, undo));
    this.#undo.unshift(undo);
    this.#draft = trial;
    this.#contexts.clear();
    const originals = new Map<Finding, Finding>();
    for (const finding of trial.inspection.findings) {
      const earlier = trial.earlier.get(finding);
      const original = earlier && this.#originals.get(earlier);
      if (original) originals.set(finding, original);
      if (earlier) continue;
      const context = this.#contextAt(finding.range.start);
      if (!wasDamaged[context.index] || !(await settled(() => isIndependentOfSlip(context, finding, this.#guessed))))
        continue;
      const revealed = this.#inText(finding);
      originals.set(finding, revealed);
      this.#reported.set(revealed, revealed);
    }
    this.#originals = originals;
  }
}

/** The findings that the user has turned off or suppressed. */
function silencedIn({ text, inspection: { findings, parsed } }: Draft, { rules }: CheckOptions): Set<Finding> {
  const isOn = ({ rule, severity }: Finding): boolean => levelOf(rules, rule, severity) !== "off";
  const kept = new Set(suppress(findings.filter(isOn), parsed, new LineIndex(text), () => true).kept);
  return new Set(findings.filter((finding) => !kept.has(finding)));
}

/**
 * Tries small edits of the source near each error. One that removes errors is reported in their place, with the edit
 * as its fix. Once the syntax errors are mended or left out, the parts that they did not touch are judged as well.
 */
export async function withSlips(
  text: string,
  inspection: Inspection,
  options: CheckOptions,
  inspector: Inspector,
): Promise<Inspection> {
  const { parsed, findings } = inspection;
  if (
    !findings.some(
      ({ rule, severity }) => severity === "error" || [MISPLACED_KEY, NEAR_MISS, FOLDED_ITEM].includes(rule),
    )
  )
    return inspection;
  // The lines of JSON Lines are written by programs, and each is judged on its own anyway.
  if (parsed.syntax === "jsonl" || parsed.refusal || text.length > LONGEST_TEXT)
    return { ...inspection, findings: findings.filter(({ rule }) => rule !== MISPLACED_KEY) };
  const start = { text, inspection };
  return new Search(start, options, new Trials(text.length, options, inspector), silencedIn(start, options)).run();
}
