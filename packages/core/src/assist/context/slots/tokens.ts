import type { Range, Syntax } from "@schemafit/syntax";

/** The tokens around the cursor. Comments are passed over. */
export interface Surroundings {
  /** The brackets that are open, outermost first. */
  readonly open: readonly string[];
  readonly previous?: Range;
  /** The word or string at the cursor; an empty range when there is none. */
  readonly current: Range;
  readonly next?: Range;
}

// A string that is not closed ends with its line.
const DOUBLE = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?`;
const YAML_PLAIN = String.raw`(?:[^\s,[\]{}:]|:(?=[^\s,[\]{}"']))`;
const sticky = (...forms: string[]): RegExp => new RegExp(forms.join("|"), "y");

const JSON_GRAMMAR = {
  punctuation: "{}[],:",
  comment: /\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/y,
  word: sticky(DOUBLE, DOUBLE.replaceAll('"', "'"), String.raw`[^\s{}[\],:"'/]+`, "[^]"),
};
const HASH_COMMENT = /#[^\r\n]*/y;
const GRAMMARS: Partial<Record<Syntax, typeof JSON_GRAMMAR>> = {
  yaml: {
    punctuation: "{}[],:",
    comment: HASH_COMMENT,
    word: sticky(DOUBLE, "'(?:[^'\\r\\n]|'')*'?", `${YAML_PLAIN}+(?:[ \\t]+(?!#)${YAML_PLAIN}+)*`, "[^]"),
  },
  toml: {
    punctuation: "{}[],=",
    comment: HASH_COMMENT,
    word: sticky(`"""[^]*?"{3,5}`, "'''[^]*?'{3,5}", DOUBLE, "'[^'\\r\\n]*'?", String.raw`[^\s{}[\],=#"']+`, "[^]"),
  },
};

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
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
  const { punctuation, comment, word } = GRAMMARS[syntax] ?? JSON_GRAMMAR;
  const open: string[] = [];
  let current: Range | undefined;
  let [previousStart, previousEnd] = [-1, -1];
  let next: Range | undefined;
  for (let start = from; start < text.length && !next; ) {
    if (text.charCodeAt(start) <= 0x20) {
      start++;
      continue;
    }
    const char = text.charAt(start);
    const commentEnd = char === "/" || char === "#" ? endOf(comment, text, start) : start;
    if (commentEnd > start) {
      const isClosed = text.startsWith("/*", start) && text.endsWith("*/", commentEnd);
      if (start < offset && offset < commentEnd + (isClosed ? 0 : 1)) return undefined;
      start = commentEnd;
      continue;
    }
    const isPunctuation = punctuation.includes(char);
    let end = isPunctuation ? start + 1 : endOf(word, text, start);
    if (!current && !isPunctuation && start <= offset && offset <= end) {
      current = asTyped(text, { start, end }, offset);
      end = current.end;
    } else if (start >= offset) next = { start, end };
    else {
      previousStart = start;
      previousEnd = end;
      if (char === "{" || char === "[") open.push(char);
      else if (char === "}" || char === "]") open.pop();
    }
    start = end;
  }
  const previous = previousStart < 0 ? undefined : { start: previousStart, end: previousEnd };
  return { open, previous, current: current ?? { start: offset, end: offset }, next };
}
