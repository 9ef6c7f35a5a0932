import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { JobError } from "@schemafit/core/job-error";
import { decode } from "@schemafit/core/syntax/decode";
import { LineIndex } from "@schemafit/core/text/lines";

/** For one schema, catalog or config; also after unpacking. */
export const MAX_SCHEMA_BYTES = 64 * 2 ** 20;

export const TOO_LARGE = `it is larger than the limit of ${MAX_SCHEMA_BYTES / 2 ** 20} MB`;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
};

function readBytes(descriptor: number): Buffer {
  const { size } = fstatSync(descriptor);
  const chunks: Buffer[] = [];
  // A pipe or a device tells no size, so count while reading.
  for (let total = 0; Math.max(total, size) <= MAX_SCHEMA_BYTES; ) {
    const chunk = Buffer.allocUnsafe(Math.max(size - total, 8192));
    const length = readSync(descriptor, chunk);
    if (length === 0) return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, length));
    total += length;
  }
  throw new Error(TOO_LARGE);
}

export function textOf(bytes: Uint8Array, shown: string): string {
  const { text, problem } = decode(bytes);
  if (!problem) return text;
  const { line, column } = new LineIndex(text).span(problem.range);
  throw new JobError(`cannot read ${shown}: at ${line}:${column}, ${problem.message}`, { help: problem.help });
}

/** The text of a schema, catalog or config, in whatever encoding; nothing when there is no such file. */
export function readLocalText(path: string, shown: string): string | undefined {
  let bytes: Buffer;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    bytes = readBytes(descriptor);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG") return undefined;
    throw new JobError(`cannot read ${shown}: ${CAUSES[code] ?? message}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  return textOf(bytes, shown);
}
