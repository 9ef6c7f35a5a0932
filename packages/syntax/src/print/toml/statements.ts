import type { Range } from "../../text/range.ts";

/** TOML line by line, which the document tree cannot give: it merges tables that are written apart. */
export type Statement = Header | Assignment;

export interface Header extends Range {
  readonly kind: "table" | "array-table";
  /** The parts of the dotted key, with their quotes. */
  readonly parts: readonly string[];
}

export interface Assignment extends Range {
  readonly kind: "assignment";
  readonly parts: readonly string[];
  readonly value: Literal;
}

export type Literal = Range &
  (
    | { readonly kind: "scalar" }
    | { readonly kind: "array"; readonly items: readonly Literal[] }
    | { readonly kind: "inline"; readonly items: readonly Assignment[] }
  );

const GAP = /[\s,]*/y;
const COMMENT = /#[^\r\n]*/y;
const BARE_KEY = /[^\s.=\]]+/y;
const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d\d:))?[^\s,\]}#]+/y;

/** The text must be valid TOML. */
export function readStatements(text: string): Statement[] {
  let at = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function peek(): string | undefined {
    do skip(GAP);
    while (skip(COMMENT));
    return text[at];
  }

  function token(bare: RegExp): Range {
    const [start, quote] = [at, text[at]];
    if (quote === '"' || quote === "'") {
      const fence = text.startsWith(quote.repeat(3), at) ? quote.repeat(3) : quote;
      at += fence.length;
      while (at < text.length && !text.startsWith(fence, at)) at += quote === '"' && text[at] === "\\" ? 2 : 1;
      // A multi-line string may end with one or two quotes of its own.
      while (text[at] === quote) at++;
    } else if (!skip(bare)) at++;
    return { start, end: at };
  }

  function key(): string[] {
    const parts: string[] = [];
    for (;;) {
      peek();
      parts.push(text.slice(token(BARE_KEY).start, at));
      if (peek() !== ".") return parts;
      at++;
    }
  }

  function until<T>(closer: string, read: () => T): T[] {
    const items: T[] = [];
    for (at++; (peek() ?? closer) !== closer; ) items.push(read());
    at++;
    return items;
  }

  function literal(): Literal {
    const opener = peek();
    const start = at;
    if (opener === "[") return { kind: "array", start, items: until("]", literal), end: at };
    if (opener === "{") return { kind: "inline", start, items: until("}", assignment), end: at };
    return { kind: "scalar", ...token(BARE_VALUE) };
  }

  function assignment(): Assignment {
    const [start, parts] = [at, key()];
    at++;
    return { kind: "assignment", start, parts, value: literal(), end: at };
  }

  function header(): Header {
    const [start, brackets] = [at, text[at + 1] === "[" ? 2 : 1];
    at += brackets;
    const parts = key();
    at += brackets;
    return { kind: brackets === 2 ? "array-table" : "table", start, parts, end: at };
  }

  const statements: Statement[] = [];
  while (peek() !== undefined) statements.push(text[at] === "[" ? header() : assignment());
  return statements;
}
