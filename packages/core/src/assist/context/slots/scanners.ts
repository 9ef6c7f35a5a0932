import type { Range, Syntax } from "@schemafit/syntax";
import { createScanner } from "jsonc-parser";

export interface Token extends Range {
  readonly kind: "punctuation" | "comment" | "word";
}

/** Gives the first token at or after an offset. A string that is not closed ends with its line. */
export type Scanner = (from: number) => Token | undefined;

export function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

const DOUBLE = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?`;
const YAML_PLAIN = String.raw`(?:[^\s,[\]{}:]|:(?=[^\s,[\]{}"']))`;
const sticky = (...forms: string[]): RegExp => new RegExp([...forms, "[^]"].join("|"), "y");

const YAML_WORD = sticky(DOUBLE, "'(?:[^'\\r\\n]|'')*'?", `${YAML_PLAIN}+(?:[ \\t]+(?!#)${YAML_PLAIN}+)*`);
const TOML_WORD = sticky(`"""[^]*?"{3,5}`, "'''[^]*?'{3,5}", DOUBLE, "'[^'\\r\\n]*'?", String.raw`[^\s{}[\],=#"']+`);
/** What jsonc-parser takes apart: JSON5's single quotes, and bare words such as `0x1F` or `2fa`. */
const LOOSE_JSON_WORD = sticky(DOUBLE.replaceAll('"', "'"), String.raw`[^\s{}[\],:"'/]+`);
const HASH_COMMENT = /#[^\r\n]*/y;

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 0x20) at++;
  return at;
}

function jsonScanner(text: string): Scanner {
  const scanner = createScanner(text);
  return (from) => {
    const start = skipBlanks(text, from);
    if (start >= text.length) return undefined;
    scanner.setPosition(start);
    scanner.scan();
    const [char, end] = [text.charAt(start), Math.min(scanner.getPosition(), text.length)];
    if (char === '"') return { kind: "word", start, end };
    if (char === "/" && end > start + 1) return { kind: "comment", start, end };
    if ("{}[],:".includes(char)) return { kind: "punctuation", start, end };
    return { kind: "word", start, end: endOf(LOOSE_JSON_WORD, text, start) };
  };
}

export function scannerFor(text: string, syntax: Syntax): Scanner {
  if (syntax !== "yaml" && syntax !== "toml") return jsonScanner(text);
  const [punctuation, word] = syntax === "yaml" ? ["{}[],:", YAML_WORD] : ["{}[],=", TOML_WORD];
  return (from) => {
    const start = skipBlanks(text, from);
    const char = text[start];
    if (char === undefined) return undefined;
    if (char === "#") return { kind: "comment", start, end: endOf(HASH_COMMENT, text, start) };
    if (punctuation.includes(char)) return { kind: "punctuation", start, end: start + 1 };
    return { kind: "word", start, end: endOf(word, text, start) };
  };
}
