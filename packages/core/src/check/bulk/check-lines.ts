import type { Span } from "@schemafit/syntax";
import { UNSURE, type Utf8Text } from "../../compile/skim.ts";
import { levelsForStream, wantedRules } from "../../lint/data/wanted.ts";
import type { Diagnostic, FileResult } from "../../model/diagnostic.ts";
import type { Source } from "../../model/options.ts";
import type { Checker } from "../checker.ts";
import { openPrefilter, type Prefilter } from "./prefilter.ts";

/** Whole lines of a JSON Lines stream. */
export interface Lines extends Utf8Text {
  readonly firstLine: number;
  /** No more errors will be shown, only counted. */
  readonly isPastErrorCap: boolean;
}

const LINE_FEED = 10;
const RETURN = 13;
const REST_OF_LINE = /[^\r\n]*/y;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** The lines that the prefilter does not let through, with their numbers. */
function sift(lines: Lines, prefilter: Prefilter | undefined): { texts: string[]; numbers: number[] } {
  const { bytes, latin1 } = lines;
  const texts: string[] = [];
  const numbers: number[] = [];
  for (let start = 0, line = lines.firstLine; start < bytes.length; line++) {
    let end = prefilter ? prefilter.skim(lines, start, true) : UNSURE;
    if (end === UNSURE || (end < bytes.length && bytes[end] !== LINE_FEED && bytes[end] !== RETURN)) {
      REST_OF_LINE.lastIndex = start;
      REST_OF_LINE.test(latin1);
      end = REST_OF_LINE.lastIndex;
      const raw = latin1.slice(start, end);
      const text = /[\x80-\xff]/.test(raw) ? utf8.decode(bytes.subarray(start, end)) : raw;
      if (/[^ \t]/.test(text) && !prefilter?.passes(text)) {
        texts.push(text);
        numbers.push(line);
      }
    }
    start = end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
  }
  return { texts, numbers };
}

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

/** Gives the function that checks one JSON Lines stream piece by piece, in any order. */
export async function openLineChecker(
  whole: Checker,
  known: Omit<Source, "text">,
): Promise<(lines: Lines) => Promise<FileResult>> {
  const checker = whole.withOptions({ rules: levelsForStream(known.rules ?? whole.options.rules) });
  const counter = checker.withOptions({ excerpts: checker.options.excerpts && "not-for-errors" });
  const source = { ...known, rules: undefined, syntax: "jsonl" } as const;
  // A rule that compares lines has to see the clean ones too.
  const prefilter = wantedRules(checker.options.rules).has("data/type-drift")
    ? undefined
    : await openPrefilter(checker, source);
  return async (lines) => {
    await prefilter?.warmUp();
    const { texts, numbers } = sift(lines, prefilter);
    const schema = prefilter?.schema?.name;
    if (texts.length === 0)
      return { file: source.file, status: schema ? "valid" : "unchecked", schema, diagnostics: [] };
    const result = await (lines.isPastErrorCap ? counter : checker).check({ ...source, text: `${texts.join("\n")}\n` });
    const trueLine = (line: number): number => numbers[line - 1] ?? (numbers.at(-1) ?? 0) + 1;
    // A schema that cannot be had has no place in the stream.
    const hasPlace = ({ uri, unplaced }: Diagnostic): boolean => uri === undefined && !unplaced;
    return {
      ...result,
      diagnostics: result.diagnostics.map((each) => (hasPlace(each) ? atTrueLines(each, trueLine) : each)),
    };
  };
}
