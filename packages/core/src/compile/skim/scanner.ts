import {
  BACKSLASH,
  beforeStop,
  type CASE_BITS,
  firstBytes,
  hashOfKey,
  LINE_FEED,
  LOWER_U,
  mix,
  QUOTE,
  RETURN,
  SPACE,
  stopsInKey,
  stopsInString,
  TAB,
  UNSURE,
  type Utf8Text,
} from "./bytes.ts";

const UNICODE_ESCAPE = /\\u[\da-fA-F]{4}/y;
const ESCAPED = new Uint8Array(256);
for (const char of '"\\/bfnrt') ESCAPED[char.charCodeAt(0)] = 1;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Finds where the blanks, strings and keys of a JSON text end. Each step gives an offset, or `UNSURE`. */
export class Scanner {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  latin1 = "";
  /** The last offset at which four bytes can be read. */
  lastWord = 0;
  /** Offsets of the last escape, and of the last byte outside ASCII, that were read. */
  lastEscape = -1;
  lastWide = -1;
  /** Of the last key that was read. */
  hash = 0;
  /** The last key, if it is not plain: it has an escape, a space or a character outside ASCII. */
  oddKey: string | undefined = undefined;
  isLine = false;

  /** @param caseBits `CASE_BITS` to give keys that differ only in case one hash, or else 0 */
  constructor(private readonly caseBits: typeof CASE_BITS | 0) {}

  /** With `isLine`, a line end is no blank. */
  open({ bytes, latin1 }: Utf8Text, isLine: boolean): void {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    this.latin1 = latin1;
    this.lastWord = bytes.length - 4;
    this.isLine = isLine;
    this.forgetOddities();
  }

  forgetOddities(): void {
    this.lastEscape = -1;
    this.lastWide = -1;
  }

  blanks(start: number): number {
    const { bytes } = this;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte > SPACE || (byte !== SPACE && byte !== TAB && (this.isLine || (byte !== LINE_FEED && byte !== RETURN))))
        break;
    }
    return at;
  }

  /** The closing quote of the string whose content begins at `start`. */
  string(start: number): number {
    const { bytes, view, lastWord } = this;
    for (let at = start; ; ) {
      for (; at <= lastWord; at += 4) {
        const stops = stopsInString(view.getInt32(at, true));
        if (stops === 0) continue;
        at += beforeStop(stops);
        break;
      }
      if (at >= bytes.length) return UNSURE;
      const byte = bytes[at] as number;
      if (byte === QUOTE) return at;
      if (byte === BACKSLASH) {
        if (!this.isEscape(at)) return UNSURE;
        this.lastEscape = at++;
      } else if (byte >= 0x80) this.lastWide = at;
      else if (byte < SPACE) return UNSURE;
      at++;
    }
  }

  /** Like `string`, and sets `hash` and `oddKey`. */
  key(start: number): number {
    const { view, lastWord, caseBits } = this;
    let hash = 1;
    // In valid JSON, three more bytes follow a key's closing quote.
    for (let at = start; at <= lastWord; at += 4) {
      const word = view.getInt32(at, true);
      const stops = stopsInKey(word);
      if (stops === 0) {
        hash = mix(hash, word | caseBits);
        continue;
      }
      const count = beforeStop(stops);
      if (((word >> (count << 3)) & 0xff) !== QUOTE) return this.readOddKey(start);
      this.hash = mix(hash, firstBytes(at + count === start + 1 ? word : word | caseBits, count));
      this.oddKey = undefined;
      return at + count;
    }
    return UNSURE;
  }

  /** The value of the string that was read last, from the start of its content to its closing quote. */
  stringValue(start: number, end: number): string {
    return this.lastEscape < start ? this.text(start, end) : JSON.parse(this.text(start - 1, end + 1));
  }

  /** A part that has been read. */
  text(start: number, end: number): string {
    return this.lastWide < start ? this.latin1.slice(start, end) : utf8.decode(this.bytes.subarray(start, end));
  }

  /** The value of an earlier string, whose content begins at `start`. */
  stringAt(start: number): string {
    const { lastEscape, lastWide } = this;
    this.forgetOddities();
    const value = this.stringValue(start, this.string(start));
    this.lastEscape = lastEscape;
    this.lastWide = lastWide;
    return value;
  }

  private readOddKey(start: number): number {
    const end = this.string(start);
    if (end < 0) return UNSURE;
    this.oddKey = this.stringValue(start, end);
    this.hash = hashOfKey(this.oddKey, this.caseBits);
    return end;
  }

  private isEscape(at: number): boolean {
    const next = this.bytes[at + 1] ?? 0;
    if (next !== LOWER_U) return ESCAPED[next] === 1;
    UNICODE_ESCAPE.lastIndex = at;
    return UNICODE_ESCAPE.test(this.latin1);
  }
}
