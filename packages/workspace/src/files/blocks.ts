import { closeSync, openSync } from "node:fs";
import { JobError } from "@schemafit/syntax";
import { isGzip, zlib } from "./gzip.ts";
import { damagedGzip, readSome, tooLarge, unreadable } from "./read.ts";

export interface BlockOptions {
  readonly name: string;
  readonly blockSize: number;
  /** Expansion is only questioned beyond this many bytes. */
  readonly freeExpansion: number;
}

/** Deflate reaches 1,030 on one repeated byte; a file that repeats one real line stays below 400. */
const MAX_GZIP_RATIO = 500;
/** Enough to tell gzip and every encoding. */
const HEAD_SIZE = 4;

/**
 * The bytes of a file, a pipe or standard input (0) as they arrive, with gzip unpacked.
 * A block is valid until the next is asked for.
 */
export async function* readBlocks(source: string | 0, options: BlockOptions): AsyncGenerator<Buffer> {
  const blocks = rawBlocks(source, options);
  try {
    const first = blocks.next();
    if (first.done) return;
    if (isGzip(first.value)) yield* expand(first.value, blocks, options);
    else {
      yield first.value;
      yield* blocks;
    }
  } finally {
    blocks.return();
  }
}

function* rawBlocks(source: string | 0, { name, blockSize }: BlockOptions): Generator<Buffer, void> {
  let descriptor: number | undefined;
  try {
    descriptor = source === 0 ? 0 : openSync(source, "r");
    const buffer = Buffer.allocUnsafeSlow(Math.max(blockSize, HEAD_SIZE));
    for (let filled = 0, least = HEAD_SIZE; ; ) {
      const count = readSome(descriptor, buffer, filled);
      filled += count;
      if (count > 0 && filled < least) continue;
      if (filled > 0) yield buffer.subarray(0, filled);
      if (count === 0) return;
      filled = 0;
      least = 1;
    }
  } catch (error) {
    throw unreadable(name, error);
  } finally {
    if (source !== 0 && descriptor !== undefined) closeSync(descriptor);
  }
}

async function* expand(first: Buffer, rest: Iterable<Buffer>, options: BlockOptions): AsyncGenerator<Buffer> {
  const { name, blockSize, freeExpansion } = options;
  const { Readable, pipeline } = await import("node:stream");
  const gunzip = zlib().createGunzip({ chunkSize: Math.max(blockSize, 64) });
  function* copies(): Generator<Buffer> {
    yield Buffer.from(first);
    for (const block of rest) yield Buffer.from(block);
  }
  // An error destroys `gunzip` and so surfaces in the loop below.
  pipeline(Readable.from(copies(), { highWaterMark: 1 }), gunzip, () => {});
  let expanded = 0;
  let head: Buffer | undefined = Buffer.alloc(0);
  try {
    for await (const block of gunzip as AsyncIterable<Buffer>) {
      expanded += block.length;
      if (expanded > freeExpansion && expanded > gunzip.bytesWritten * MAX_GZIP_RATIO) {
        throw tooLarge(`${name} expands more than ${MAX_GZIP_RATIO}-fold, and past`, freeExpansion);
      }
      if (!head) yield block;
      else {
        head = Buffer.concat([head, block]);
        if (head.length < HEAD_SIZE) continue;
        yield head;
        head = undefined;
      }
    }
    if (head?.length) yield head;
  } catch (error) {
    throw error instanceof JobError ? error : damagedGzip(name, error);
  }
}
