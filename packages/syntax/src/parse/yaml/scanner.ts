import { MAX_NESTING } from "../../model/limits.ts";
import type { Range } from "../../text/range.ts";
import type { Finding } from "../finding.ts";
import { Refusal, tooDeep } from "../problems.ts";
import {
  afterBreak,
  afterIndent,
  afterSpaces,
  BYTE_ORDER_MARK,
  codeAt,
  HASH,
  isBreak,
  isDocumentMarker,
  isWhite,
  lineEnd,
  TAB,
} from "./characters.ts";

import type { Written } from "./written.ts";

export type Mistake = Omit<Finding, "severity">;

/** What comes before a node: `key:` or the start of the document, a dash, or a `?` or `:` that starts its line. */
export type Place = "value" | "item" | "explicit";

/** Is given each node that needs nothing outside it, with where and how it was read, and gives the node to keep. */
export type Folder = (node: Written, lineStart: number, at: number, parent: number, place: Place) => Written;

/** The indentation at the end of a document: less than that of any content, so every open block closes. */
export const END = -1;

/** A position in the text, and what has been learnt on the way there. */
export class Scanner {
  at = 0;
  lineStart = 0;
  /** The spaces before the current line's content, or `END`. */
  indent = 0;
  /** Where the current line's content starts. */
  contentStart = 0;
  /** There is a tab between the indentation and the content. */
  tabbed = false;
  depth = 0;
  damaged = false;
  /** Anchors, aliases and tags so far. */
  references = 0;
  /** The indentation of the line with the last mistake, until an entry at that level or above lines up again. */
  troubleIndent: number | undefined;
  /** The start of a line that may itself be the misplaced one, so that nothing else is held against it. */
  doubtedLine = -1;
  /** The lines that are indented with tabs. All of them are one mistake. */
  readonly tabs: Range[] = [];
  #tabWidth = 0;
  /** Brackets end with the block that holds them, instead of at their closer; set once one was left open. */
  strictBrackets = false;
  readonly comments: Range[] = [];
  readonly problems: Finding[] = [];
  readonly anchors = new Set<string>();
  readonly tagHandles = new Map<string, string>();

  constructor(
    readonly text: string,
    readonly fold?: Folder,
  ) {
    this.enterLine(0);
  }

  /** One step of the file's indentation. */
  get tabWidth(): number {
    this.#tabWidth ||= /^ +(?=[^\s#])/m.exec(this.text)?.[0].length ?? 2;
    return this.#tabWidth;
  }

  get code(): number {
    return codeAt(this.text, this.at);
  }

  /** Nothing but indentation comes before the position on its line. */
  get startsLine(): boolean {
    return this.at === this.contentStart;
  }

  get atLineEnd(): boolean {
    const { code } = this;
    return isBreak(code) || code === HASH;
  }

  /** At a `-`, `?` or `:` that stands alone. */
  atIndicator(code: number): boolean {
    return this.code === code && isWhite(codeAt(this.text, this.at + 1));
  }

  skipSpaces(): void {
    this.at = afterSpaces(this.text, this.at);
  }

  /** Moves over white space, line ends and comments. */
  skipGap(): void {
    const { text } = this;
    for (;;) {
      let at = afterSpaces(text, this.at);
      if (codeAt(text, at) === HASH) {
        const start = at;
        at = lineEnd(text, at);
        this.comments.push({ start, end: at });
      }
      this.at = at;
      if (!isBreak(codeAt(text, at))) return;
      if (at >= text.length) {
        this.indent = END;
        this.contentStart = at;
        this.tabbed = false;
        return;
      }
      this.enterLine(afterBreak(text, at));
    }
  }

  /** Moves to the content of the line that starts here. Files that were joined leave a byte-order mark on a later line. */
  enterLine(from: number): void {
    const { text } = this;
    const lineStart = codeAt(text, from) === BYTE_ORDER_MARK ? from + 1 : from;
    const indented = afterIndent(text, lineStart);
    this.lineStart = lineStart;
    this.indent = indented === lineStart && isDocumentMarker(text, lineStart) ? END : indented - lineStart;
    this.tabbed = codeAt(text, indented) === TAB;
    this.at = this.tabbed ? afterSpaces(text, indented) : indented;
    this.contentStart = this.at;
  }

  /** Gives a function that returns to this position and forgets what was found since. */
  checkpoint(): () => void {
    const { at, lineStart, indent, contentStart, tabbed, depth, damaged, troubleIndent } = this;
    const [comments, problems] = [this.comments.length, this.problems.length];
    return () => {
      Object.assign(this, { at, lineStart, indent, contentStart, tabbed, depth, damaged, troubleIndent });
      this.comments.length = comments;
      this.problems.length = problems;
    };
  }

  descend(): void {
    if (++this.depth > MAX_NESTING) throw new Refusal(tooDeep({ start: this.at, end: this.at + 1 }));
  }

  /** What goes wrong before the text lines up again is taken for a consequence, and is not reported. */
  report(mistake: Mistake): void {
    this.damaged = true;
    if (this.troubleIndent !== undefined) return;
    this.troubleIndent = this.indent;
    this.problems.push({ severity: "error", ...mistake });
  }

  /** For text that parses, but not into what it seems to say. */
  warn(mistake: Mistake): void {
    if (this.troubleIndent === undefined) this.problems.push({ ...mistake, severity: "warning" });
  }

  linedUp(): void {
    if (this.troubleIndent !== undefined && this.indent <= this.troubleIndent) this.troubleIndent = undefined;
  }
}
