import { writeSync } from "node:fs";
import { JobError, printable } from "@schemafit/syntax";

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

/** Results. When the reader has gone (`| head`), the rest is dropped and the exit status stays true. */
export const writeOut = (content: string | Uint8Array): void => write(1, content);

/** Progress and notices. */
export const writeErr = (text: string): void => write(2, text);

export const isOutputClosed = (): boolean => closed.has(1);

export const notice = (message: string): void => writeErr(`schemafit: ${printable(message)}\n`);

export function reportJobError({ message, details: { place, help } }: JobError): void {
  notice(place ? `${place.file}:${place.line}:${place.column}: ${message}` : message);
  if (help) writeErr(`  help: ${printable(help)}\n`);
}
