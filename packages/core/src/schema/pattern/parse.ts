import type { CharacterSet, Expression, Look, Term } from "./term.ts";

const QUANTIFIER = /(?:[*+?]|\{(\d+)(,?)(\d*)\})(\??)/y;
const GROUP_START = /\((?:\?(?:(<?)([=!])|<[^>]+>|([a-z]*)-?([a-z]*):))?/y;
const CLASS = /\[(?:\\.|[^\\\]])*\]/sy;
const BACKREFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const UNICODE_ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|.)/sy;
const LEGACY_ESCAPE = /\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])/y;
const CAPTURE_OR_SKIPPED = /\\.|\[(?:\\.|[^\\\]])*\]|(\((?:\?<(?![=!])([^>]+)>|(?!\?)))/gs;

const decodeName = (name: string): string =>
  name.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long, short) =>
    String.fromCodePoint(Number.parseInt(long ?? short, 16)),
  );

/** The name of each capturing group; empty for one that has none. */
function groupNames(source: string): string[] {
  return [...source.matchAll(CAPTURE_OR_SKIPPED)].flatMap(([, opening, name = ""]) =>
    opening ? decodeName(name) : [],
  );
}

const look = (body: Term, behind: boolean, negated: boolean): Look => ({ kind: "look", body, behind, negated });

function wordBoundary(flags: string, negated: boolean): Term {
  const word: Term = { kind: "set", source: "\\w", flags };
  const side = (wordBefore: boolean): Term => ({
    kind: "sequence",
    terms: [look(word, true, !wordBefore), look(word, false, wordBefore !== negated)],
  });
  return look({ kind: "choice", terms: [side(true), side(false)] }, false, false);
}

/** Reads a source that is known to be valid in this mode, so there is no error to find. */
export function parsePattern(source: string, unicode: boolean): Expression {
  let at = 0;
  let groups = 0;
  let hasBackreference = false;
  let names: string[] | undefined;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function choice(flags: string): Term {
    const terms = [sequence(flags)];
    while (source[at++] === "|") terms.push(sequence(flags));
    return terms.length === 1 && terms[0] ? terms[0] : { kind: "choice", terms };
  }

  function sequence(flags: string): Term {
    const terms: Term[] = [];
    while (at < source.length && source[at] !== "|" && source[at] !== ")") terms.push(repeat(flags));
    return terms.length === 1 && terms[0] ? terms[0] : { kind: "sequence", terms };
  }

  function repeat(flags: string): Term {
    const firstGroup = groups;
    const body = atom(flags);
    const match = take(QUANTIFIER);
    if (!match) return body;
    const sign = match[0][0];
    const min = Number(match[1] ?? (sign === "+" ? 1 : 0));
    const max = sign === "?" ? 1 : sign === "{" && !match[2] ? min : Number(match[3] || Infinity);
    return { kind: "repeat", body, min, max, lazy: match[4] === "?", groups: [firstGroup, groups] };
  }

  function atom(flags: string): Term {
    const character = source[at];
    if (character === "(") return group(flags);
    if (character === "\\") return escaped(flags);
    if (character === "[") return { kind: "set", source: take(CLASS)?.[0] ?? "", flags };
    if (character !== "." && character !== "^" && character !== "$") return literal(flags);
    at++;
    if (character === ".") return { kind: "set", source: character, flags };
    if (!flags.includes("m")) return { kind: "edge", end: character === "$" };
    return look({ kind: "set", source: ".", flags: flags.replace("s", "") }, character === "^", true);
  }

  function literal(flags: string): CharacterSet {
    const code = (unicode ? source.codePointAt(at) : source.charCodeAt(at)) ?? 0;
    const text = String.fromCodePoint(code);
    at += text.length;
    if (!flags.includes("i")) return { kind: "set", source: text, flags, literal: code };
    return { kind: "set", source: text === "\\" ? "\\\\" : text, flags };
  }

  function escaped(flags: string): Term {
    const letter = source[at + 1];
    if (letter === "b" || letter === "B") {
      at += 2;
      return wordBoundary(flags, letter === "B");
    }
    const reference = backreference(flags);
    if (reference) return reference;
    const match = take(unicode ? UNICODE_ESCAPE : LEGACY_ESCAPE);
    // Outside Unicode mode, a `\c` that names no control character is a backslash and a `c`.
    return match ? { kind: "set", source: match[0], flags } : literal(flags);
  }

  function backreference(flags: string): Term | undefined {
    const start = at;
    const match = take(BACKREFERENCE);
    if (!match) return undefined;
    names ??= groupNames(source);
    const wanted = match[2] && decodeName(match[2]);
    const found = names.flatMap((name, index) => (name === wanted || index + 1 === Number(match[1]) ? index : []));
    if (found.length === 0) {
      at = start; // an octal escape or a plain `k`
      return undefined;
    }
    hasBackreference = true;
    return { kind: "backreference", groups: found, ignoreCase: flags.includes("i") };
  }

  function group(flags: string): Term {
    const [, behind, assertion, added, removed = ""] = take(GROUP_START) ?? [];
    if (assertion) return look(choice(flags), behind === "<", assertion === "!");
    if (added === undefined) return { kind: "group", index: groups++, body: choice(flags) };
    return choice([...new Set(flags + added)].filter((flag) => !removed.includes(flag)).join(""));
  }

  const root = choice(unicode ? "u" : "");
  return { root, unicode, hasBackreference };
}
