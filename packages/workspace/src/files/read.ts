import { constants } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { type Decoded, decode, JobError } from "@schemafit/syntax";
import { codeOf, reasonOf } from "./failure.ts";
import { isGzip, zlib } from "./gzip.ts";

const MEGABYTE = 1024 * 1024;
export const DEFAULT_MAX_SIZE = 256 * MEGABYTE;
/** The longest text that Node can hold. */
export const HIGHEST_MAX_SIZE = constants.MAX_STRING_LENGTH;

export interface TextFile extends Decoded {
  readonly gzipped?: true;
  /** Kept only with a `problem`, since `text` then cannot give them back. */
  readonly bytes?: Uint8Array;
}

export interface FileBytes {
  /** As stored. */
  readonly raw: Buffer;
  /** With gzip unpacked. */
  readonly bytes: Buffer;
}

export interface ReadOptions {
  /** In bytes, before and after decompression. */
  readonly maxSize?: number;
  /** What messages call the file; its path by default. */
  readonly name?: string;
}

function formatSize(bytes: number): string {
  if (bytes >= MEGABYTE) return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
  return bytes >= 1024 ? `${Number((bytes / 1024).toFixed(1))} KB` : `${bytes} bytes`;
}

export function tooLarge(subject: string, limit: number): JobError {
  return new JobError(`${subject} the limit of ${formatSize(limit)}`, {
    rule: "load/limit",
    help:
      limit < HIGHEST_MAX_SIZE
        ? "raise the limit with --max-file-size"
        : "no single document can be larger; split it, or write it as JSON Lines",
  });
}

export function unreadable(name: string, error: unknown): JobError {
  const rule = codeOf(error) === "ENOENT" ? "load/missing" : "load/unreadable";
  return new JobError(`cannot read ${name}: ${reasonOf(error)}`, { rule });
}

export function damagedGzip(name: string, error: unknown): JobError {
  return new JobError(`cannot read ${name}: its gzip data is damaged (${reasonOf(error)})`, {
    rule: "load/unreadable",
  });
}

export function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      // Windows ends a pipe with an error; an inherited pipe may be non-blocking.
      if (codeOf(error) === "EOF") return 0;
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

// Most files fit in here, and then cost neither an allocation nor a `stat`.
const scratch = Buffer.allocUnsafe(64 * 1024);

/** Nothing when there are more than `limit` bytes. The result is valid until the next call. */
function readAll(descriptor: number, limit: number): Buffer | undefined {
  let buffer = scratch;
  let filled = 0;
  while (filled <= limit) {
    if (filled === buffer.length) {
      const { size } = fstatSync(descriptor);
      if (size > limit) return undefined;
      const larger = Buffer.allocUnsafe(Math.min(Math.max(size, filled * 2), limit) + 1);
      buffer.copy(larger);
      buffer = larger;
    }
    const count = readSome(descriptor, buffer, filled);
    if (count === 0) return buffer.subarray(0, filled);
    filled += count;
  }
  return undefined;
}

function readBytes(source: string | 0, name: string, limit: number): Buffer | undefined {
  try {
    if (source === 0) return readAll(0, limit);
    const descriptor = openSync(source, "r");
    try {
      return readAll(descriptor, limit);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw unreadable(name, error);
  }
}

function expand(bytes: Buffer, name: string, limit: number): Buffer {
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: limit });
  } catch (error) {
    if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") throw tooLarge(`${name} expands to more than`, limit);
    throw damagedGzip(name, error);
  }
}

/**
 * Reads a file, a pipe or standard input (0), and unpacks gzip. The bytes are valid until the next read.
 * Throws a `JobError` when it cannot be read or is too large.
 */
export function readFileBytes(source: string | 0, options: ReadOptions = {}): FileBytes {
  const name = options.name ?? (source || "standard input");
  const limit = Math.min(options.maxSize ?? DEFAULT_MAX_SIZE, HIGHEST_MAX_SIZE);
  const raw = readBytes(source, name, limit);
  if (!raw) throw tooLarge(`${name} is larger than`, limit);
  return { raw, bytes: isGzip(raw) ? expand(raw, name, limit) : raw };
}

/** The same bytes, safe from the next read. */
export function lasting(read: FileBytes): FileBytes {
  if (read.raw.buffer !== scratch.buffer) return read;
  const raw = Buffer.from(read.raw);
  return { raw, bytes: read.bytes === read.raw ? raw : read.bytes };
}

/** Bytes that are no text are the result's `problem`. */
export function toTextFile({ raw, bytes }: FileBytes): TextFile {
  const file: TextFile = bytes === raw ? decode(bytes) : { ...decode(bytes), gzipped: true };
  return file.problem ? { ...file, bytes: Buffer.from(raw) } : file;
}

export function readTextFile(source: string | 0, options: ReadOptions = {}): TextFile {
  return toTextFile(readFileBytes(source, options));
}
