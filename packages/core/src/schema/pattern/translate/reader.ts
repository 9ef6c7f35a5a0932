/** A position in a pattern of another language, and what has been met so far. */
export class PatternReader {
  #at = 0;
  /** The first piece of syntax that JavaScript lacks or reads otherwise. */
  foreign: string | undefined;

  constructor(readonly source: string) {}

  get isDone(): boolean {
    return this.#at >= this.source.length;
  }

  /** `token` is sticky. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    return token.exec(this.source);
  }

  take(token: RegExp): RegExpExecArray | null {
    const match = this.peek(token);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  takeForeign(token: RegExp): RegExpExecArray | null {
    const match = this.take(token);
    this.foreign ??= match?.[0];
    return match;
  }

  /** Throws if `token` comes next. */
  refuse(token: RegExp): void {
    const match = this.peek(token);
    if (match) throw new SyntaxError(`${match[0]} has no equivalent in JavaScript's syntax`);
  }
}
