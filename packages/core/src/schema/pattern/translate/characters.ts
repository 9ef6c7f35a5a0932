// The parts of a foreign pattern that stand for one character: literals, escapes and classes.
import { escapeOf, horizontalSpace, posixClass, propertyClass } from "./named-classes.ts";
import type { PatternReader } from "./reader.ts";

/** One character, or the inside of a class. */
type Member = number | string;

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

export const literalOf = (code: number): string =>
  /[\dA-Za-z]/.test(String.fromCodePoint(code)) ? String.fromCodePoint(code) : escapeOf(code);

export const codesOf = (text: string): number[] => [...text].map((character) => character.codePointAt(0) ?? 0);

function codeIn(digits: string, radix: number): number {
  const code = Number.parseInt(digits, radix);
  if (code > 0x10ffff) throw new SyntaxError(`there is no character ${digits}`);
  return code;
}

function numericEscape(reader: PatternReader): number | undefined {
  const pair = reader.take(/\\u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) return String.fromCharCode(...pair.slice(1).map((unit) => codeIn(unit, 16))).codePointAt(0);
  const hex =
    reader.take(/\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\})/y) ??
    reader.takeForeign(/\\(?:x\{([\da-fA-F]+)\}|U([\da-fA-F]{8}))/y);
  if (hex) return codeIn(hex.slice(1).join(""), 16);
  const octal = reader.take(/\\([0-3][0-7]{0,2}|[4-7][0-7]?)/y) ?? reader.takeForeign(/\\o\{([0-7]+)\}/y);
  if (octal) return codeIn(octal[1] ?? "", 8);
  const control = reader.take(/\\c[A-Za-z]/y);
  return control ? control[0].charCodeAt(2) % 32 : undefined;
}

function classEscape(reader: PatternReader): string | undefined {
  const space = reader.takeForeign(/\\[hH]/y);
  if (space) return horizontalSpace(space[0] === "\\H");
  const property = reader.take(/\\([pP])(?:\{(\^?)([^}]*)\}|([CLMNPSZ]))/y);
  if (!property) return reader.take(/\\[dDsSwW]/y)?.[0];
  const [written, letter, caret, name, short] = property;
  const translated = propertyClass(name ?? short ?? "", (letter === "P") !== (caret === "^"));
  if (translated !== written) reader.foreign ??= written;
  return translated;
}

function member(reader: PatternReader): Member {
  reader.refuse(/\\N\{/y);
  const escaped = classEscape(reader) ?? numericEscape(reader);
  if (escaped !== undefined) return escaped;
  const control = reader.take(/\\([btnvfr])/y) ?? reader.takeForeign(/\\([ae])/y);
  if (control) return CONTROLS[control[1] ?? ""] ?? 0;
  if (reader.peek(/\\$/y)) throw new SyntaxError("\\ at end of pattern");
  // Any other escape is needless, and means the character itself.
  return reader.take(/\\?(.)/suy)?.[1]?.codePointAt(0) ?? 0;
}

/** The text of a `\Q…\E`. */
export const quoted = (reader: PatternReader): string | undefined => reader.takeForeign(/\\Q(.*?)(?:\\E|$)/sy)?.[1];

const spell = (each: Member): string => (typeof each === "number" ? literalOf(each) : each);

function classItem(reader: PatternReader): string {
  // Java's intersection, and the subtraction of .NET and XML Schema.
  reader.refuse(/(?:&&|-)\[(?!:)(?:\\.|[^\\\]])+\](?=\])/y);
  const text = quoted(reader);
  if (text !== undefined) return codesOf(text).map(literalOf).join("");
  const posix = reader.takeForeign(/\[:(\^?)([a-z]+):\]/y);
  if (posix) return posixClass(posix[2] ?? "", posix[1] === "^");
  const first = member(reader);
  // Beside a class such as `\w`, a hyphen stands for itself.
  if (typeof first === "string" || !reader.take(/-(?!\]|\[:|\\[dDsSwWpPhH]|$)/y)) return spell(first);
  return `${spell(first)}-${spell(member(reader))}`;
}

/** In other languages a class is never empty, so a `]` at its start is a member. JavaScript's `[^]` stays as it is. */
const LEADING_BRACKET = /(?<=\[)\](?=.*\])|\](?=\[\]|(?:\\.|[^\\[\]])*\])/sy;

/** The next literal, escape or class, as an atom of a pattern in Unicode mode. */
export function characterAtom(reader: PatternReader): string {
  const opening = reader.take(/\[\^?/y)?.[0];
  if (!opening) {
    const only = member(reader);
    return typeof only === "number" ? literalOf(only) : `[${only}]`;
  }
  let inside = reader.takeForeign(LEADING_BRACKET) ? "\\]" : "";
  while (!reader.take(/\]/y)) {
    if (reader.isDone) throw new SyntaxError("Unterminated character class");
    inside += classItem(reader);
  }
  return `${opening}${inside}]`;
}
