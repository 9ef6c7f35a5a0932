import type { Finding } from "../finding.ts";
import { syntaxError } from "../problems.ts";
import { Scanner } from "./scanner.ts";
import { bracketSurplus } from "./skip.ts";
import type { Closer, Dialect, Slip, Token } from "./token.ts";

export interface ReadOptions {
  readonly dialect: Dialect;
  /** Let indentation say where a container ends. */
  readonly byIndent?: boolean;
  /** Hand small valid containers to the fast parser, so that a mistake in a huge text costs little time and memory. */
  readonly skims?: boolean;
  /** Give those containers as empty ones, since the text is expected to be damaged and its value of no use. */
  readonly dropsSkimmed?: boolean;
}

/** An object or a list that is being read. */
export interface Frame {
  readonly closer: Closer;
  /** Absent when the opening bracket is missing. */
  readonly opener: Token | undefined;
  readonly parent: Frame | undefined;
  readonly depth: number;
}

/** Tokens that must fit after a guess before the next complaint is taken for a new mistake. */
const SETTLING = 3;
/** A text that needs more is not JSON at all, and recovery would only cost time. */
const MOST_GUESSES = 500;

/** The reader's place in the tokens, and what it has found wrong so far. */
export class Cursor {
  readonly problems: Finding[] = [];
  readonly path: (string | number)[] = [];
  readonly scanner: Scanner;
  previous: Token | undefined;
  token: Token;
  next: Token;
  damaged = false;
  /** A bracket is missing or too many, so that members may have landed in the wrong container. */
  unbalanced = false;
  #sinceGuess = SETTLING;
  #guesses = 0;
  #surplus?: Record<Closer, number>;

  constructor(
    readonly text: string,
    readonly options: ReadOptions,
  ) {
    this.scanner = new Scanner(text, options.dialect, this.problems);
    this.token = this.scanner.scan();
    this.next = this.scanner.scan();
  }

  /** Where the last token that was read ends. */
  get offset(): number {
    return this.previous?.end ?? 0;
  }

  get atKey(): boolean {
    return this.next.kind === ":" && (this.token.kind === "string" || this.token.kind === "word");
  }

  get isSettled(): boolean {
    return this.#sinceGuess >= SETTLING;
  }

  /** For each kind of bracket, how many more are opened than closed in the text, less those already accounted for. */
  get surplus(): Record<Closer, number> {
    if (this.options.skims) this.#surplus ??= bracketSurplus(this.text);
    if (this.#surplus) return this.#surplus;
    const counts = { "{": 0, "}": 0, "[": 0, "]": 0 };
    const scanner = new Scanner(this.text, this.options.dialect);
    for (let { kind } = scanner.scan(); kind !== "end"; { kind } = scanner.scan()) {
      if (kind === "{" || kind === "}" || kind === "[" || kind === "]") counts[kind]++;
    }
    this.#surplus = { "}": counts["{"] - counts["}"], "]": counts["["] - counts["]"] };
    return this.#surplus;
  }

  /** Moves on, and reports what is wrong with the token itself. */
  take(slip: Slip | undefined = this.token.slip): Token {
    const isEcho =
      !this.isSettled && !this.token.startsLine && this.previous?.kind !== "," && this.previous?.kind !== ":";
    const token = this.skip();
    if (slip && !isEcho) this.problems.push(slip.finding);
    if (slip?.guessed) this.#unsettle();
    return token;
  }

  skip(): Token {
    this.previous = this.token;
    this.token = this.next;
    this.next = this.scanner.scan();
    this.#sinceGuess++;
    return this.previous;
  }

  /** From an opening bracket that has something after it, to just past its closing one. */
  skipContainer(end: number): void {
    this.scanner.skipTo(end - 1, this.next.kind === "{" || this.next.kind === "[" ? 1 : 0);
    this.next = this.scanner.scan();
    this.skip();
    this.skip();
    this.#sinceGuess = SETTLING;
  }

  /** A mistake whose cure is plain, unless it comes so soon after a guess that it is that one's echo. */
  report(finding: Finding): void {
    if (this.isSettled) this.problems.push(finding);
  }

  /** A mistake after which reading goes on by guesswork. */
  guess(finding: Finding): void {
    this.report(finding);
    this.#unsettle();
    if (++this.#guesses !== MOST_GUESSES) return;
    this.problems.push(syntaxError("invalid", this.token, "there are too many mistakes to read on from here"));
    this.scanner.skipTo(this.text.length);
    this.next = this.scanner.scan();
  }

  #unsettle(): void {
    this.damaged = true;
    this.#sinceGuess = 0;
  }
}
