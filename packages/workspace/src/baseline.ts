import { dirname, resolve } from "node:path";
import type { Diagnostic } from "@schemafit/core";
import { JobError } from "@schemafit/syntax";
import { readTextFile } from "./files/read.ts";

export const BASELINE_VERSION = 1;

export interface BaselineEntry {
  /** In the baseline's file, relative to that file. */
  readonly file: string;
  readonly rule: string;
  readonly pointer: string;
  readonly count: number;
}

function isEntry(value: unknown): value is BaselineEntry {
  const { file, rule, pointer, count } = (value ?? {}) as Partial<Record<keyof BaselineEntry, unknown>>;
  return (
    [file, rule, pointer].every((each) => typeof each === "string") && Number.isInteger(count) && Number(count) > 0
  );
}

function parseEntries(name: string, text: string): BaselineEntry[] {
  const refusal = (reason: string): JobError =>
    new JobError(`cannot use the baseline ${name}: ${reason}`, {
      help: "check the path; to start afresh, delete the file and run with --update-baseline",
    });
  let stored: { version?: unknown; problems?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch {
    throw refusal(/^<{7} /m.test(text) ? "it holds a merge conflict" : "it is not valid JSON");
  }
  if (typeof stored?.version === "number" && stored.version > BASELINE_VERSION) {
    throw new JobError(`the baseline ${name} has version ${stored.version}, which needs a newer schemafit`);
  }
  if (stored?.version !== BASELINE_VERSION || !Array.isArray(stored.problems))
    throw refusal("it is not a schemafit baseline");
  if (stored.problems.every(isEntry)) return stored.problems;
  throw refusal(
    `problem ${stored.problems.findIndex((each) => !isEntry(each)) + 1} needs a file, rule, pointer and count`,
  );
}

/** With absolute paths. An empty file counts as an empty baseline. Throws a `JobError`. */
export function readBaselineEntries(path: string, name = path): BaselineEntry[] {
  const { text, problem } = readTextFile(path, { name });
  const entries = text.trim() === "" && !problem ? [] : parseEntries(name, text);
  return entries.map((entry) => ({ ...entry, file: resolve(dirname(path), entry.file) }));
}

export const baselineKey = (rule: string, pointer = ""): string => `${rule} ${pointer}`;

/** That the job could not be done is no problem of the file's, so no baseline accepts it. */
export const isJobFailure = ({ rule, uri }: Diagnostic): boolean =>
  uri !== undefined || (rule.startsWith("load/") && rule !== "load/no-schema");

/** Gives the function that leaves, of one file's diagnostics, those that the baseline does not accept. Takes absolute paths. */
export function baselineFilter(path: string): (file: string, diagnostics: readonly Diagnostic[]) => Diagnostic[] {
  const byFile = new Map<string, BaselineEntry[]>();
  for (const entry of readBaselineEntries(path))
    if (!byFile.get(entry.file)?.push(entry)) byFile.set(entry.file, [entry]);
  return (file, diagnostics) => {
    const left = new Map<string, number>();
    for (const { rule, pointer, count } of byFile.get(file) ?? []) {
      const key = baselineKey(rule, pointer);
      left.set(key, (left.get(key) ?? 0) + count);
    }
    return diagnostics.filter((diagnostic) => {
      const key = baselineKey(diagnostic.rule, diagnostic.pointer);
      const count = isJobFailure(diagnostic) ? 0 : (left.get(key) ?? 0);
      if (count > 0) left.set(key, count - 1);
      return count === 0;
    });
  };
}
