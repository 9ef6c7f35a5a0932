import type { Diagnostic, FileResult } from "@schemafit/core";
import type { Counts } from "../../../reporters/reporter.ts";

/** How many problems the baseline accepts in one file, by `baselineKey`. */
export type Accepted = ReadonlyMap<string, number>;

/** Plain data, so that it can cross threads. */
export interface TallyOptions {
  /** For each file. */
  readonly maxErrors: number;
  readonly quiet: boolean;
  /** By the file's name as shown. */
  readonly baseline?: ReadonlyMap<string, Accepted>;
}

/** The counts are true, and leave out shared diagnostics (`isShared`), which the report counts once. */
export interface CheckedFile extends FileResult, Counts {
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

export const baselineKey = (rule: string, pointer = ""): string => `${rule} ${pointer}`;

/** That the job could not be done is no problem of the file's, so no baseline accepts it. */
export const isJobFailure = ({ rule, uri }: Diagnostic): boolean =>
  uri !== undefined || (rule.startsWith("load/") && rule !== "load/no-schema");

const SCHEMA_UNAVAILABLE = /^load\/(schema|schema-not-found|unresolved-ref|catalog|lock)$/;

/** It is about a schema and has no place in the checked file, so every file that needs the schema has the same. */
export const isShared = ({ uri, rule, unplaced }: Diagnostic): boolean =>
  uri !== undefined || (unplaced === true && SCHEMA_UNAVAILABLE.test(rule));

/** Lets `limit` through of each kind, so that warnings crowd out no error, and errors no cause of status 2. */
export function capAt(limit: number): (diagnostic: Diagnostic) => boolean {
  const seen = { failure: 0, error: 0, other: 0 };
  return (each) => ++seen[isJobFailure(each) ? "failure" : each.severity === "error" ? "error" : "other"] <= limit;
}

export interface Tally {
  /** In text order; a stream may come in many batches. */
  add(diagnostics: readonly Diagnostic[]): void;
  /** Further errors will only be counted. */
  isPastErrorCap(): boolean;
  finish(result: Omit<FileResult, "diagnostics">): CheckedFile;
}

/** Counts all of one file's diagnostics and keeps those to show. */
export function createTally(file: string, { maxErrors, quiet, baseline }: TallyOptions): Tally {
  const accepted = baseline?.has(file) ? new Map(baseline.get(file)) : undefined;
  const hasRoom = capAt(maxErrors);
  const counts = noCounts();
  const kept: Diagnostic[] = [];
  let errorsOfTheFile = 0;

  function isAccepted(diagnostic: Diagnostic): boolean {
    if (!accepted || isJobFailure(diagnostic)) return false;
    const key = baselineKey(diagnostic.rule, diagnostic.pointer);
    const left = accepted.get(key) ?? 0;
    if (left > 0) accepted.set(key, left - 1);
    return left > 0;
  }

  function count(diagnostic: Diagnostic): void {
    const { severity, fix } = diagnostic;
    if (severity === "error") counts.errors++;
    else if (severity === "warning") counts.warnings++;
    if (quiet && severity !== "error") return;
    if (fix) counts[fix.safe ? "safelyFixable" : "unsafelyFixable"]++;
    if (severity === "error" && !isJobFailure(diagnostic)) errorsOfTheFile++;
    if (hasRoom(diagnostic)) kept.push(diagnostic);
    else counts.omitted++;
  }

  return {
    add(diagnostics) {
      for (const diagnostic of diagnostics) {
        if (isShared(diagnostic)) kept.push(diagnostic);
        else if (isAccepted(diagnostic)) counts.baselined++;
        else count(diagnostic);
      }
    },
    isPastErrorCap: () => errorsOfTheFile >= maxErrors,
    finish({ status, schema, note, unchecked, isSuggested }) {
      const isCleared = status === "invalid" && counts.errors === 0 && counts.baselined > 0;
      const cleared = schema === undefined ? "unchecked" : "valid";
      return Object.assign(counts, {
        file,
        status: isCleared ? cleared : status,
        schema,
        note,
        unchecked,
        isSuggested,
        diagnostics: kept,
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

/** The tally of a result that is already whole. */
export function tallied(result: FileResult, options: TallyOptions): CheckedFile {
  if (result.diagnostics.length === 0) return clean(result);
  const tally = createTally(result.file, options);
  tally.add(result.diagnostics);
  return tally.finish(result);
}
