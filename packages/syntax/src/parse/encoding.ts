export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";
  readonly byteOrderMark: boolean;
}

export const PLAIN_UTF8: Encoding = { name: "utf-8", byteOrderMark: false };

/** Bytes in one code unit. */
export function unitSize({ name }: Encoding): 1 | 2 | 4 {
  return name === "utf-8" ? 1 : name.startsWith("utf-16") ? 2 : 4;
}

export function markSize(encoding: Encoding): number {
  return !encoding.byteOrderMark ? 0 : encoding.name === "utf-8" ? 3 : unitSize(encoding);
}

export const isLittleEndian = ({ name }: Encoding): boolean => name.endsWith("le");

/** Told by the first four bytes: a byte-order mark, or the zero bytes beside a first character that is ASCII. */
export function sniffEncoding(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  if (a === 0xef && b === 0xbb && c === 0xbf) return { name: "utf-8", byteOrderMark: true };
  if (a === 0xff && b === 0xfe) return { name: c === 0 && d === 0 ? "utf-32le" : "utf-16le", byteOrderMark: true };
  if (a === 0xfe && b === 0xff) return { name: "utf-16be", byteOrderMark: true };
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return { name: "utf-32be", byteOrderMark: true };
  if (a === 0 && b === 0 && c === 0 && isAsciiText(d)) return { name: "utf-32be", byteOrderMark: false };
  if (a === 0 && isAsciiText(b)) return { name: "utf-16be", byteOrderMark: false };
  if (isAsciiText(a) && b === 0) return { name: c === 0 && d === 0 ? "utf-32le" : "utf-16le", byteOrderMark: false };
  return PLAIN_UTF8;
}

function isAsciiText(byte = 0): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x09 || byte === 0x0a || byte === 0x0d;
}
