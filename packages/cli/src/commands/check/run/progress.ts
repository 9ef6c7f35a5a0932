import { printable } from "@schemafit/syntax";
import { isTerminal, widthOf } from "../../../colour.ts";
import { writeErr } from "../../../output.ts";

export interface Progress {
  showFiles(done: number, total: number): void;
  /** `total` is zero when it is not known. */
  showBytes(file: string, done: number, total: number): void;
  clear(): void;
}

const QUIET_AT_FIRST = 1000;
const REDRAW_EVERY = 100;
const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1b[K";

const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

/** A bar on standard error, only on a terminal and only after the first second. The cursor is left as it is. */
export function createProgress(): Progress {
  let nextDraw = Date.now() + QUIET_AT_FIRST;
  let isShown = false;

  function draw(done: number, total: number, label: () => string): void {
    if (Date.now() < nextDraw) return;
    isShown ||= isTerminal(2) && process.env.TERM !== "dumb";
    nextDraw = isShown ? Date.now() + REDRAW_EVERY : Number.POSITIVE_INFINITY;
    if (!isShown) return;
    const share = Math.min(done / total, 1);
    const bar =
      total > 0 ? `[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, "-")}] ${Math.floor(share * 100)}% ` : "";
    writeErr(CLEAR_LINE + `${bar}${label()}`.slice(0, widthOf(2) - 1));
  }

  return {
    showFiles: (done, total) => draw(done, total, () => `${done} of ${total} files`),
    showBytes: (file, done, total) => draw(done, total, () => `${megabytes(done)} of ${printable(file)}`),
    clear() {
      if (isShown) writeErr(CLEAR_LINE);
    },
  };
}
