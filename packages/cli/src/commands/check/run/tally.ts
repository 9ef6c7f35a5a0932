import type { Counted, Diagnostic, FileResult, Hidden } from "@schemafit/core";
import { baselineKey, isJobFailure } from "@schemafit/workspace";
import { Folds, PLACES_OF_A_FOLD } from "../../../reporters/fold.ts";
import type { Counts } from "../../../reporters/reporter.ts";

/** How many problems the baseline accepts in one file, by `baselineKey`. */
export type Accepted = ReadonlyMap<string, number>;

/** Plain data, so that it can cross threads. */
export interface TallyOptions {
  /** For each file. */
  readonly maxErrors: number;
  readonly quiet: boolean;
  /** A mistake that a file repeats becomes one diagnostic, for the terminal. */
  readonly folds?: boolean;
  /** By the file's name as shown. */
  readonly baseline?: ReadonlyMap<string, Accepted>;
}

/** The counts are true, and leave out shared diagnostics (`isShared`), which the report counts once. */
export interface CheckedFile extends FileResult, Counts {
  /** Some problems that are not shown may have fixes too. */
  readonly hasUncountedFixes?: boolean;
  /** For standard output: a patch, or the fixed text of standard input. */
  readonly output?: string | Uint8Array;
}

export const noCounts = (): { -readonly [Name in keyof Counts]: number } => ({
  errors: 0,
  warnings: 0,
  omitted: 0,
  baselined: 0,
  fixed: 0,
  safelyFixable: 0,
  unsafelyFixable: 0,
});

const SCHEMA_UNAVAILABLE = /^load\/(schema|schema-not-found|unresolved-ref|catalog|lock)$/;

/** It is about a schema and has no place in the checked file, so every file that needs the schema has the same. */
export const isShared = ({ uri, rule, unplaced }: Diagnostic): boolean =>
  uri !== undefined || (unplaced === true && SCHEMA_UNAVAILABLE.test(rule));

const kindOf = (each: Diagnostic): "failure" | "error" | "other" =>
  isJobFailure(each) ? "failure" : each.severity === "error" ? "error" : "other";

/** Lets `limit` through of each kind, so that warnings crowd out no error, and errors no cause of status 2. */
export function capAt(limit: number): (diagnostic: Diagnostic) => boolean {
  const seen = { failure: 0, error: 0, other: 0 };
  return (each) => ++seen[kindOf(each)] <= limit;
}

export interface Tally {
  /** In text order; a stream may come in many batches. */
  add(diagnostics: readonly Diagnostic[]): void;
  /** For problems that `hidden` has allowed to be left without words. */
  addCounted(counted: Counted): void;
  /** What will only be counted from now on. */
  hidden(): Hidden | undefined;
  finish(result: Omit<FileResult, "diagnostics">): CheckedFile;
}

/** Counts all of one file's diagnostics and keeps those to show. In a stream, only those are looked at for fixes. */
export function createTally(file: string, options: TallyOptions, isStream = false): Tally {
  const { maxErrors, quiet, baseline } = options;
  const folds = options.folds ? new Folds() : undefined;
  const accepted = baseline?.has(file) ? new Map(baseline.get(file)) : undefined;
  const room = { failure: maxErrors, error: maxErrors, other: maxErrors };
  const counts = noCounts();
  const kept: Diagnostic[] = [];
  let unseen = 0;

  function isAccepted(diagnostic: Diagnostic): boolean {
    if (!accepted || isJobFailure(diagnostic)) return false;
    const key = baselineKey(diagnostic.rule, diagnostic.pointer);
    const left = accepted.get(key) ?? 0;
    if (left > 0) accepted.set(key, left - 1);
    return left > 0;
  }

  /** False for what `--quiet` leaves out. */
  function countAs(severity: Diagnostic["severity"], times: number): boolean {
    if (severity === "error") counts.errors += times;
    else if (severity === "warning") counts.warnings += times;
    return !quiet || severity === "error";
  }

  /** Whether the diagnostic, or its place, will be shown. */
  function keep(diagnostic: Diagnostic): boolean {
    const kind = kindOf(diagnostic);
    const mayShow = room[kind] > 0;
    const isFoldable = folds && kind !== "failure";
    const asRepeat = isFoldable ? folds.addRepeat(diagnostic, mayShow) : undefined;
    if (asRepeat !== undefined) return asRepeat;
    if (!mayShow) counts.omitted++;
    else if (isFoldable) folds.addFirst(diagnostic);
    else kept.push(diagnostic);
    room[kind]--;
    return mayShow;
  }

  function count(diagnostic: Diagnostic): void {
    const { severity, fix } = diagnostic;
    if (!countAs(severity, 1)) return;
    if (!keep(diagnostic) && isStream) unseen++;
    else if (fix) counts[fix.safe ? "safelyFixable" : "unsafelyFixable"]++;
  }

  return {
    add(diagnostics) {
      for (const diagnostic of diagnostics) {
        if (isShared(diagnostic)) kept.push(diagnostic);
        else if (isAccepted(diagnostic)) counts.baselined++;
        else count(diagnostic);
      }
    },
    addCounted(counted) {
      for (const [key, { severity, count: times }] of counted) {
        if (!countAs(severity, times)) continue;
        if (!folds?.addUnplaced(key, times)) counts.omitted += times;
        unseen += times;
      }
    },
    hidden() {
      const [errors, others] = [room.error <= 0, quiet || room.other <= 0];
      // A baseline needs the exact pointer of each problem.
      if (accepted || !(errors || others || folds)) return undefined;
      return { errors, others, repeatsAfter: folds && PLACES_OF_A_FOLD };
    },
    finish({ status, schema, note, unchecked, isSuggested }) {
      const { diagnostics = [], omitted = 0 } = folds?.finish() ?? {};
      counts.omitted += omitted;
      const isCleared = status === "invalid" && counts.errors === 0 && counts.baselined > 0;
      const cleared = schema === undefined ? "unchecked" : "valid";
      return Object.assign(counts, {
        file,
        status: isCleared ? cleared : status,
        schema,
        note,
        unchecked,
        isSuggested,
        hasUncountedFixes: unseen > 0,
        diagnostics: folds ? kept.concat(diagnostics).sort((a, b) => a.line - b.line || a.column - b.column) : kept,
      });
    },
  };
}

const NONE: readonly Diagnostic[] = [];

// One literal: there may be a million of these, and merging objects is slow.
const clean = ({ file, status, schema, note, unchecked }: FileResult): CheckedFile => ({
  file,
  status,
  schema,
  note,
  unchecked,
  diagnostics: NONE,
  errors: 0,
  warnings: 0,
  omitted: 0,
  baselined: 0,
  fixed: 0,
  safelyFixable: 0,
  unsafelyFixable: 0,
});

export const validFile = (file: string, schema: string): CheckedFile =>
  clean({ file, status: "valid", schema, diagnostics: NONE });

/** The tally of a result that is already whole. */
export function tallied(result: FileResult, options: TallyOptions): CheckedFile {
  if (result.diagnostics.length === 0) return clean(result);
  const tally = createTally(result.file, options);
  tally.add(result.diagnostics);
  return tally.finish(result);
}
