import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import { foreignShareOf, relativePath } from "@schemafit/workspace";
import { compareNames, readTextFile, writeOutputFile } from "@schemafit/workspace/files";
import { jsonList } from "../../../reporters/json-list.ts";
import { type Accepted, baselineKey, type CheckedFile, isJobFailure } from "./tally.ts";

const VERSION = 1;

interface Entry {
  /** In the baseline's file, relative to that file; here, as reports show it. */
  readonly file: string;
  readonly rule: string;
  readonly pointer: string;
  readonly count: number;
}

function isEntry(value: unknown): value is Entry {
  const { file, rule, pointer, count } = (value ?? {}) as Partial<Record<keyof Entry, unknown>>;
  return (
    [file, rule, pointer].every((each) => typeof each === "string") && Number.isInteger(count) && Number(count) > 0
  );
}

function parseEntries(name: string, text: string): Entry[] {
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
  if (typeof stored?.version === "number" && stored.version > VERSION) {
    throw new JobError(`the baseline ${name} has version ${stored.version}, which needs a newer schemafit`);
  }
  if (stored?.version !== VERSION || !Array.isArray(stored.problems)) throw refusal("it is not a schemafit baseline");
  if (stored.problems.every(isEntry)) return stored.problems;
  throw refusal(
    `problem ${stored.problems.findIndex((each) => !isEntry(each)) + 1} needs a file, rule, pointer and count`,
  );
}

/** An empty file counts as an empty baseline, and so does a missing one that is about to be written. */
export function readBaseline(name: string, isUpdating: boolean): Entry[] {
  if (!existsSync(name)) {
    if (isUpdating) return [];
    throw new JobError(`the baseline ${name} does not exist`, { help: "add --update-baseline to write it" });
  }
  const { text, problem } = readTextFile(name);
  const entries = text.trim() === "" && !problem ? [] : parseEntries(name, text);
  return entries.map((entry) => ({ ...entry, file: relativePath(process.cwd(), resolve(dirname(name), entry.file)) }));
}

export function acceptedByFile(entries: readonly Entry[]): Map<string, Accepted> {
  const byFile = new Map<string, Map<string, number>>();
  for (const { file, rule, pointer, count } of entries) {
    const accepted = byFile.get(file) ?? new Map<string, number>();
    const key = baselineKey(rule, pointer);
    byFile.set(file, accepted.set(key, (accepted.get(key) ?? 0) + count));
  }
  return byFile;
}

function entriesOf({ file, diagnostics }: CheckedFile): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { rule, pointer = "" } of diagnostics.filter((each) => !isJobFailure(each))) {
    const key = baselineKey(rule, pointer);
    entries.set(key, { file, rule, pointer, count: (entries.get(key)?.count ?? 0) + 1 });
  }
  return [...entries.values()];
}

/** `results` hold every diagnostic. Files that this run did not or could not check keep their entries while they exist. */
export function updateBaseline(name: string, old: readonly Entry[], results: readonly CheckedFile[]): Entry[] {
  const checked = results.filter(({ status }) => status !== "failed");
  const names = new Set(checked.map(({ file }) => file));
  const exists = (file: string): boolean => !foreignShareOf(resolve(file), process.cwd()) && existsSync(file);
  const entries = old.filter(({ file }) => !names.has(file) && exists(file)).concat(checked.flatMap(entriesOf));
  const path = resolve(name);
  const stored = entries
    .map((entry) => ({ ...entry, file: relativePath(dirname(path), resolve(entry.file)) }))
    .sort((a, b) => compareNames(a.file, b.file) || compareNames(a.rule, b.rule) || compareNames(a.pointer, b.pointer));
  writeOutputFile(name, `{\n  "version": ${VERSION},\n  "problems": ${jsonList(stored, "  ")}\n}\n`);
  return entries;
}

/** How many accepted problems are gone from the files that were checked. */
export function countMended(entries: readonly Entry[], results: readonly CheckedFile[]): number {
  const checked = results.filter(({ status }) => status !== "failed");
  const names = new Set(checked.map(({ file }) => file));
  const accepted = entries.reduce((sum, { file, count }) => sum + (names.has(file) ? count : 0), 0);
  return checked.reduce((left, { baselined }) => left - baselined, accepted);
}
