import { renameSync } from "node:fs";
import { codeOf } from "./failure.ts";

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 600];

const SYSTEM = {
  platform: process.platform,
  rename: (from: string, to: string): void => renameSync(from, to),
  pause: (ms: number): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms),
};

/** Windows refuses to replace a file while an editor, an indexer or a virus scanner has it open, often only briefly. */
export function renameWithRetries(from: string, to: string, { platform, rename, pause } = SYSTEM): void {
  for (const ms of platform === "win32" ? PAUSES_MS : []) {
    try {
      rename(from, to);
      return;
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes(codeOf(error) ?? "")) throw error;
      pause(ms);
    }
  }
  rename(from, to);
}
