import { fstatSync, statSync } from "node:fs";

const CODES = {
  error: "1;31",
  warning: "1;33",
  info: "1;34",
  bold: "1",
  dim: "2",
  red: "31",
  green: "32",
  cyan: "36",
} as const;

export type Paint = Readonly<Record<keyof typeof CODES, (text: string) => string>>;

function palette(wrap: (code: string, text: string) => string): Paint {
  const styles = Object.entries(CODES).map(([name, code]) => [name, (text: string) => wrap(code, text)]);
  return Object.fromEntries(styles) as Paint;
}

export const PLAIN: Paint = palette((_, text) => text);

const streamOf = (descriptor: 1 | 2): NodeJS.WriteStream => (descriptor === 1 ? process.stdout : process.stderr);

export function isTerminal(descriptor: 1 | 2): boolean {
  // The streams take milliseconds to set up, so ask them only about a device.
  if (process.platform !== "win32") {
    const target = fstatSync(descriptor);
    if (!target.isCharacterDevice() || target.rdev === statSync("/dev/null").rdev) return false;
  }
  return streamOf(descriptor).isTTY === true;
}

/** Colours for standard output (1) or error (2). As in Node itself, `FORCE_COLOR` wins over `NO_COLOR`. */
export function paintFor(descriptor: 1 | 2): Paint {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isColoured = FORCE_COLOR
    ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
    : !NO_COLOR && TERM !== "dumb" && isTerminal(descriptor);
  return isColoured ? palette((code, text) => text && `\x1b[${code}m${text}\x1b[0m`) : PLAIN;
}

const USUAL_WIDTH = 120;

/** How many columns a line may take there; a file or a pipe gets a usual width. */
export function widthOf(descriptor?: 1 | 2): number {
  return (descriptor && isTerminal(descriptor) && streamOf(descriptor).columns) || USUAL_WIDTH;
}
