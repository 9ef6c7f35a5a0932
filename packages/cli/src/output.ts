import { isUtf8 } from "node:buffer";
import { fstatSync, writeSync } from "node:fs";
import { JobError, printable } from "@schemafit/syntax";
import { commandGuard, isLogObeyed } from "./ci-commands.ts";

const closed = new Set<number>();

// Straight to the descriptor: `process.stdout` takes milliseconds to set up, and buffers without bound on a slow pipe.
function write(descriptor: 1 | 2, content: string | Uint8Array): void {
  if (process.platform === "win32") {
    // Only the streams convert to the console's encoding.
    const stream = descriptor === 1 ? process.stdout : process.stderr;
    if (stream.isTTY) return void stream.write(content);
  }
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let sent = 0; sent < bytes.length && !closed.has(descriptor); ) {
    try {
      sent += writeSync(descriptor, bytes, sent);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (code === "EPIPE" || code === "EOF" || descriptor === 2) closed.add(descriptor);
      else throw new JobError(`cannot write to standard output: ${message}`);
    }
  }
}

const guards = new Map<number, ReturnType<typeof commandGuard> | undefined>();
let hasToldOfEscapes = false;

/** A runner reads its log from a pipe or a terminal, so what is redirected to a file stays exact. */
function guardOf(descriptor: 1 | 2): ReturnType<typeof commandGuard> | undefined {
  if (!guards.has(descriptor)) {
    guards.set(descriptor, isLogObeyed(process.env) && !fstatSync(descriptor).isFile() ? commandGuard() : undefined);
  }
  return guards.get(descriptor);
}

/** Writes so that no CI runner takes any of it for a command. Tells whether something had to be escaped. */
function writeGuarded(descriptor: 1 | 2, content: string | Uint8Array): boolean {
  const guard = guardOf(descriptor);
  if (!guard) {
    write(descriptor, content);
    return false;
  }
  // Latin-1 keeps every byte as it is.
  const encoding = typeof content === "string" || isUtf8(content) ? "utf8" : "latin1";
  const text = typeof content === "string" ? content : Buffer.from(content).toString(encoding);
  const guarded = guard(text);
  write(descriptor, guarded === text ? content : Buffer.from(guarded, encoding));
  return guarded !== text;
}

/** Results. When the reader has gone (`| head`), the rest is dropped and the exit status stays true. */
export function writeOut(content: string | Uint8Array): void {
  if (!writeGuarded(1, content) || hasToldOfEscapes) return;
  hasToldOfEscapes = true;
  notice("text that the CI runner would take for a command was escaped; redirect to a file for the exact output");
}

/** Text about files, as opposed to their data: an escape in it harms nothing. */
export const writeMessages = (descriptor: 1 | 2, text: string): void => void writeGuarded(descriptor, text);

/** Progress and notices. */
export const writeErr = (text: string): void => writeMessages(2, text);

/** Whole lines that the CI runner is meant to obey. The caller has escaped all text from files. */
export const writeCommands = (descriptor: 1 | 2, lines: string): void => write(descriptor, lines);

export const isOutputClosed = (): boolean => closed.has(1);

export const notice = (message: string): void => writeErr(`schemafit: ${printable(message)}\n`);

export function reportJobError({ message, details: { place, help } }: JobError): void {
  notice(place ? `${place.file}:${place.line}:${place.column}: ${message}` : message);
  if (help) writeErr(`  help: ${printable(help)}\n`);
}
