// Classes that other languages have names for, each as the inside of a JavaScript class.

/** Pairs of first and last characters, in order. */
const POSIX: Readonly<Record<string, string>> = {
  alnum: "09AZaz",
  alpha: "AZaz",
  ascii: "\x00\x7f",
  blank: "\t\t  ",
  cntrl: "\x00\x1f\x7f\x7f",
  digit: "09",
  graph: "!~",
  lower: "az",
  print: " ~",
  punct: "!/:@[`{~",
  space: "\t\r  ",
  upper: "AZ",
  word: "09AZ__az",
  xdigit: "09AFaf",
};

const HORIZONTAL_SPACE = "\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000";
const LAST_CODE_POINT = 0x10ffff;

/** The escape for one character, which is safe anywhere. */
export const escapeOf = (code: number): string => `\\u{${code.toString(16)}}`;

function rangesOf(pairs: string, isNegated: boolean): string {
  const codes = [...pairs].map((character) => character.charCodeAt(0));
  const ends = isNegated ? [0, ...codes.map((code, at) => (at % 2 ? code + 1 : code - 1)), LAST_CODE_POINT] : codes;
  return ends
    .map((first, at) => {
      const last = ends[at + 1] ?? -1;
      return at % 2 === 0 && first <= last ? `${escapeOf(first)}-${escapeOf(last)}` : "";
    })
    .join("");
}

export const horizontalSpace = (isNegated: boolean): string => rangesOf(HORIZONTAL_SPACE, isNegated);

export function posixClass(name: string, isNegated: boolean): string {
  const pairs = Object.hasOwn(POSIX, name) ? POSIX[name] : undefined;
  if (pairs === undefined) throw new SyntaxError(`there is no class named ${name}`);
  return rangesOf(pairs, isNegated);
}

function isProperty(name: string): boolean {
  try {
    return new RegExp(`\\p{${name}}`, "u").unicode;
  } catch {
    return false;
  }
}

/** Go and PCRE name a script bare, Java puts `Is` before it, and Java has the POSIX classes as properties. */
export function propertyClass(written: string, isNegated: boolean): string {
  const bare = written === "L&" ? "LC" : written.replace(/^Is/, "");
  const name = [written, bare, `Script=${bare}`].find(isProperty);
  return name
    ? `\\${isNegated ? "P" : "p"}{${name}}`
    : posixClass(Object.hasOwn(POSIX, bare.toLowerCase()) ? bare.toLowerCase() : written, isNegated);
}
