import { JobError, type Value } from "@schemafit/syntax";
import { compileQuery, completeKey, type KeyCompletion, QueryError } from "@schemafit/tools/query";

/** What the interactive mode knows, apart from the terminal. */
export class Exploration {
  expression = "";
  cursor = 0;
  /** Of the expression; while that has a fault or an unfinished key, of the last one that did not. */
  result: Value;
  isStale = false;
  fault: Error | undefined;
  completions: readonly KeyCompletion[] = [];
  /** Which of the `completions` Tab has put in. */
  chosen: number | undefined;
  /** The first line of the result that is on the screen. */
  scroll = 0;

  constructor(private readonly root: Value) {
    this.result = root;
    this.edit("", 0);
  }

  edit(expression: string, cursor: number): void {
    this.completions = completeKey(expression.slice(0, cursor), this.root);
    this.chosen = undefined;
    this.#set(expression, cursor);
  }

  /** As in a shell: first as far as all the keys agree, then through them one by one. */
  complete(direction: 1 | -1): void {
    const { completions, chosen } = this;
    const after = this.expression.slice(this.cursor);
    const shared = completions.map(({ text }) => text).reduce(commonStart, completions[0]?.text ?? "");
    if (completions.length === 1 || (chosen === undefined && shared.length > this.cursor)) {
      this.edit(shared + after, shared.length);
    } else if (completions.length > 0) {
      this.chosen = ((chosen ?? Math.min(0, -direction)) + direction + completions.length) % completions.length;
      const text = completions[this.chosen]?.text ?? "";
      this.#set(text + after, text.length);
    }
  }

  #set(expression: string, cursor: number): void {
    if (expression !== this.expression) this.scroll = 0;
    this.expression = expression;
    this.cursor = cursor;
    this.fault = undefined;
    try {
      const result = expression.trim() === "" ? this.root : compileQuery(expression).run(this.root);
      const isNothing = result === null || (Array.isArray(result) && result.length === 0);
      const typed = expression.slice(0, cursor);
      const isUnfinished = /\w$/.test(typed) && this.completions.every(({ text }) => text !== typed);
      this.isStale = isNothing && isUnfinished && this.completions.length > 0;
      if (!this.isStale) this.result = result;
    } catch (error) {
      if (!(error instanceof QueryError || error instanceof JobError)) throw error;
      this.fault = error;
      this.isStale = true;
    }
  }
}

function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}
