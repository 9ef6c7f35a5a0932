// The scalars of the fast YAML reader, as JSON text.
import { escapedPath } from "../string-problems.ts";
import { plainValue, yaml11Reading } from "./scalars.ts";

/** Thrown for text that only the parser may judge. */
export const GIVE_UP = Symbol("give up");

const START = String.raw`(?:[^\n \-?:,[\]{}#&*!|>'"%@\x60\xe2]|-(?![ \n,[\]{}]))`;
const REST = String.raw`[^\n :]*(?:(?::(?![ \n])| +(?![ \n#]))[^\n :]*)*`;
const PLAIN = new RegExp(START + REST, "y");
const PLAIN_IN_FLOW = new RegExp(String.raw`${START}(?:[^\n :,[\]{}]+|:(?![ \n,[\]{}])| +(?![ \n#,[\]{}]))*`, "y");
/** A further line of a plain scalar. One that starts with a dash may be an item that is indented too far. */
const NEXT_LINE = new RegExp(String.raw`((?: *\n)+)( +)((?![-#: \n])${REST})(?= *\n)`, "y");
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;

const LONG_RUN = 200;
const NEEDS_ESCAPES = /["\\\n]/;
const JSON_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{0,14}[1-9]|\.0)?$/;
/** JSON has the others. Halves of a character are left to the parser. */
const ODD_ESCAPE = /\\(?![ "\\/nrt\n]|u(?![dD])[\da-fA-F]{4})|\\\n *\n/;

const stringJson = (text: string): string => (NEEDS_ESCAPES.test(text) ? JSON.stringify(text) : `"${text}"`);
const breaksIn = (blanks: string): string => blanks.replace(/[^\n]/g, "").slice(1) || " ";

/** For one line without quotes. */
export function plainJson(written: string): string {
  if (written.length > 5 && written.charCodeAt(0) > 0x39) return stringJson(written);
  if (written === "true" || written === "false" || JSON_NUMBER.test(written)) return written;
  const value = plainValue(written);
  if (value === null || typeof value === "boolean") return String(value);
  if (typeof value !== "string" || (yaml11Reading(written)?.kind ?? "timestamp") !== "timestamp") throw GIVE_UP;
  return stringJson(written);
}

/** For a scalar with its quotes. */
export function quotedJson(written: string): string {
  // Folding lines takes quadratic time on a run of spaces.
  if (written.length > LONG_RUN && written.includes(" ".repeat(LONG_RUN))) throw GIVE_UP;
  if (written.startsWith("'")) {
    const content = written.slice(1, -1);
    return stringJson(/['\n]/.test(content) ? content.replace(/ *\n[ \n]*/g, breaksIn).replaceAll("''", "'") : content);
  }
  if (!/[\\\n]/.test(written)) return written;
  if (ODD_ESCAPE.test(written.replaceAll("\\\\", "_")) || escapedPath(written, { start: 1, end: written.length - 1 }))
    throw GIVE_UP;
  return written.replace(/\\\n *(?!\s)|\\[\s\S]| *\n[ \n]*/g, (part) => {
    if (!part.startsWith("\\")) return breaksIn(part).replaceAll("\n", "\\n");
    return part === "\\ " ? " " : part[1] === "\n" ? "" : part;
  });
}

/** Reads the scalar at the cursor, whose further lines must be indented by more than `parent`. */
export function flowScalarJson(text: string, cursor: { at: number }, parent: number, isInFlow: boolean): string {
  const start = cursor.at;
  const first = text.charCodeAt(start);
  const isQuoted = first === 0x22 || first === 0x27;
  const pattern = first === 0x22 ? DOUBLE_QUOTED : isQuoted ? SINGLE_QUOTED : isInFlow ? PLAIN_IN_FLOW : PLAIN;
  pattern.lastIndex = start;
  if (!pattern.test(text)) throw GIVE_UP;
  cursor.at = pattern.lastIndex;
  let written = text.slice(start, cursor.at);
  if (isQuoted) {
    if (written.includes("\n"))
      for (const [margin] of written.matchAll(/\n *(?=[^ \n])/g)) if (margin.length - 1 <= parent) throw GIVE_UP;
    return quotedJson(written);
  }
  // Most scalars are followed by a line that is not indented far enough to go on with them.
  const mayGoOn = text.charCodeAt(cursor.at + parent + 1) === 0x20 || text.charCodeAt(cursor.at + 1) === 10;
  if (isInFlow || !mayGoOn) return plainJson(written);
  for (let lines = 1; ; lines++) {
    NEXT_LINE.lastIndex = cursor.at;
    const [, blanks = "", margin = "", line = ""] = NEXT_LINE.exec(text) ?? [];
    if (margin.length <= parent) return lines > 1 ? stringJson(written) : plainJson(written);
    written += breaksIn(blanks) + line;
    cursor.at = NEXT_LINE.lastIndex;
  }
}

/** The content of the `|` or `>` scalar with its header at `header` and its lines from `start`, and where they end. */
export function blockScalarText(
  text: string,
  header: number,
  start: number,
  parent: number,
): { content: string; end: number } {
  const lines: string[] = [];
  let end = start;
  let indent = 0;
  while (text.charCodeAt(start + indent) === 0x20) indent++;
  if (indent <= parent || text.charCodeAt(start + indent) === 10) throw GIVE_UP;
  const margin = " ".repeat(indent);
  for (let next = text.indexOf("\n", end); next >= 0; next = text.indexOf("\n", end)) {
    const line = text.slice(end, next);
    if (!line.startsWith(margin) && /[^ ]/.test(line)) break;
    lines.push(line.slice(indent));
    end = next + 1;
  }
  const last = lines.findLastIndex((line) => line !== "");
  const isFolded = text[header] === ">";
  if (isFolded && lines.some((line) => line.startsWith(" "))) throw GIVE_UP;
  const body = lines.slice(0, last + 1).join("\n");
  const chomping = text[header + 1];
  const tail = chomping === "-" ? "" : "\n".repeat(chomping === "+" ? lines.length - last : 1);
  return { content: (isFolded ? body.replace(/\n+/g, breaksIn) : body) + tail, end };
}
