import type { Range } from "../../text/range.ts";
import type { Finding } from "../finding.ts";
import { replace, safeFix, syntaxError } from "../problems.ts";
import { isQuote, scanString } from "./strings.ts";
import type { Dialect, Slip, Token } from "./token.ts";
import { Trivia } from "./trivia.ts";
import { endOfWord } from "./words.ts";

const LOOKALIKES: Readonly<Record<string, "," | ":">> = { ";": ",", "，": ",", "=": ":", "：": ":" };

/** Cuts JSON, JSONC, JSON5 and the usual mistakes in them into tokens. */
export class Scanner {
  readonly #trivia: Trivia;
  /** For each open bracket, whether it is a brace. Only a hint, for telling where a broken key ends. */
  readonly #braces: boolean[] = [];
  #offset = 0;
  #previous: Token["kind"] = "end";

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
    problems: Finding[] = [],
  ) {
    this.#trivia = new Trivia(text, dialect, problems);
  }

  get comments(): readonly Range[] {
    return this.#trivia.comments;
  }

  /** @param closed how many of the brackets that were scanned are closed on the way */
  skipTo(offset: number, closed = 0): void {
    this.#offset = offset;
    this.#braces.length -= closed;
  }

  scan(): Token {
    const { text } = this;
    const start = this.#trivia.skip(this.#offset);
    if (start >= text.length) return this.#token("end", start, start);
    const char = text.charAt(start);
    if (char === "," || char === ":") return this.#token(char, start, start + 1);
    if (char === "{" || char === "[" || char === "}" || char === "]") {
      if (char === "{" || char === "[") this.#braces.push(char === "{");
      else this.#braces.pop();
      return this.#token(char, start, start + 1);
    }
    const isKey = this.#braces.at(-1) === true && this.#previous !== ":";
    if (isQuote(char)) {
      const { end, content, slip } = scanString(text, start, this.dialect, isKey);
      return this.#token("string", start, end, content, slip);
    }
    const meant = char > "9" ? LOOKALIKES[char] : undefined;
    if (meant) return this.#lookalike(meant, { start, end: start + (text.startsWith("=>", start) ? 2 : 1) });
    const end = endOfWord(text, start, isKey, this.#trivia.startsLine || this.#previous !== ":");
    return this.#token("word", start, end, text.slice(start, end));
  }

  #lookalike(meant: "," | ":", range: Range): Token {
    const message = `found "${this.text.slice(range.start, range.end)}" where "${meant}" belongs`;
    const details = { help: `replace it with "${meant}"`, fix: safeFix(replace(range, meant)) };
    return this.#token(meant, range.start, range.end, "", { finding: syntaxError("invalid", range, message, details) });
  }

  #token(kind: Token["kind"], start: number, end: number, content = "", slip?: Slip): Token {
    this.#offset = end;
    this.#previous = kind;
    return { kind, start, end, content, indent: this.#trivia.indent, startsLine: this.#trivia.startsLine, slip };
  }
}
