import type { Range, Value } from "@schemafit/syntax";

/** An expression is malformed, or does not suit the values that it met. */
export class QueryError extends Error {
  constructor(
    message: string,
    /** In the expression. */
    readonly range: Range,
    readonly help?: string,
  ) {
    super(message);
  }
}

/** For completion: `see` is shown every value in which the expression looks up `key`. */
export interface Probe {
  readonly key: string;
  see(container: Value): void;
}

const MAX_DEPTH = 200;
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", "/": "/", "\\": "\\" };

/** An expression, and the place up to which it has been read. */
export class QueryReader {
  offset = 0;
  #depth = 0;

  constructor(
    readonly text: string,
    readonly probe?: Probe,
  ) {}

  get char(): string {
    return this.text.charAt(this.offset);
  }

  skipSpace(): void {
    this.match(/[ \t\r\n]+/y);
  }

  sees(word: string): boolean {
    return this.text.startsWith(word, this.offset);
  }

  /** Steps over white space and the word; when the word is not next, stays where it is. */
  accept(word: string): boolean {
    const start = this.offset;
    this.skipSpace();
    const isNext = this.sees(word);
    this.offset = isNext ? this.offset + word.length : start;
    return isNext;
  }

  expect(word: string, expected = `"${word}"`): void {
    if (this.accept(word)) return;
    this.skipSpace();
    this.unexpected(expected);
  }

  /** Steps over what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  /** A string in the quotes that are at the cursor, with JSON's escapes. */
  quotedString(): string {
    const { char: quote, offset: start } = this;
    let content = "";
    for (this.offset++; this.char !== quote; ) {
      const char = this.char || this.fail("this string is never closed", start);
      const from = this.offset++;
      if (char < " ") this.fail("a control character in a string must be escaped", from);
      if (char !== "\\") content += char;
      else {
        const sequence = this.match(/u[\da-fA-F]{4}|./sy) ?? "";
        const meant =
          sequence.length > 1 ? JSON.parse(`"\\${sequence}"`) : sequence === quote ? quote : ESCAPES[sequence];
        content += meant ?? this.fail(`\\${sequence} is not an escape`, from, "to mean a backslash, write it twice");
      }
    }
    this.offset++;
    return content;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH)
      this.fail(`the expression is nested more than ${MAX_DEPTH} levels deep`, this.offset);
    const result = read();
    this.#depth--;
    return result;
  }

  /** Blames what was read since `start`. */
  fail(message: string, start: number, help?: string): never {
    throw new QueryError(message, { start, end: this.offset }, help);
  }

  unexpected(expected: string, help?: string): never {
    const start = this.offset;
    const found = this.match(/[\p{L}\p{N}_]+|./suy);
    if (found === "=") this.fail(`expected ${expected}, but found "="`, start, 'to compare, write "=="');
    this.fail(`expected ${expected}, but ${found ? `found "${found}"` : "the expression ends"}`, start, help);
  }
}
