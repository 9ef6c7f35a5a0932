import { lineStartOf } from "../parse/yaml/characters.ts";
import type { Range } from "../text/range.ts";

/** The text being formatted. It hands out each comment once, in text order, so that none is lost or repeated. */
export class SourceLayout {
  #next = 0;

  /** @param keepsSpacing a second blank line, and the spaces that line comments up, stay as taplo leaves them */
  constructor(
    readonly text: string,
    readonly comments: readonly Range[],
    readonly keepsSpacing = false,
  ) {}

  /** The first comment that has not been taken. */
  get comment(): Range | undefined {
    return this.comments[this.#next];
  }

  hasCommentBefore(offset: number): boolean {
    return (this.comment?.start ?? offset) < offset;
  }

  take(): string {
    const { start = 0, end = 0 } = this.comments[this.#next++] ?? {};
    return this.text.slice(start, end).trimEnd();
  }

  /** The comments before `offset`, one to an element; "" stands for blank lines above one. */
  takeBefore(offset: number): string[] {
    const lines: string[] = [];
    while (this.comment && this.comment.start < offset) {
      lines.push(...this.blankLinesAbove(this.comment.start), this.take());
    }
    return lines;
  }

  /** The comments that follow `from` on its line, unless what starts at `next` is on that line too. */
  takeTrailing(from: number, next = this.text.length + 1): string[] {
    const found: string[] = [];
    if (!this.hasCommentBefore(next) || (next <= this.text.length && !this.spansLines(from, next))) return found;
    for (let at = from; this.comment && this.comment.start < next && !this.spansLines(at, this.comment.start); ) {
      at = this.comment.end;
      found.push(this.#paddingBefore(this.comment.start) + this.take());
    }
    return found;
  }

  /** The spaces before a comment, beyond the one that it always gets. */
  #paddingBefore(offset: number): string {
    let start = offset;
    while (this.keepsSpacing && this.text[start - 1] === " ") start--;
    return this.text.slice(start + 1, offset);
  }

  /** The first offset from `from` on that is neither white space nor in a comment. */
  nextToken(from: number): number {
    const { text, comments } = this;
    let index = this.#next;
    while ((comments[index - 1]?.start ?? -1) >= from) index--;
    for (let at = from; ; ) {
      while (at < text.length && text.charCodeAt(at) <= 0x20) at++;
      while ((comments[index]?.start ?? at) < at) index++;
      const comment = comments[index];
      if (comment?.start !== at) return at;
      at = comment.end;
    }
  }

  spansLines(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.text[at] === "\n" || this.text[at] === "\r") return true;
    return false;
  }

  /** A "" for each blank line that is to stay. */
  blankLinesAbove(offset: number): string[] {
    const { text } = this;
    const most = this.keepsSpacing ? 2 : 1;
    const lines: string[] = [];
    let breaks = 0;
    for (let at = offset - 1; at >= 0 && text.charCodeAt(at) <= 0x20 && lines.length < most; at--) {
      if ((text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) && ++breaks > 1) lines.push("");
    }
    return lines;
  }

  columnOf(offset: number): number {
    return offset - lineStartOf(this.text, offset);
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }
}
