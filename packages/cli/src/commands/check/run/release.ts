import type { FileBytes } from "@schemafit/workspace/files";

const WORTH_RELEASING = 4 * 1024 * 1024;

/** Frees large bytes now and not at some later garbage collection, by sending them into a channel that is closed. */
export function release({ bytes: { buffer } }: FileBytes): void {
  if (buffer.byteLength < WORTH_RELEASING) return;
  const { port1, port2 } = new MessageChannel();
  port2.close();
  port1.postMessage(undefined, [buffer as ArrayBuffer]);
  port1.close();
}
