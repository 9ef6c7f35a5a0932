import { existsSync, type FSWatcher, statSync, watch } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** An editor's save, or a checkout, is a burst of events. */
const SETTLE_MILLISECONDS = 80;
/** For when the system has no more watches to give. */
const POLL_MILLISECONDS = 1000;

/** Differs after any change to the file, also after it is replaced, made or removed. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "missing";
  }
}

/** Watches folders, not files: an editor that saves by renaming would end the watch on a file. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  #isStirred = false;
  #mustPoll = false;
  #wake: (() => void) | undefined;

  /** For a folder that is not there yet, watches the nearest one that is. */
  add(folder: string): void {
    if (this.#watchers.has(folder)) return;
    if (!existsSync(folder) && dirname(folder) !== folder) {
      this.add(dirname(folder));
      return;
    }
    const stir = (): void => {
      this.#isStirred = true;
      this.#wake?.();
    };
    try {
      this.#watchers.set(folder, watch(folder, stir).on("error", stir).unref());
    } catch {
      this.#mustPoll = true;
    }
  }

  /** Waits until something may have changed since the folders were added, and drops them: some may be gone. */
  async next(): Promise<void> {
    if (this.#mustPoll) await sleep(POLL_MILLISECONDS);
    else if (!this.#isStirred) {
      // Only now do the watches keep the process alive, so that a caller who stops waiting can exit.
      for (const watcher of this.#watchers.values()) watcher.ref();
      await new Promise<void>((wake) => (this.#wake = wake));
    }
    await sleep(SETTLE_MILLISECONDS);
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
    this.#isStirred = false;
    this.#mustPoll = false;
  }
}
