import type { Range } from "../../text/range.ts";
import { badEscape, unescapedControl } from "../string-problems.ts";
import type { Dialect, Slip } from "./token.ts";

const JSON_ESCAPE = /\\(?:u[\da-fA-F]{4}|.|$)|[^ -\uffff]/gs;
const JSON5_ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|0\d|.)/gs;
const LETTERS: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/**
 * What the text between a string's quotes stands for, and the first mistake in it.
 * @param quote one more character that a backslash may escape
 */
export function readEscapes(
  text: string,
  body: Range,
  dialect: Dialect,
  quote: string,
): { content: string; slip?: Slip } {
  const raw = text.slice(body.start, body.end);
  const bad: number[] = [];
  const controls: number[] = [];
  const content = raw.replace(dialect === "json5" ? JSON5_ESCAPE : JSON_ESCAPE, (found, index: number) => {
    const isEscape = found.startsWith("\\");
    const meant = isEscape ? meaningOf(found.slice(1), dialect, quote) : undefined;
    if (meant === undefined) (isEscape ? bad : controls).push(body.start + index);
    return meant ?? found;
  });
  if (bad.length === 0) {
    return { content, slip: controls.length > 0 ? { finding: unescapedControl(text, controls) } : undefined };
  }
  const finding = badEscape(text, body, bad);
  const isSure = finding.fix?.safe === true;
  return { content: isSure ? content.replaceAll("\\'", "'") : content, slip: { finding, guessed: !isSure } };
}

function meaningOf(sequence: string, dialect: Dialect, quote: string): string | undefined {
  if (sequence.length > 2) return String.fromCharCode(Number.parseInt(sequence.slice(1), 16));
  const letter = LETTERS[sequence];
  if (letter) return letter;
  if (dialect !== "json5") return sequence !== "" && `"\\/${quote}`.includes(sequence) ? sequence : undefined;
  if (/^[\r\n\u2028\u2029]/.test(sequence)) return "";
  if (sequence === "0" || sequence === "v") return sequence === "0" ? "\0" : "\v";
  return /^[\dux]/.test(sequence) ? undefined : sequence;
}
