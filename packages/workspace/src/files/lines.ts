import { decode, decodeAs, type Encoding, type Finding, markSize, sniffEncoding } from "@schemafit/syntax";
import { readBlocks } from "./blocks.ts";
import { type LineEnds, lineEndsIn } from "./line-ends.ts";
import { DEFAULT_MAX_SIZE, HIGHEST_MAX_SIZE, type ReadOptions, tooLarge } from "./read.ts";

/** Whole lines with their line ends, not yet decoded. Plain data with a buffer of its own, so it can go to a thread. */
export interface LineBytes {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly encoding: Encoding;
  readonly firstLine: number;
  /** The whole input is no text (a binary file, a Git LFS pointer); this chunk is empty, and the only one. */
  readonly problem?: Finding;
}

/** Whole lines with their line ends. */
export interface LineChunk {
  readonly text: string;
  readonly firstLine: number;
  /** The text could not be decoded and must not be parsed. It is then one line at most; offsets are into `text`. */
  readonly problem?: Finding;
}

export interface LineOptions extends ReadOptions {
  /** About how many bytes a chunk has. A pipe gives what has arrived, and a long line is never cut. */
  readonly chunkSize?: number;
}

const DEFAULT_MAX_LINE_SIZE = 64 * 1024 * 1024;
const DEFAULT_CHUNK_SIZE = 64 * 1024;

/**
 * Streams a file, a pipe or standard input (0), gzipped or not, in any encoding and with any line ends.
 * `maxSize` limits one line, not the whole. Throws a `JobError` when the input cannot be read or is past a limit.
 */
export async function* readLines(source: string | 0, options: LineOptions = {}): AsyncGenerator<LineChunk> {
  for await (const chunk of readLineBytes(source, options)) yield* decodeLines(chunk);
}

/** The first half of `readLines`, for a caller that has other threads do the decoding. */
export async function* readLineBytes(source: string | 0, options: LineOptions = {}): AsyncGenerator<LineBytes> {
  const name = options.name ?? (source || "standard input");
  const limit = Math.min(options.maxSize ?? DEFAULT_MAX_LINE_SIZE, HIGHEST_MAX_SIZE);
  const blockSize = Math.min(options.chunkSize ?? DEFAULT_CHUNK_SIZE, limit);
  const freeExpansion = Math.max(options.maxSize ?? 0, DEFAULT_MAX_SIZE);
  let format: { encoding: Encoding; ends: LineEnds } | undefined;
  let firstLine = 1;
  // The start of a line whose end has not arrived; and after it half a code unit, or a CR that may be half a CRLF.
  let pending: Buffer[] = [];
  let pendingSize = 0;
  let carry = Buffer.alloc(0);

  for await (let block of readBlocks(source, { name, blockSize, freeExpansion })) {
    if (!format) {
      const encoding = sniffEncoding(block);
      const problem = problemOfWhole(block);
      if (problem) return yield { bytes: new Uint8Array(0), encoding, firstLine, problem };
      format = { encoding, ends: lineEndsIn(encoding) };
      block = block.subarray(markSize(encoding));
    }
    const { encoding, ends } = format;
    if (carry.length > 0) block = Buffer.concat([carry, block]);
    let usable = block.subarray(0, block.length - (block.length % ends.unit));
    if (ends.endsWithCarriageReturn(usable)) usable = usable.subarray(0, -ends.unit);
    carry = Buffer.from(block.subarray(usable.length));

    const cut = ends.last(usable);
    const mayBeTooLong = pendingSize + usable.length > limit;
    if (mayBeTooLong && pendingSize + (cut > 0 ? ends.next(usable, 0) - ends.unit : usable.length) > limit) {
      throw tooLarge(`line ${firstLine} of ${name} is longer than`, limit);
    }
    if (cut > 0) {
      const lines = usable.subarray(0, cut);
      const chunk = { bytes: joined([...pending, lines]), encoding, firstLine };
      firstLine += ends.count(lines);
      pending = [];
      pendingSize = 0;
      yield chunk;
    }
    pending.push(Buffer.from(usable.subarray(cut)));
    pendingSize += usable.length - cut;
  }
  if (format && pendingSize + carry.length > 0) {
    yield { bytes: joined([...pending, carry]), encoding: format.encoding, firstLine };
  }
}

function problemOfWhole(head: Buffer): Finding | undefined {
  const { problem } = decode(head.subarray(0, 8192));
  // One that points at a single character is about that line alone, or about where the sample was cut.
  return problem && problem.range.end - problem.range.start !== 1
    ? { ...problem, range: { start: 0, end: 0 } }
    : undefined;
}

function joined(parts: readonly Buffer[]): Uint8Array<ArrayBuffer> {
  const { buffer } = Buffer.allocUnsafeSlow(parts.reduce((size, part) => size + part.length, 0));
  const bytes = new Uint8Array(buffer as ArrayBuffer);
  let filled = 0;
  for (const part of parts) filled += part.copy(bytes, filled);
  return bytes;
}

/** One chunk as a rule. A line with bad bytes becomes a chunk of its own, so that it does not stop the rest. */
export function* decodeLines({ bytes, encoding, firstLine, problem }: LineBytes): Generator<LineChunk> {
  const whole = decodeAs(bytes, encoding);
  if (!whole.problem) return yield { text: whole.text, firstLine, problem };
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const ends = lineEndsIn(encoding);
  let good = { text: "", firstLine };
  for (let start = 0, line = firstLine; start < buffer.length; line++) {
    const found = ends.next(buffer, start);
    const end = found < 0 ? buffer.length : found;
    const decoded = decodeAs(buffer.subarray(start, end), encoding);
    start = end;
    if (!decoded.problem) good.text += decoded.text;
    else {
      if (good.text) yield good;
      yield { text: decoded.text, firstLine: line, problem: decoded.problem };
      good = { text: "", firstLine: line + 1 };
    }
  }
  if (good.text) yield good;
}
