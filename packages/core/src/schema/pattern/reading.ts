import { parsePattern } from "./parse.ts";
import type { Expression } from "./term.ts";
import { translatePattern } from "./translate/translate.ts";

/** What a schema's pattern means, in JavaScript's syntax. */
export interface Reading {
  readonly source: string;
  readonly unicode: boolean;
  /** Absent when the source has `(?i:…)`, which only our own matchers know on every Node. */
  readonly native?: RegExp;
  /** The first piece of another language's syntax in what the author wrote. */
  readonly foreign?: string;
}

function compiled(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Valid ECMA-262 in Unicode mode means what it says; any other pattern is translated. Throws SyntaxError. */
export function readPattern(written: string): Reading {
  const standard = compiled(written, "u");
  if (standard) return { source: written, unicode: true, native: standard };
  const { source, foreign } = translatePattern(written);
  // Older JavaScript spells a character beyond the first plane as two halves, which Unicode mode does not see.
  const spellsHalves = !foreign && /\\ud[89a-f]/i.test(written) && !/\\[pP]\{|\\u\{/.test(written);
  const legacy = spellsHalves ? compiled(written, "") : undefined;
  if (legacy) return { source: written, unicode: false, native: legacy };
  const caseSensitive = source.replaceAll("(?i:", "(?:");
  const native = new RegExp(caseSensitive, "u");
  return { source, unicode: true, native: caseSensitive === source ? native : undefined, foreign };
}

/** The structure of a schema's pattern. Throws SyntaxError. */
export function expressionFor(written: string): Expression {
  const { source, unicode } = readPattern(written);
  return parsePattern(source, unicode);
}
