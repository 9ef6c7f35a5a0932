// Rewrites the YAML that programs and most people write as JSON text, and gives up on all else.
import { blockScalarText, flowScalarJson, GIVE_UP, plainJson, quotedJson } from "./fast-scalars.ts";

const DEEPEST = 60;
const SPACE = 32;
const LINE_FEED = 10;

/** Tabs, control characters, and the look-alikes of spaces, quotes and colons, as the bytes of their UTF-8. */
const UNUSUAL =
  /[^\n -~\x80-\xff]|\xc2[\x80-\xa0]|\xe2\x80[\x80-\x8f\xa8-\xaf]|\xe3\x80\x80|\xef(?:\xbb\xbf|\xbc\x9a|\xbf)|schemafit-/;
const TO_CONTENT = /(?: *(?:#[^\n]*)?\n)* */y;
const LINE_END = /(?: +#[^\n]*| *)\n/y;
const DOCUMENT_START = /---(?: +#[^\n]*| *)\n/y;
const SIMPLE_KEY = /[A-Za-z_$][\w$./-]{0,200}:[ \n]/y;
const PLAIN_KEY = /(?!\.\.\.)(?:[\w$./(~^+=]|[\xc3-\xe1\xe3-\xf4])(?:[^\n:# ]|:(?![ \n])| (?![ #:])){0,200}(?=:[ \n])/y;
const QUOTED_KEY = /(?:"(?:[^\n"\\]|\\[^\n]){0,200}"|'(?:[^\n']|''){0,200}')(?=:[ \n])/y;
/** Keys that are no strings, or that YAML 1.1 reads otherwise. */
const ODD_WORD = /^(?:null|true|false|yes|no|off|On|ON|~)$/i;
const BLOCK_HEADER = /[|>][-+]?(?: +#[^\n]*| *)\n/y;

class Reader {
  at = 0;
  /** Of the line that `at` is in, once `at` has moved to its content; -1 at the end of the text. */
  indent = 0;
  private lineStart = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  document(): string {
    this.toContent();
    if (this.indent === 0 && this.skips(DOCUMENT_START)) this.toContent();
    const json = this.collection();
    if (json === undefined || this.indent >= 0) throw GIVE_UP;
    return json;
  }

  private skips(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** From the start of a line, past blank lines and comments. */
  private toContent(): void {
    const { text } = this;
    this.lineStart = this.at;
    this.skipSpaces();
    const code = text.charCodeAt(this.at);
    if (code === LINE_FEED || code === 0x23) {
      this.skips(TO_CONTENT);
      this.lineStart = text.lastIndexOf("\n", this.at - 1) + 1;
    }
    this.indent = this.at < text.length ? this.at - this.lineStart : -1;
  }

  private skipSpaces(): void {
    const { text } = this;
    let { at } = this;
    while (at < text.length && text.charCodeAt(at) === SPACE) at++;
    this.at = at;
  }

  private toNextLine(): void {
    if (this.text.charCodeAt(this.at) === LINE_FEED) this.at++;
    else if (!this.skips(LINE_END)) throw GIVE_UP;
    this.toContent();
  }

  private isAtDash(): boolean {
    return this.text.charCodeAt(this.at) === 0x2d && this.text.charCodeAt(this.at + 1) <= SPACE;
  }

  /** The block list or mapping that starts here, if one does. */
  private collection(): string | undefined {
    if (++this.depth > DEEPEST) throw GIVE_UP;
    const column = this.at - this.lineStart;
    const key = this.isAtDash() ? "" : this.key();
    const json = key === undefined ? undefined : key === "" ? this.list(column) : this.mapping(key, column);
    this.depth--;
    return json;
  }

  private list(column: number): string {
    let json = "[";
    for (;;) {
      this.at++;
      json += this.value(column, true);
      if (this.indent !== column || !this.isAtDash()) return `${json}]`;
      json += ",";
    }
  }

  private mapping(first: string, column: number): string {
    let json = `{${first}${this.value(column, false)}`;
    while (this.indent === column) {
      const key = this.key();
      if (key === undefined) throw GIVE_UP;
      json += `,${key}${this.value(column, false)}`;
    }
    return `${json}}`;
  }

  /** In quotes and with its colon. */
  private key(): string | undefined {
    const { text, at: start } = this;
    if (this.skips(SIMPLE_KEY)) {
      const name = text.slice(start, --this.at - 1);
      if (name.length <= 5 && name !== "on" && ODD_WORD.test(name)) throw GIVE_UP;
      return `"${name}":`;
    }
    const isQuoted = this.skips(QUOTED_KEY);
    if (!isQuoted && !this.skips(PLAIN_KEY)) return undefined;
    const written = text.slice(start, this.at++);
    const json = isQuoted ? quotedJson(written) : plainJson(written);
    if (json.startsWith('"')) return `${json}:`;
    if (!/^[1-9]\d{0,8}$/.test(written)) throw GIVE_UP;
    return `"${written}":`;
  }

  /** What follows a key's colon or an item's dash, which is in the column `parent`. */
  private value(parent: number, isItem: boolean): string {
    const start = this.at;
    this.skipSpaces();
    const code = this.text.charCodeAt(this.at);
    if (code !== LINE_FEED && code !== 0x23) return (isItem ? this.collection() : undefined) ?? this.leaf(parent);
    this.at = start;
    this.toNextLine();
    if (this.indent > parent) return this.collection() ?? this.leaf(parent);
    return (this.indent === parent && !isItem && this.isAtDash() && this.collection()) || "null";
  }

  private leaf(parent: number): string {
    const { text, at: start } = this;
    let json: string;
    if (this.skips(BLOCK_HEADER)) {
      const { content, end } = blockScalarText(text, start, this.at, parent);
      json = JSON.stringify(content);
      this.at = end;
      this.toContent();
    } else {
      json = this.flow(parent, false);
      this.toNextLine();
    }
    if (this.indent > parent) throw GIVE_UP;
    return json;
  }

  private flow(parent: number, isInside: boolean): string {
    const { text } = this;
    const opener = text[this.at];
    if (opener !== "[" && opener !== "{") return flowScalarJson(text, this, parent, isInside);
    if (++this.depth > DEEPEST) throw GIVE_UP;
    const closer = opener === "[" ? "]" : "}";
    let json: string = opener;
    this.at++;
    for (let count = 0; this.nextInFlow(parent) !== closer; count++) {
      if (count > 0) json += ",";
      if (opener === "{") json += this.flowKey(parent);
      json += this.flow(parent, true);
      const next = this.nextInFlow(parent);
      if (next === ",") this.at++;
      else if (next !== closer) throw GIVE_UP;
    }
    this.at++;
    this.depth--;
    return json + closer;
  }

  private flowKey(parent: number): string {
    const { text, at: start } = this;
    const key = this.key();
    if (key === undefined || (!/^["']/.test(text.charAt(start)) && /[,[\]{}]/.test(key))) throw GIVE_UP;
    this.nextInFlow(parent);
    return key;
  }

  private nextInFlow(parent: number): string | undefined {
    if (this.skips(LINE_END)) {
      this.toContent();
      if (this.indent <= parent) throw GIVE_UP;
    } else this.skipSpaces();
    return this.text[this.at];
  }
}

/**
 * The JSON text of a YAML text that is one block list or mapping, with no anchor, tag or directive. Both are UTF-8 read
 * as Latin-1. Nothing for any other text, and for one of which the parser, or a rule on how scalars are spelt, could
 * have something to say. Repeated keys are left for the reader of the JSON to find.
 */
export function yamlToJson(latin1: string): string | undefined {
  const text = latin1.includes("\r") ? latin1.replaceAll("\r\n", "\n") : latin1;
  if (UNUSUAL.test(text)) return undefined;
  const isEnded = text.endsWith("\n");
  // A block scalar at the end would gain a line end.
  if (!isEnded && /[|>]\+/.test(text)) return undefined;
  try {
    return new Reader(isEnded ? text : `${text}\n`).document();
  } catch (error) {
    // A regular expression runs out of stack on a very long scalar.
    if (error === GIVE_UP || error instanceof RangeError) return undefined;
    throw error;
  }
}
