// Reads JSON as bytes, four at a time where it can.

/** Valid UTF-8, and the same bytes read as Latin-1, from which ASCII strings are cut at no cost. */
export interface Utf8Text {
  readonly bytes: Uint8Array;
  readonly latin1: string;
}

/** In place of an offset: the text needs a closer look. */
export const UNSURE = -1;

export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const NINE = 57;
export const COLON = 58;
export const OPEN_LIST = 91;
export const BACKSLASH = 92;
export const CLOSE_LIST = 93;
export const LOWER_E = 101;
export const LOWER_F = 102;
export const LOWER_N = 110;
export const LOWER_T = 116;
export const LOWER_U = 117;
export const OPEN_OBJECT = 123;
export const CLOSE_OBJECT = 125;

/** Set in four bytes, these bits turn their ASCII letters to lower case. */
export const CASE_BITS = 0x20202020;
const HIGH_BITS = -0x7f7f7f80;

/** Sets the high bit of the first byte that is a quote, a backslash, a control character or not ASCII, if any. */
export const stopsInString = (word: number): number =>
  (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101) | word) & HIGH_BITS;

/** The same, and also for a space, a delete character or `#`. */
export const stopsInKey = (word: number): number =>
  (((word ^ 0x02020202) - 0x23232323) | ((word ^ 0x5c5c5c5c) - 0x01010101) | (word + 0x01010101) | word) & HIGH_BITS;

/** How many bytes come before the first stop. */
export const beforeStop = (stops: number): number => (31 - Math.clz32(stops & -stops)) >> 3;

/** The first `count` bytes of a word, which is fewer than four. */
export const firstBytes = (word: number, count: number): number => word & ~(-1 << (count << 3));

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x2c1b3c6d);
  return product ^ (product >>> 15);
}

/** A key's characters four at a time, a byte for each; the last word has fewer than four. */
export function wordsOf(key: string): number[] {
  const words = new Array<number>((key.length >> 2) + 1).fill(0);
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    words[at >> 2] = (words[at >> 2] ?? 0) | (((code ^ (code >> 8)) & 0xff) << ((at & 3) << 3));
  }
  return words;
}

/**
 * The hash that the skimmer computes from the bytes of a plain key, for any key. With `CASE_BITS` it is the same for
 * keys that differ only in case, except single letters, which are told apart by case on purpose.
 */
export function hashOfKey(key: string, caseBits: number): number {
  const bits = key.length === 1 ? 0 : caseBits;
  const folded = bits === 0 ? key : key.toLowerCase();
  const last = folded.length >> 2;
  return wordsOf(folded).reduce(
    (hash, word, at) => mix(hash, at < last ? word | bits : firstBytes(word | bits, folded.length & 3)),
    1,
  );
}

export function hashOfBytes(view: DataView, start: number, end: number): number {
  let hash = end - start;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = mix(hash, view.getInt32(at, true));
  let tail = 0;
  for (; at < end; at++) tail = (tail << 8) | view.getUint8(at);
  return mix(hash, tail);
}

/** A copy to keep: a slice would keep its whole text alive. */
export const detached = (slice: string): string => slice.split("").join("");
