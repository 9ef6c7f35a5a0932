import { lstatSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "./failure.ts";

const DRAFT = /^\.schemafit-(\w*)-(\d+)-\w*\.tmp$/;
/** Whether a process on another machine still runs cannot be asked, but no write takes this long. */
const ABANDONED_MS = 60 * 60_000;

const swept = new Set<string>();

// Loaded on first use: most runs write nothing.
const os = (): typeof import("node:os") => require("node:os");

const machine = (): string => os().hostname().replace(/\W/g, "").slice(0, 64);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

function removeAbandoned(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const [, host, pid] = DRAFT.exec(name) ?? [];
      if (pid === undefined) continue;
      const path = join(folder, name);
      const hasDied = host === machine() && !isRunning(Number(pid));
      if (hasDied || Date.now() - lstatSync(path).mtimeMs > ABANDONED_MS) rmSync(path, { force: true });
    }
  } catch (error) {
    // Tidying up is no reason to fail the write.
    if (codeOf(error) === undefined) throw error;
  }
}

/** Where to write new content before it takes a file's place. The first call for a folder clears what kills left there. */
export function newDraftIn(folder: string): string {
  if (!swept.has(folder)) removeAbandoned(folder);
  swept.add(folder);
  return join(folder, `.schemafit-${machine()}-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}
