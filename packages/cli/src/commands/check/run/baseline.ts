import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { JobError } from "@schemafit/syntax";
import {
  BASELINE_VERSION,
  type BaselineEntry,
  baselineKey,
  foreignShareOf,
  isJobFailure,
  readBaselineEntries,
  relativePath,
} from "@schemafit/workspace";
import { compareNames, writeOutputFile } from "@schemafit/workspace/files";
import { jsonList } from "../../../reporters/json-list.ts";
import type { Accepted, CheckedFile } from "./tally.ts";

/** With the files as reports show them. A missing baseline that is about to be written counts as empty. */
export function readBaseline(name: string, isUpdating: boolean): BaselineEntry[] {
  if (!existsSync(name)) {
    if (isUpdating) return [];
    throw new JobError(`the baseline ${name} does not exist`, { help: "add --update-baseline to write it" });
  }
  return readBaselineEntries(resolve(name), name).map((entry) => ({
    ...entry,
    file: relativePath(process.cwd(), entry.file),
  }));
}

export function acceptedByFile(entries: readonly BaselineEntry[]): Map<string, Accepted> {
  const byFile = new Map<string, Map<string, number>>();
  for (const { file, rule, pointer, count } of entries) {
    const accepted = byFile.get(file) ?? new Map<string, number>();
    const key = baselineKey(rule, pointer);
    byFile.set(file, accepted.set(key, (accepted.get(key) ?? 0) + count));
  }
  return byFile;
}

function entriesOf({ file, diagnostics }: CheckedFile): BaselineEntry[] {
  const entries = new Map<string, BaselineEntry>();
  for (const { rule, pointer = "" } of diagnostics.filter((each) => !isJobFailure(each))) {
    const key = baselineKey(rule, pointer);
    entries.set(key, { file, rule, pointer, count: (entries.get(key)?.count ?? 0) + 1 });
  }
  return [...entries.values()];
}

/** `results` hold every diagnostic. Files that this run did not or could not check keep their entries while they exist. */
export function updateBaseline(
  name: string,
  old: readonly BaselineEntry[],
  results: readonly CheckedFile[],
): BaselineEntry[] {
  const checked = results.filter(({ status }) => status !== "failed");
  const names = new Set(checked.map(({ file }) => file));
  const exists = (file: string): boolean => !foreignShareOf(resolve(file), process.cwd()) && existsSync(file);
  const entries = old.filter(({ file }) => !names.has(file) && exists(file)).concat(checked.flatMap(entriesOf));
  const path = resolve(name);
  const stored = entries
    .map((entry) => ({ ...entry, file: relativePath(dirname(path), resolve(entry.file)) }))
    .sort((a, b) => compareNames(a.file, b.file) || compareNames(a.rule, b.rule) || compareNames(a.pointer, b.pointer));
  writeOutputFile(name, `{\n  "version": ${BASELINE_VERSION},\n  "problems": ${jsonList(stored, "  ")}\n}\n`);
  return entries;
}

/** How many accepted problems are gone from the files that were checked. */
export function countMended(entries: readonly BaselineEntry[], results: readonly CheckedFile[]): number {
  const checked = results.filter(({ status }) => status !== "failed");
  const names = new Set(checked.map(({ file }) => file));
  const accepted = entries.reduce((sum, { file, count }) => sum + (names.has(file) ? count : 0), 0);
  return checked.reduce((left, { baselined }) => left - baselined, accepted);
}
