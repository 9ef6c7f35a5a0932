import { applyEdits, equal, type Finding } from "@schemafit/syntax";
import { settled } from "../../schema/pending.ts";
import { candidatesFor } from "./candidates.ts";
import { SlipContext } from "./context.ts";
import { covers, wholeLines } from "./offsets.ts";
import type { Slip } from "./slip.ts";
import { isSyntaxError, MISPLACED_KEY, type Trial, type Trials } from "./trials.ts";

export interface ChosenSlip {
  /** Absent when the parser's own fix is the best. */
  readonly slip: Slip | undefined;
  readonly trial: Trial;
  /** The document after the edits. */
  readonly context: SlipContext;
  /** An edit that gives another value is as likely. */
  readonly hasRival: boolean;
}

export interface SlipVerdict {
  readonly choice?: ChosenSlip;
  /** The finding's own fix was tried, and leaves the text as broken. */
  readonly isFixUseless: boolean;
}

const TRIALS_FOR_A_FINDING = 24;
/** In the units of `Slip.cost`, in which a key that the schema knows is worth 1. */
const COST_OF_AN_ERROR = 2;
const CLEAR_LEAD = 2;
const TIE = 0.05;
const LONGEST_SEARCHED = 500_000;

interface Candidate extends Pick<Slip, "edits" | "cost"> {
  readonly slip?: Slip;
  /** It gives the same text as the finding's own fix. */
  readonly isOwnFix?: boolean;
}

/** The likeliest first, and each resulting text once. */
async function candidates(context: SlipContext, finding: Finding): Promise<Candidate[]> {
  const slips = context.text.length > LONGEST_SEARCHED ? [] : await settled(() => candidatesFor(context, finding));
  const all: Candidate[] = slips
    .map((slip) => ({ ...slip, slip }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, TRIALS_FOR_A_FINDING);
  const ownFix = context.isDamaged ? finding.fix : undefined;
  const ownText = ownFix && applyEdits(context.text, ownFix.edits);
  // The parser sees no further than the line, so its guess at a depth has to stand among the others.
  const isDepth = /indent/.test(finding.rule) && !ownFix?.safe;
  if (ownFix) all.push({ edits: ownFix.edits, cost: isDepth ? 2.5 : 0.5 });
  const byText = new Map<string, Candidate>();
  for (const each of all.sort((a, b) => a.cost - b.cost)) {
    const text = applyEdits(context.text, each.edits);
    if (!byText.has(text))
      byText.set(text, { ...each, cost: each.cost - (text === ownText ? 2 * TIE : 0), isOwnFix: text === ownText });
  }
  return [...byText.values()];
}

/** A duplicate key elsewhere was only hidden by the syntax error; any other new one is the edit's doing. */
function mendsSyntax(finding: Finding, { gone, added, edits, text }: Trial, isOwnFix: boolean): boolean {
  const touched = edits.map(({ start }) => wholeLines(text, { start, end: start }));
  const isHere = ({ range, related }: Finding): boolean =>
    [range, related?.[0]?.range].some((each) => each && touched.some((line) => covers(line, each.start)));
  const mayBeHidden = (each: Finding): boolean =>
    (each.rule === "syntax/duplicate-key" && isOwnFix) || (isOwnFix && !/indent/.test(finding.rule));
  return gone.includes(finding) && added.filter(isSyntaxError).every((each) => mayBeHidden(each) && !isHere(each));
}

function mendsMeaning(finding: Finding, slip: Slip | undefined, trial: Trial, gain: number, trials: Trials): boolean {
  if (!trial.gone.includes(finding) || trial.added.length > 0) return false;
  const faults = trial.gone.filter((each) => trials.isFault(each));
  if (slip?.needsTwoErrors) return faults.length > 1;
  if (!slip?.needsKnownKey || gain > 0) return true;
  // A key that is there twice is most often just that.
  const isBlamed = faults.some((each) => each.range.start === slip.range.start && !isSyntaxError(each));
  return gain === 0 && (isBlamed || faults.length > 1);
}

/** Tries the edits that could explain a finding, and picks the one that leaves the text closest to its schema. */
export async function chooseSlip(context: SlipContext, finding: Finding, trials: Trials): Promise<SlipVerdict> {
  const passed: (Omit<ChosenSlip, "hasRival"> & { score: number; cost: number; isClean: boolean })[] = [];
  let isFixUseless = false;
  let knownBefore: number | undefined;
  const all = await candidates(context, finding);
  for (const { edits, cost, slip, isOwnFix = false } of all) {
    // The last trials are kept for leaving a broken line out.
    if (trials.left <= 2 && (slip || passed.length > 0)) continue;
    if (passed.some((each) => each.isClean && each.cost + CLEAR_LEAD < cost)) break;
    const trial = await trials.run(context, edits);
    if (!trial) continue;
    if (context.isDamaged && !mendsSyntax(finding, trial, isOwnFix)) {
      isFixUseless ||= isOwnFix;
      continue;
    }
    const after = new SlipContext(trial.text, trial.inspection, context.index);
    const known = all.length > 1 || slip?.needsKnownKey ? await settled(() => after.knownKeys()) : 0;
    if (!context.isDamaged) {
      knownBefore ??= slip?.needsKnownKey ? await settled(() => context.knownKeys()) : undefined;
      if (!mendsMeaning(finding, slip, trial, known - (knownBefore ?? 0), trials)) continue;
    }
    const faults = trial.inspection.findings.filter(
      (each) => trials.isFault(each) || each.rule === MISPLACED_KEY,
    ).length;
    // A document that still does not parse has not been judged, and must not win by that.
    const score = cost + COST_OF_AN_ERROR * faults - known + (after.isDamaged ? 20 : 0);
    const keepsWords = isOwnFix && (!slip || slip.rule === finding.rule || finding.rule === "syntax/tab-indent");
    passed.push({ slip: keepsWords ? undefined : slip, trial, context: after, score, cost, isClean: faults === 0 });
  }
  const [best, ...others] = passed.sort((a, b) => a.score - b.score);
  if (!best) return { isFixUseless };
  const reading = ({ parsed, index }: SlipContext) => parsed.documents[index]?.value ?? null;
  const hasRival = others.some(
    (each) => each.score - best.score < TIE && !equal(reading(each.context), reading(best.context)),
  );
  return { choice: { ...best, hasRival }, isFixUseless };
}
