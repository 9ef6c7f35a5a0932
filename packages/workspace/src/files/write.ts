import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { encode, JobError } from "@schemafit/syntax";
import { newDraftIn } from "./drafts.ts";
import { codeOf, reasonOf } from "./failure.ts";
import { zlib } from "./gzip.ts";
import { targetOf } from "./links.ts";
import { readTextFile, type TextFile } from "./read.ts";
import { renameWithRetries } from "./rename.ts";

export interface WriteOptions {
  /** What messages call the file; its path by default. */
  readonly name?: string;
  /** Called when the new content is on disk, just before it takes the old one's place; throw to call that off. */
  readonly beforeReplacing?: () => void;
}

const unwritable = (name: string, reason: string, help?: string): JobError =>
  new JobError(`cannot write ${name}: ${reason}`, { rule: "load/unwritable", help });

function copyPermissions(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch (error) {
    // Only root may give a file away, and some file systems have no owners.
    if (!["EPERM", "EINVAL", "ENOTSUP", "ENOSYS"].includes(codeOf(error) ?? "")) throw error;
  }
  fchmodSync(descriptor, mode & 0o7777);
}

function replace(target: string, content: string | Uint8Array, old?: Stats, beforeReplacing?: () => void): void {
  // A rename would get round the file's own write protection.
  if (old) accessSync(target, constants.W_OK);
  else mkdirSync(dirname(target), { recursive: true });
  const draft = newDraftIn(dirname(target));
  const descriptor = openSync(draft, "wx", old ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, content);
      if (old) copyPermissions(descriptor, old);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    beforeReplacing?.();
    renameWithRetries(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/**
 * A kill or a full disk leaves the old file or the new one. Keeps the mode, the owner and symbolic links, and makes
 * missing folders. A pipe or a device is simply written to. Throws a `JobError`.
 */
export function writeAtomically(path: string, content: string | Uint8Array, options: WriteOptions = {}): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) writeFileSync(path, content);
    else replace(targetOf(path), content, old, options.beforeReplacing);
  } catch (error) {
    throw error instanceof JobError ? error : unwritable(options.name ?? path, reasonOf(error));
  }
}

/** `text` in the encoding and the compression that `original` came in. */
export function bytesLike(original: TextFile, text: string): Uint8Array {
  const bytes = encode(text, original.encoding);
  return original.gzipped ? zlib().gzipSync(bytes) : bytes;
}

/** Gives a file that `readTextFile` read as `original` a new text, unless it has changed since. Throws a `JobError`. */
export function rewriteFile(path: string, original: TextFile, text: string, name = path): void {
  if (original.problem) throw unwritable(name, "some of its bytes are not text, and would be lost");
  const changed = (): JobError => unwritable(name, "it has changed since it was read", "run the command again");
  if (!existsSync(path)) throw changed();
  if (!statSync(path).isFile()) {
    throw unwritable(name, "it is not a regular file", "give it on standard input (-) to have the result printed");
  }
  writeAtomically(path, bytesLike(original, text), {
    name,
    // By content: time stamps are too coarse to show a quick edit.
    beforeReplacing() {
      const now = readTextFile(path, { name, maxSize: Number.POSITIVE_INFINITY });
      if (now.problem || now.text !== original.text) throw changed();
    },
  });
}
