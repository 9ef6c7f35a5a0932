import type { Range } from "../../text/range.ts";
import type { Finding } from "../finding.ts";
import { codePointName, invisibleCharacters, replace, safeFix, syntaxError } from "../problems.ts";

const REST_OF_LINE = /[^\r\n]*/y;
const COMMENT_TEXT = /[\t -~\x80-\uffff]*/y;
const FALSE_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]+/y;

/** The reader's place in a TOML text, and what it has found wrong so far. */
export class Cursor {
  readonly problems: Finding[] = [];
  readonly comments: Range[] = [];
  offset = 0;
  damaged = false;
  /** After a guess, nothing more is reported up to here: the end of that line. */
  #quietUntil = -1;

  constructor(readonly text: string) {}

  /** Empty at the end of the text. */
  get char(): string {
    return this.text.charAt(this.offset);
  }

  get atLineEnd(): boolean {
    const { char } = this;
    return char === "\n" || char === "\r" || char === "#" || char === "";
  }

  /** What a sticky pattern matches here, without moving on. */
  peek(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : "";
  }

  take(length: number): Range {
    const start = this.offset;
    this.offset += length;
    return { start, end: this.offset };
  }

  takeRestOfLine(): Range {
    return this.take(this.peek(REST_OF_LINE).length);
  }

  skipSpaces(): void {
    for (const { text } = this; this.offset < text.length; ) {
      const code = text.charCodeAt(this.offset);
      if (code === 0x20 || code === 0x09) this.offset++;
      else if (code < 0xa0 || !this.#skipFalseSpace()) return;
    }
  }

  /** Steps over spaces, comments and line ends; true when it passed a line end. */
  skipBlank(): boolean {
    for (let passed = false; ; ) {
      this.skipSpaces();
      const { char } = this;
      if (char === "\n" || char === "\r") {
        this.offset++;
        passed = true;
      } else if (char === "#") this.#skipComment();
      else if (!this.skipForeignComment()) return passed;
    }
  }

  skipForeignComment(): boolean {
    const marker = this.char === ";" ? ";" : this.text.startsWith("//", this.offset) ? "//" : undefined;
    if (!marker || (marker === ";" && /\S/.test(this.text[this.offset - 1] ?? ""))) return false;
    const range = this.take(this.peek(COMMENT_TEXT).length);
    const fix = safeFix(replace({ start: range.start, end: range.start + marker.length }, "#"));
    const message = `a TOML comment starts with "#", not with "${marker}"`;
    this.report(syntaxError("invalid", range, message, { help: 'write "#"', fix }));
    return true;
  }

  /** @param guessed reading goes on by guesswork, so the rest of the line may only seem wrong */
  report(finding: Finding, guessed = false): void {
    if (finding.range.start > this.#quietUntil) this.problems.push(finding);
    if (!guessed) return;
    this.damaged = true;
    if (this.offset > this.#quietUntil) this.#quietUntil = this.offset + this.peek(REST_OF_LINE).length;
  }

  guess(finding: Finding): void {
    this.report(finding, true);
  }

  #skipComment(): void {
    const { start, end } = this.take(this.peek(COMMENT_TEXT).length);
    const rest = this.takeRestOfLine();
    this.comments.push({ start, end: rest.end });
    if (rest.end === end) return;
    const message = `the character ${codePointName(this.text.charAt(end))} is not allowed in a comment`;
    this.report(syntaxError("invalid", { start: end, end: end + 1 }, message, { help: "remove it" }));
  }

  #skipFalseSpace(): boolean {
    const run = this.peek(FALSE_SPACE);
    if (run === "") return false;
    this.report(invisibleCharacters(run, this.take(run.length)));
    return true;
  }
}
