import type { Span } from "@schemafit/syntax";
import { LINE_FEED, RETURN, UNSURE, type Utf8Text } from "../../compile/skim/bytes.ts";
import { levelsForStream, wantedRules } from "../../lint/data/wanted.ts";
import type { Diagnostic, FileResult, FileStatus } from "../../model/diagnostic.ts";
import type { Source } from "../../model/options.ts";
import type { Remark } from "../../model/repeat-key.ts";
import type { Checker } from "../checker.ts";
import { openPrefilter, type Prefilter } from "./prefilter.ts";
import { type Counted, type Hidden, UnshownCounter } from "./unshown.ts";

/** Whole lines of a JSON Lines stream. */
export interface Lines extends Utf8Text {
  readonly firstLine: number;
  /** Absent when every problem is needed in full. */
  readonly hidden?: Hidden;
}

export interface LinesResult extends FileResult {
  /** Hidden problems that are not among the diagnostics. */
  readonly counted?: Counted;
}

/** Lines for the checker, with their numbers. */
interface Batch {
  readonly texts: string[];
  readonly numbers: number[];
  /** Where the next line starts, and its number. */
  readonly end: number;
  readonly nextLine: number;
}

/** What the checker reports of one batch lets the repeats in the next be counted. */
const LINES_IN_A_BATCH = 16;
const REST_OF_LINE = /[^\r\n]*/y;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

function textOf({ bytes, latin1 }: Lines, start: number, end: number): string {
  const raw = latin1.slice(start, end);
  return /[\x80-\xff]/.test(raw) ? utf8.decode(bytes.subarray(start, end)) : raw;
}

/** Reads on until a batch is full. Lines of which the prefilter cannot tell go to `doubted`, which is never full. */
function nextBatch(
  lines: Lines,
  { end: from, nextLine }: Pick<Batch, "end" | "nextLine">,
  prefilter: Prefilter | undefined,
  isCounted: (remarks: readonly Remark[]) => boolean,
  doubted: Pick<Batch, "texts" | "numbers">,
): Batch {
  const { bytes, latin1 } = lines;
  const shown: Pick<Batch, "texts" | "numbers"> = { texts: [], numbers: [] };
  let [start, line] = [from, nextLine];
  for (; start < bytes.length && shown.texts.length < LINES_IN_A_BATCH; line++) {
    let end = prefilter ? prefilter.skim(lines, start) : UNSURE;
    let remarks = prefilter?.remarks;
    if (end === UNSURE || (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== RETURN)) {
      REST_OF_LINE.lastIndex = start;
      REST_OF_LINE.test(latin1);
      end = REST_OF_LINE.lastIndex;
      const text = textOf(lines, start, end);
      remarks = /[^ \t]/.test(text) ? prefilter?.examine(text, lines.hidden !== undefined) : [];
    }
    if (!remarks || (remarks.length > 0 && !isCounted(remarks))) {
      const batch = remarks ? shown : doubted;
      batch.texts.push(textOf(lines, start, end));
      batch.numbers.push(line);
    }
    start = end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
  }
  return { ...shown, end: start, nextLine: line };
}

type Outcome = Omit<FileResult, "diagnostics">;

const STATUS_ORDER: readonly FileStatus[] = ["unchecked", "valid", "invalid", "failed"];

/** The outcome of two parts of one stream. */
export const combined = (first: Outcome, second: Outcome): Outcome => ({
  file: first.file,
  status: STATUS_ORDER.indexOf(second.status) > STATUS_ORDER.indexOf(first.status) ? second.status : first.status,
  schema: first.schema ?? second.schema,
  note: first.note ?? second.note,
  unchecked: first.unchecked ?? second.unchecked,
});

/** A diagnostic of some lines that were checked together, at its true lines.  */
export function atTrueLines(diagnostic: Diagnostic, trueLine: (line: number) => number): Diagnostic {
  const moved = <T extends Span>(span: T): T => ({
    ...span,
    line: trueLine(span.line),
    endLine: trueLine(span.endLine),
  });
  const { fix, related, excerpt } = diagnostic;
  return {
    ...moved(diagnostic),
    ...(fix && { fix: { ...fix, edits: fix.edits.map(moved) } }),
    ...(related && { related: related.map(moved) }),
    ...(excerpt && {
      excerpt: excerpt.map((each) => ({ ...each, line: trueLine(each.line) })),
    }),
  };
}

/** Gives the function that checks one JSON Lines stream piece by piece. It may skip pieces, but not go back. */
export async function openLineChecker(
  whole: Checker,
  known: Omit<Source, "text">,
): Promise<(lines: Lines) => Promise<LinesResult>> {
  const checker = whole.withOptions({ rules: levelsForStream(known.rules ?? whole.options.rules) });
  const frameless = checker.withOptions({ excerpts: checker.options.excerpts && "not-for-errors" });
  const source = { ...known, rules: undefined, syntax: "jsonl" } as const;
  // A rule that compares lines has to see the clean ones too.
  const prefilter = wantedRules(checker.options.rules).has("data/type-drift")
    ? undefined
    : await openPrefilter(checker, source);
  // A kind of file, or a placeholder, may excuse what the schema rejects.
  const mayCount = !source.reading?.kind && !source.reading?.placeholders?.length;
  const counter = new UnshownCounter(checker.options.rules);

  async function check({ texts, numbers }: Pick<Batch, "texts" | "numbers">, hidden?: Hidden): Promise<FileResult> {
    const result = await (hidden?.errors ? frameless : checker).check({ ...source, text: `${texts.join("\n")}\n` });
    if (hidden?.repeatsAfter !== undefined) counter.noteReported(result.diagnostics);
    const trueLine = (line: number): number => numbers[line - 1] ?? (numbers.at(-1) ?? 0) + 1;
    // A schema that cannot be had has no place in the stream.
    const hasPlace = ({ uri, unplaced }: Diagnostic): boolean => uri === undefined && !unplaced;
    return {
      ...result,
      diagnostics: result.diagnostics.map((each) => (hasPlace(each) ? atTrueLines(each, trueLine) : each)),
    };
  }

  return async (lines) => {
    await prefilter?.warmUp();
    const { hidden } = lines;
    const counted: Counted = new Map();
    const isCounted = (remarks: readonly Remark[]): boolean =>
      mayCount && hidden !== undefined && counter.count(remarks, hidden, counted);
    const results: FileResult[] = [];
    // The data rules report a fault of many lines once, so those lines are checked together on every tier.
    const doubted = { texts: [], numbers: [] };
    for (let place = { end: 0, nextLine: lines.firstLine }; place.end < lines.bytes.length; ) {
      const batch = nextBatch(lines, place, prefilter, isCounted, doubted);
      if (batch.texts.length > 0) results.push(await check(batch, hidden));
      place = batch;
    }
    if (doubted.texts.length > 0) results.push(await check(doubted, hidden));
    const schema = prefilter?.schema?.name;
    const isInvalid = [...counted.values()].some(({ severity }) => severity === "error");
    const status = isInvalid ? "invalid" : schema ? "valid" : "unchecked";
    const diagnostics = results.flatMap((each) => each.diagnostics).sort((a, b) => a.line - b.line);
    return { ...results.reduce(combined, { file: source.file, status, schema }), diagnostics, counted };
  };
}
