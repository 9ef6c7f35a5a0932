import { LOOKAHEAD } from "./token.ts";

const WORD = /.[^\s\0- \x7f-\x9f\u200b{}[\],:;="/，：]*/sy;
/** Numbers and literals, also those of other languages: no more text is expected to belong to them. */
const COMPLETE = /^(?:[+-]?\.?\d[\w.+-]*|true|false|null|none|nil|undefined|[+-]?(?:nan|inf|infinity))$/i;
const KEY = /^(?:(?![ \t]\/[/*]|\/\/)[^\r\n"':=,{}[\]])*[^\s"':=,{}[\]/]"?(?=[ \t]*[:=])/;
const TEXT = /^(?:\{+[^{}\r\n"]*\}+|(?![ \t]\/[/*])[^\r\n",{}[\]])*/;
const CLOSING_QUOTE = /^"[ \t]*(?:[,\]}\r\n]|$)/;

/**
 * Where a token without quotes ends. Text that lacks its quotes is taken whole, so that it is one mistake.
 * @param mayBeKey it stands where a value belongs, but a key could be there if a value or a bracket is missing
 */
export function endOfWord(text: string, start: number, isKey: boolean, mayBeKey: boolean): number {
  WORD.lastIndex = start;
  WORD.test(text);
  const end = WORD.lastIndex;
  const next = text.charAt(end);
  if (isKey && next === ":") return end;
  const goesOn = next === '"' || next === ":" || (next === "/" && !/[/*]/.test(text.charAt(end + 1)));
  if (!isKey && !goesOn && COMPLETE.test(text.slice(start, end))) return end;
  const ahead = text.slice(start, start + LOOKAHEAD);
  // In JSON5 a comment may follow a bare key without a space.
  if (isKey && /^\/\*.*?\*\/\s*(?::|\/[/*])/s.test(ahead.slice(end - start))) return end;
  if (isKey) return Math.max(end, start + (KEY.exec(ahead)?.[0].length ?? 0));
  if (mayBeKey && /^:\s/.test(text.slice(end, end + 2))) return end;
  const bare = TEXT.exec(ahead)?.[0] ?? "";
  if (ahead[bare.length] !== '"') return Math.max(end, start + bare.trimEnd().length);
  return CLOSING_QUOTE.test(ahead.slice(bare.length)) ? start + bare.length + 1 : end;
}
