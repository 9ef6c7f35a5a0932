import { ExactNumber, parseNumber } from "../../value/number.ts";
import { isObject, setOwn, type Value } from "../../value/value.ts";
import { endOfString } from "./skip.ts";

/** A double keeps any 15 digits, so a number that it rounds has a run of 16 digits and points, or a huge exponent. */
const RUN = 16;
const LONG_TEXT = 10_000;
const HUGE_EXPONENT = /[eE][+-]?\d\d\d+(?:[\s,\]}]|$)/;
const NUMBER = /-?[\d.]+(?:[eE][+-]?\d+)?/y;

const isDigitOrPoint = (code: number): boolean => (code >= 0x30 && code <= 0x39) || code === 0x2e;

/**
 * False only when `JSON.parse` lost no digit of the text. Looks at every 16th character, which no run can avoid.
 * @param hasExtreme the value holds zero, infinity or a number next to them, as overflow and underflow would leave
 */
export function mayHoldInexactNumber(text: string, hasExtreme: boolean): boolean {
  // One long text is over before V8 has compiled the loop, but a regular expression is compiled at once.
  const firstRun = text.length > LONG_TEXT ? text.search(/[\d.]{16}/) : 0;
  for (let probe = firstRun + RUN - 1; firstRun >= 0 && probe < text.length; probe += RUN) {
    if (!isDigitOrPoint(text.charCodeAt(probe))) continue;
    let start = probe;
    let end = probe + 1;
    while (start > 0 && isDigitOrPoint(text.charCodeAt(start - 1))) start--;
    while (end < text.length && isDigitOrPoint(text.charCodeAt(end))) end++;
    probe = end;
    if (end - start < RUN || text[start - 1] === '"') continue;
    const hasExponent = text[end] === "e" || text[end] === "E";
    if (!isExact(hasExponent ? numberAt(text, start) : text.slice(start, end))) return true;
  }
  return hasExtreme && HUGE_EXPONENT.test(text);
}

function numberAt(text: string, start: number): string {
  NUMBER.lastIndex = start;
  return NUMBER.exec(text)?.[0] ?? "";
}

function isExact(literal: string): boolean {
  const double = Number(literal);
  return Number.isNaN(double) || String(double) === literal || typeof parseNumber(literal) === "number";
}

/**
 * Parses again with `[1e999, "digits"]` in place of each number that a double cannot hold, and then swaps those lists
 * for exact numbers. The mark is unmistakable, since every true overflow is replaced too.
 */
export function parseWithExactNumbers(text: string, rounded: Value): Value {
  const parts: string[] = [];
  let copied = 0;
  for (let offset = 0; offset < text.length; ) {
    const code = text.charCodeAt(offset);
    if (code === 0x22) offset = endOfString(text, offset);
    else if (code !== 0x2d && !isDigitOrPoint(code)) offset++;
    else {
      const literal = numberAt(text, offset);
      const number = parseNumber(literal);
      if (typeof number !== "number") {
        parts.push(text.slice(copied, offset), `[1e999,"${number.text}"]`);
        copied = offset + literal.length;
      }
      offset += literal.length;
    }
  }
  return copied === 0 ? rounded : revive(JSON.parse(parts.join("") + text.slice(copied)));
}

function revive(value: Value): Value {
  if (Array.isArray(value)) {
    return value[0] === Number.POSITIVE_INFINITY ? new ExactNumber(String(value[1])) : value.map(revive);
  }
  if (!isObject(value)) return value;
  for (const key in value) {
    const item = value[key];
    if (typeof item === "object" && item !== null) setOwn(value, key, revive(item));
  }
  return value;
}
