import { END, type Scanner } from "./scanner.ts";
import { type Scalar, scalar } from "./written.ts";

const LINE_STOP = /[\r\n]|(?<=[ \t])#/g;
const ITEM_STOP = /\{\{[^\r\n{}]*\}\}|\$\{[^\r\n{}]*\}|([\r\n,\]}]|(?<=[ \t])#)/g;

function restEnd(text: string, from: number, inFlow: boolean): number {
  const stop = inFlow ? ITEM_STOP : LINE_STOP;
  stop.lastIndex = from;
  let found = stop.exec(text);
  // The braces of a template's placeholder do not end the item.
  while (inFlow && found && !found[1]) found = stop.exec(text);
  return found?.index ?? text.length;
}

/** Takes the text from `start` to the end of the line (between brackets, of the item) for one plain scalar. */
export function readRestOfLine(scanner: Scanner, start: number, inFlow = false): Scalar {
  const end = restEnd(scanner.text, inFlow ? start : Math.max(start, scanner.at), inFlow);
  const text = scanner.text.slice(start, end).trimEnd();
  scanner.at = Math.max(start + text.length, scanner.at);
  return scalar("plain", start, start + text.length, text);
}

/** Notes that the line is indented with tabs, and goes on as if each were one step of the file's indentation. */
export function readTabsAsSpaces(scanner: Scanner): void {
  if (scanner.indent === END) return;
  const { text, lineStart, contentStart } = scanner;
  scanner.tabs.push({ start: lineStart, end: contentStart });
  scanner.indent = expandTabs(text.slice(lineStart, contentStart), scanner.tabWidth).length;
  scanner.tabbed = false;
  scanner.damaged = true;
}

export function expandTabs(indentation: string, width: number): string {
  let columns = 0;
  for (const char of indentation) columns += char === "\t" ? width - (columns % width) : 1;
  return " ".repeat(columns);
}
