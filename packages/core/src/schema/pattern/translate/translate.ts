import { characterAtom, codesOf, literalOf, quoted } from "./characters.ts";
import { PatternReader } from "./reader.ts";

export interface Translation {
  /** For Unicode mode. It may hold `(?i:…)`, which older engines lack. */
  readonly source: string;
  /** The first piece of syntax that JavaScript lacks or reads otherwise; none if only Unicode mode objects. */
  readonly foreign: string | undefined;
}

/** The inline flags that are on, and `<` inside a lookbehind. */
type Flags = ReadonlySet<string>;

const DEEPEST = 500;

/** Recursion, conditions, branch resets, verbs, and the escapes that move or reset the match. */
const UNTRANSLATABLE = /\(\?(?:[R&(|]|P>|[+-]?\d)|\(\*[A-Z]+|\\[CGKX]|\\g[<']/y;
const CAPTURE_OR_SKIPPED = /\\Q.*?(?:\\E|$)|\\.|\[(?:\\.|[^\\\]])*\]|(\((?:\?(?:P?<(?![=!])|')([^>']+)|(?!\?)))/gs;

/** Rewrites a pattern of older JavaScript, Python, Go or PCRE. Throws SyntaxError for what has no equivalent. */
export function translatePattern(source: string): Translation {
  const reader = new PatternReader(source);
  // Atomic forms add groups, so every group gets a name and no reference goes by number.
  const names = [...source.matchAll(CAPTURE_OR_SKIPPED)].flatMap(([, opening, name = ""]) => (opening ? name : []));
  let captures = 0;
  let atomics = 0;
  let depth = 0;

  /** A lookahead never gives back what it has matched. A lookbehind has a fixed length, so nothing to give. */
  function atomic(body: string, flags: Flags): string {
    const name = `a${atomics++}`;
    return flags.has("<") ? `(?:${body})` : `(?:(?=(?<${name}>${body}))\\k<${name}>)`;
  }

  const cased = (atom: string, flags: Flags): string => (flags.has("i") ? `(?i:${atom})` : atom);

  function changed(flags: Flags, [, on = "", off = ""]: RegExpExecArray): Flags {
    return new Set([...flags, ...on].filter((flag) => !off.includes(flag)));
  }

  function skipComments(flags: Flags): void {
    while (reader.takeForeign(/\(\?#[^)]*\)/y) || (flags.has("x") && reader.take(/\s+|#.*/y)));
  }

  function alternatives(outer: Flags): string {
    let flags = outer;
    let text = "";
    for (skipComments(flags); !reader.isDone && !reader.peek(/\)/y); skipComments(flags)) {
      const switched = reader.takeForeign(/\(\?(?=[^)])([aimsuxU]*)(?:-([imsxU]+))?\)/y);
      if (switched) flags = changed(flags, switched);
      else text += reader.take(/\|/y)?.[0] ?? edge(flags) ?? repeated(flags);
    }
    return text;
  }

  function edge(flags: Flags): string | undefined {
    const sign = (reader.take(/[$^]|\\[bB]/y) ?? reader.takeForeign(/\\[AZz]/y))?.[0];
    if (sign === "^" && flags.has("m")) return "(?<![^\\n])";
    if (sign === "$" && flags.has("m")) return "(?![^\\n])";
    return sign === "\\A" ? "^" : sign === "\\Z" || sign === "\\z" ? "$" : sign;
  }

  function repeated(flags: Flags): string {
    if (reader.peek(/[*+?]|\{\d+,?\d*\}/y)) throw new SyntaxError("Nothing to repeat");
    // A quantifier after `\Q…\E` is for its last character.
    const text = quoted(reader);
    const atoms = text === undefined ? [atom(flags)] : codesOf(text).map((code) => cased(literalOf(code), flags));
    const last = atoms.pop() ?? "(?:)";
    skipComments(flags);
    const count = (reader.take(/[*+?]|\{\d+(?:,\d*)?\}/y) ?? reader.takeForeign(/\{,\d+\}/y))?.[0].replace("{,", "{0,");
    if (count === undefined) return atoms.join("") + last;
    const greedy = `(?:${last})${count}`;
    if (reader.takeForeign(/\+/y)) return atoms.join("") + atomic(greedy, flags);
    const isLazy = Boolean(reader.take(/\?/y)) !== flags.has("U");
    return atoms.join("") + greedy + (isLazy ? "?" : "");
  }

  function atom(flags: Flags): string {
    reader.refuse(UNTRANSLATABLE);
    if (reader.take(/\./y)) return flags.has("s") ? "[^]" : ".";
    if (reader.takeForeign(/\\N(?!\{\D)/y)) return "[^\\n]";
    if (reader.takeForeign(/\\R/y)) return "(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85\\u2028\\u2029])";
    const reference = backreference();
    if (reference) return cased(reference, flags);
    return reader.peek(/\(/y) ? group(flags) : cased(characterAtom(reader), flags);
  }

  function backreference(): string | undefined {
    // Without such a group, older JavaScript reads a number as an octal escape, and `\k` as the letter.
    const isNumbered = Number(reader.peek(/\\([1-9]\d*)/y)?.[1]) <= names.length;
    const match =
      (isNumbered ? reader.take(/\\(\d+)/y) : null) ??
      (names.some(Boolean) ? reader.take(/\\k<([^>]+)>/y) : null) ??
      reader.takeForeign(/\(\?P=(\w+)\)|\\k'(\w+)'|\\k\{([A-Za-z_]\w*)\}|\\g\{(-?\w+)\}|\\g(-?\d+)/y);
    if (!match) return undefined;
    const written = match.slice(1).join("");
    const number = /^-?\d+$/.test(written) ? Number(written) : names.indexOf(written) + 1;
    const index = number < 0 ? captures + 1 + number : number;
    if (index < 1 || index > names.length) throw new SyntaxError(`${match[0]} refers to no group`);
    return `\\k<g${index}>`;
  }

  function body(flags: Flags): string {
    if (++depth > DEEPEST) throw new SyntaxError("Groups are nested too deeply");
    const text = alternatives(flags);
    if (!reader.take(/\)/y)) throw new SyntaxError("Unterminated group");
    depth--;
    return text;
  }

  function group(flags: Flags): string {
    if (reader.takeForeign(/\(\?>/y)) return atomic(body(flags), flags);
    const plain = reader.take(/\(\?(?::|<?[=!])/y)?.[0];
    if (plain === "(?:") return `(?:${body(flags)})`;
    if (plain) {
      const others = [...flags].filter((flag) => flag !== "<");
      return `${plain}${body(new Set(plain.includes("<") ? [...others, "<"] : others))})`;
    }
    const scoped = reader.takeForeign(/\(\?([aimsuxU]*)(?:-([imsxU]+))?:/y);
    if (scoped) return `(?:${body(changed(flags, scoped))})`;
    const opening = reader.take(/\((?!\?)|\(\?<[^>]+>/y) ?? reader.takeForeign(/\(\?(?:P<\w+>|'\w+')/y);
    if (!opening) throw new SyntaxError("Invalid group");
    return `(?<g${++captures}>${body(flags)})`;
  }

  const translated = alternatives(new Set());
  if (!reader.isDone) throw new SyntaxError("Unmatched ')'");
  return { source: translated, foreign: reader.foreign };
}
