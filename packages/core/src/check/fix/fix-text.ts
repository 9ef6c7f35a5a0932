import { applyEdits, parseText, type Syntax } from "@schemafit/syntax";
import type { FileResult } from "../../model/diagnostic.ts";
import type { Source } from "../../model/options.ts";
import { compatibleFixes, type PlacedFix } from "./select.ts";

export interface Fixed {
  readonly text: string;
  /** How many fixes went into `text`. */
  readonly count: number;
  /** What was wrong with the text as it came. */
  readonly before: FileResult;
  /** What is still wrong with `text`. */
  readonly after: FileResult;
}

/** A parser may stop at its first error, and then each round uncovers only one more. */
const MAX_ROUNDS = 100;
/** Extra parses in one round, spent on telling harmful fixes from the rest. */
const MAX_TRIALS = 64;

const apply = (text: string, fixes: readonly PlacedFix[]): string =>
  applyEdits(
    text,
    fixes.flatMap((fix) => fix.edits),
  );

// From the parser itself: the user's rule levels and suppressions must not hide a broken file.
async function syntaxErrors(uri: string, text: string, syntax?: Syntax): Promise<{ syntax: Syntax; count: number }> {
  const parsed = await parseText(uri, text, syntax);
  return { syntax: parsed.syntax, count: parsed.problems.filter(({ severity }) => severity === "error").length };
}

/** Those of the fixes that, together, add no syntax error, such as a key that is now there twice. */
async function harmless({ uri, syntax }: Source, text: string, fixes: readonly PlacedFix[]): Promise<PlacedFix[]> {
  if (fixes.length === 0) return [];
  let least = await syntaxErrors(uri, text, syntax);
  let accepted: PlacedFix[] = [];
  const batches = [fixes];
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const batch = batches.pop();
    if (!batch) break;
    const outcome = await syntaxErrors(uri, apply(text, accepted.concat(batch)), least.syntax);
    if (outcome.count <= least.count) {
      accepted = accepted.concat(batch);
      least = outcome;
    } else if (batch.length > 1) {
      const middle = batch.length >> 1;
      batches.push(batch.slice(middle), batch.slice(0, middle));
    }
  }
  return accepted;
}

/** Syntax first and on its own, so that what it mends cannot make up for what another fix breaks. */
async function nextFixes(source: Source, text: string, result: FileResult, unsafe: boolean): Promise<PlacedFix[]> {
  const fixable = result.diagnostics.filter(({ fix, uri }) => fix && uri === undefined && (fix.safe || unsafe));
  for (const isSyntax of [true, false]) {
    const group = fixable.filter(({ rule }) => rule.startsWith("syntax/") === isSyntax);
    const fixes = await harmless(source, text, compatibleFixes(text, group));
    if (fixes.length > 0) return fixes;
  }
  return [];
}

/** Applies fixes and checks again until nothing more can be fixed. The text never gets more syntax errors. */
export async function fixText(
  checker: { check(source: Source): Promise<FileResult> },
  source: Source,
  { unsafe = false }: { readonly unsafe?: boolean } = {},
): Promise<Fixed> {
  const before = await checker.check(source);
  let fixed: Fixed = { text: source.text, count: 0, before, after: before };
  let landmark = fixed;
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    const fixes = await nextFixes(source, fixed.text, fixed.after, unsafe);
    if (fixes.length === 0) break;
    const text = apply(fixed.text, fixes);
    // Fixes that undo one another lead back to an earlier text; moving the landmark finds a cycle of any length.
    if (text === landmark.text) return landmark;
    fixed = { text, count: fixed.count + fixes.length, before, after: await checker.check({ ...source, text }) };
    if (round > 1 && (round & (round - 1)) === 0) landmark = fixed;
  }
  return fixed;
}
