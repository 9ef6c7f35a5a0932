import { statSync } from "node:fs";
import { JobError, LineIndex } from "@schemafit/syntax";
import { readTextFile, type TextFile } from "./read.ts";

/** For one schema, catalog or config; also after unpacking. */
export const MAX_SCHEMA_BYTES = 64 * 2 ** 20;

export const TOO_LARGE = `it is larger than the limit of ${MAX_SCHEMA_BYTES / 2 ** 20} MB`;

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function readIfThere(path: string, shown: string): TextFile | undefined {
  try {
    return readTextFile(path, { name: shown, maxSize: MAX_SCHEMA_BYTES });
  } catch (error) {
    const rule = error instanceof JobError ? error.details.rule : undefined;
    if (rule === "load/missing") return undefined;
    throw rule === "load/limit" ? new JobError(`cannot read ${shown}: ${TOO_LARGE}`, { rule }) : error;
  }
}

/** The text of a schema, catalog or config, in whatever encoding; nothing when there is no such file. */
export function readLocalText(path: string, shown: string): string | undefined {
  const file = readIfThere(path, shown);
  if (!file?.problem) return file?.text;
  const { range, message, help } = file.problem;
  const { line, column } = new LineIndex(file.text).span(range);
  throw new JobError(`cannot read ${shown}: at ${line}:${column}, ${message}`, { rule: "load/unreadable", help });
}
