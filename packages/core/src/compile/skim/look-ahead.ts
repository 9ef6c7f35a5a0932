import { CLOSE_LIST, CLOSE_OBJECT, COMMA, OPEN_LIST, OPEN_OBJECT, QUOTE, SPACE, UNSURE } from "./bytes.ts";
import type { Members } from "./decision-tree.ts";
import type { Scanner } from "./scanner.ts";

const LONGEST_TAG = 100;

/**
 * Finds members of an object before it is checked, and reads no further than it has to.
 * Its replies are right only for valid JSON without repeated keys, which the check that follows makes sure of.
 */
export class LookAhead implements Members {
  /** For each member that has been found: where its key starts, its size or -1 if it is not plain, and its value. */
  private readonly found: number[] = [];
  private count = 0;
  /** The bracket or comma before the next member, or the last member's value; -1 at the end. */
  private at = 0;

  constructor(private readonly scanner: Scanner) {}

  open(start: number): this {
    this.count = 0;
    this.at = start;
    return this;
  }

  has(key: string): boolean {
    return this.startOfValue(key) >= 0;
  }

  text(key: string): string | undefined {
    const { scanner } = this;
    const start = this.startOfValue(key);
    if (start < 0 || scanner.bytes[start] === OPEN_LIST || scanner.bytes[start] === OPEN_OBJECT) return undefined;
    scanner.forgetOddities();
    const end = this.endOf(start);
    return end < 0 || end - start > LONGEST_TAG ? undefined : scanner.text(start, end);
  }

  hasKeyOutside(keys: ReadonlySet<string>): boolean {
    const { found, scanner } = this;
    for (let at = 0; at < this.count || this.findNext(); at += 3) {
      const start = found[at] as number;
      const size = found[at + 1] as number;
      if (!keys.has(size < 0 ? scanner.stringAt(start) : scanner.latin1.slice(start, start + size))) return true;
    }
    return false;
  }

  private startOfValue(key: string): number {
    const { found, scanner } = this;
    for (let at = 0; at < this.count || this.findNext(); at += 3) {
      const start = found[at] as number;
      const size = found[at + 1] as number;
      if (size === key.length ? scanner.latin1.startsWith(key, start) : size < 0 && scanner.stringAt(start) === key)
        return found[at + 2] as number;
    }
    return UNSURE;
  }

  private findNext(): boolean {
    const { found, scanner } = this;
    const { bytes } = scanner;
    let { at } = this;
    this.at = UNSURE;
    if (at >= 0 && this.count > 0) {
      at = this.endOf(at);
      if (at >= 0) at = scanner.blanks(at);
      if (at < 0 || bytes[at] !== COMMA) return false;
    }
    if (at < 0) return false;
    const key = scanner.blanks(at + 1) + 1;
    scanner.forgetOddities();
    const end = bytes[key - 1] === QUOTE ? scanner.string(key) : UNSURE;
    if (end < 0) return false;
    this.at = scanner.blanks(scanner.blanks(end + 1) + 1);
    found[this.count++] = key;
    found[this.count++] = scanner.lastEscape < 0 && scanner.lastWide < 0 ? end - key : -1;
    found[this.count++] = this.at;
    return true;
  }

  private endOf(start: number): number {
    const { scanner } = this;
    const { bytes } = scanner;
    let depth = 0;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte === QUOTE) {
        at = scanner.string(at + 1);
        if (at < 0 || depth === 0) return at < 0 ? UNSURE : at + 1;
      } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        if (--depth <= 0) return at + depth + 1;
      } else if (depth === 0 ? byte === COMMA || byte <= SPACE : byte < SPACE && scanner.isLine) return at;
    }
    return UNSURE;
  }
}
