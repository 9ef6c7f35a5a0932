import type { Range } from "../../text/range.ts";
import type { Finding } from "../finding.ts";
import { invisibleCharacters, replace, safeFix, syntaxError, unsafeFix } from "../problems.ts";
import { type Dialect, LOOKAHEAD } from "./token.ts";

const INVISIBLE = /[^\P{Cc}\t\n\r]|[^\S \t\n\r]|[\u200b-\u200f\u2060]/uy;
const REST_OF_LINE = /[^\r\n]*/y;
const REST_OF_JSON5_LINE = /.*/y;

/** Steps over what lies between tokens: white space, comments, and the characters that only look like white space. */
export class Trivia {
  readonly comments: Range[] = [];
  /** Of the line on which the last `skip` stopped. */
  indent = 0;
  /** Whether the last `skip` stopped at the first token of a line. */
  startsLine = true;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly problems: Finding[],
  ) {}

  skip(from: number): number {
    const { text } = this;
    let lineStart = from === 0 ? 0 : -1;
    let offset = from;
    // Comments that follow one another are one mistake.
    let run: Range | undefined;
    while (offset < text.length) {
      const code = text.charCodeAt(offset);
      if (code === 0x20 || code === 0x09) offset++;
      else if (code === 0x0a || code === 0x0d) lineStart = ++offset;
      else if (code > 0x20 && code < 0x7f && code !== 0x2f && code !== 0x23) break;
      else {
        const isComment = code === 0x2f || code === 0x23;
        const end = isComment ? this.#skipComment(offset, lineStart >= 0) : this.#skipInvisible(offset);
        if (end === offset) break;
        if (code === 0x2f && this.comments.at(-1)?.end === end) run = { start: run?.start ?? offset, end };
        offset = end;
      }
    }
    if (run && this.dialect === "json") this.#reject("comment", run, "JSON does not allow comments");
    this.startsLine = lineStart >= 0;
    if (this.startsLine) this.indent = offset - lineStart;
    return offset;
  }

  #skipComment(start: number, startsLine: boolean): number {
    const { text } = this;
    if (text.startsWith("/*", start)) {
      const close = text.indexOf("*/", start + 2);
      if (close >= 0) this.comments.push({ start, end: close + 2 });
      else {
        const details = { help: 'end it with "*/"' };
        this.problems.push(syntaxError("unclosed", { start, end: start + 2 }, "this comment is never closed", details));
      }
      return close < 0 ? text.length : close + 2;
    }
    // A "#" with a word on its heels is more likely a colour or a channel that lacks its quotes.
    const isText = (startsLine ? /^#[^\s"]*"?:/ : /^#\w/).test(text.slice(start, start + 100));
    const isHash = text[start] === "#" && !isText;
    if (!isHash && !text.startsWith("//", start)) return start;
    const rest = this.dialect === "json5" ? REST_OF_JSON5_LINE : REST_OF_LINE;
    rest.lastIndex = start;
    rest.test(text);
    const range = { start, end: rest.lastIndex };
    if (!isHash) this.comments.push(range);
    else if (this.dialect === "json") this.#reject("invalid", range, "JSON does not allow comments");
    else {
      const details = { help: 'write "//"', fix: safeFix(replace({ start, end: start + 1 }, "//")) };
      this.problems.push(syntaxError("invalid", range, 'a comment starts with "//" here, not with "#"', details));
    }
    return range.end;
  }

  #reject(rule: string, comment: Range, message: string): void {
    const fix = unsafeFix(replace(this.#withItsSpace(comment), ""));
    const help = "remove the comment, or name the file .jsonc if the program that reads it takes comments";
    this.problems.push(syntaxError(rule, comment, message, { help, fix }));
  }

  /** With the spaces before it, and with its line when it has that to itself. */
  #withItsSpace({ start, end }: Range): Range {
    const { text } = this;
    const lineEnd = /^[ \t]*(\r\n?|\n|$)/.exec(text.slice(end, end + LOOKAHEAD));
    if (!lineEnd) return { start, end };
    let from = start;
    while (text[from - 1] === " " || text[from - 1] === "\t") from--;
    const hasOwnLine = from === 0 || /[\r\n]/.test(text.charAt(from - 1));
    return { start: from, end: hasOwnLine ? end + lineEnd[0].length : end };
  }

  #skipInvisible(start: number): number {
    let end = start;
    for (INVISIBLE.lastIndex = start; INVISIBLE.test(this.text); ) end = INVISIBLE.lastIndex;
    const run = this.text.slice(start, end);
    if (run === "" || (this.dialect === "json5" && run.trim() === "")) return end;
    this.problems.push(invisibleCharacters(run, { start, end }));
    return end;
  }
}
