import type { Range, Syntax } from "@schemafit/syntax";
import { endOf, scannerFor } from "./scanners.ts";

/** The tokens around the cursor. Comments are passed over. */
export interface Surroundings {
  /** The brackets that are open, outermost first. */
  readonly open: readonly string[];
  readonly previous?: Range;
  /** The word or string at the cursor; an empty range when there is none. */
  readonly current: Range;
  readonly next?: Range;
  /** The previous token is a key that still lacks its `:` or `=`. */
  readonly followsKey: boolean;
}

/** A quote that was just opened runs on to the line's end or to the next string's quote: cut it short. */
function asTyped(text: string, { start, end }: Range, offset: number): Range {
  const quote = text[start] ?? "";
  const isClosed = end - start > 1 && text[end - 1] === quote && !/[\w$"']/.test(text[end] ?? "");
  if (!`"'`.includes(quote) || isClosed || offset === start) return { start, end };
  return { start, end: endOf(/[\w$.-]*/y, text, offset) };
}

/** Reads tokens from `from`, which lies outside any string, up to the cursor. Nothing when that is in a comment. */
export function surroundings(text: string, from: number, offset: number, syntax: Syntax): Surroundings | undefined {
  const scan = scannerFor(text, syntax);
  const open: string[] = [];
  let [previous, current, next]: (Range | undefined)[] = [];
  let [last, beforeWord] = ["{", "{"];
  for (let token = scan(from); token && !next; ) {
    const { kind, start } = token;
    let { end } = token;
    if (kind === "comment") {
      const isClosed = text.startsWith("/*", start) && text.endsWith("*/", end);
      if (start < offset && offset < end + (isClosed ? 0 : 1)) return undefined;
    } else if (!current && kind === "word" && start <= offset && offset <= end) {
      current = asTyped(text, token, offset);
      end = current.end;
    } else if (start >= offset) next = token;
    else {
      previous = token;
      const char = text.charAt(start);
      if (char === "{" || char === "[") open.push(char);
      else if (char === "}" || char === "]") open.pop();
      if (kind === "word") beforeWord = last;
      last = char;
    }
    token = scan(end);
  }
  const followsKey = open.at(-1) === "{" && !"{}[],:=".includes(last) && "{,".includes(beforeWord);
  return { open, previous, current: current ?? { start: offset, end: offset }, next, followsKey };
}
