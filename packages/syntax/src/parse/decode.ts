import { type Encoding, isLittleEndian, markSize, sniffEncoding, unitSize } from "./encoding.ts";
import type { Finding } from "./finding.ts";

export interface Decoded {
  /** Without the byte-order mark. With a `problem`, bad bytes are U+FFFD, and a binary file has no text. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly problem?: Finding;
}

export type { Encoding };

const REPLACEMENT = "\ufffd";
const LFS_POINTER = "version https://git-lfs.github.com/spec/";
const BINARY_SAMPLE = 8000;
const SIGNATURES: readonly (readonly [string, string, string?])[] = [
  ["\x1f\x8b", "compressed with gzip", "decompress it first"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd", "decompress it first"],
  ["\xfd7zXZ", "compressed with xz", "decompress it first"],
  ["PK\x03\x04", "a ZIP archive", "unpack it first"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["\x00GITCRYPT", "encrypted with git-crypt", "run `git-crypt unlock`"],
];

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function decode(bytes: Uint8Array): Decoded {
  const encoding = sniffEncoding(bytes);
  const decoded = decodeAs(bytes.subarray(markSize(encoding)), encoding);
  if (decoded.text.startsWith(LFS_POINTER)) {
    const message = "this is a Git LFS pointer, not the file's content";
    return { ...decoded, problem: problemAt(0, LFS_POINTER.length, message, "run `git lfs pull` to fetch the file") };
  }
  if (!decoded.problem && !decoded.text.slice(0, BINARY_SAMPLE).includes("\0")) return decoded;
  const problem = binaryProblem(bytes, decoded.text);
  return problem ? { text: "", encoding, problem } : decoded;
}

/** For bytes whose encoding is known and that start with no byte-order mark, such as a part of a stream. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): Decoded {
  const size = unitSize(encoding);
  const text = size === 4 ? decodeUtf32(bytes, encoding) : decoderOf(encoding).decode(bytes);
  const bad = text.includes(REPLACEMENT) ? firstBadByte(bytes, text, encoding) : undefined;
  if (!bad) return { text, encoding };
  const byte = `0x${bad.byte.toString(16).toUpperCase().padStart(2, "0")}`;
  const cause = bad.isLast && size > 1 ? "it seems to be cut short" : "it seems to be damaged";
  const message =
    size === 1
      ? `byte ${byte} is not valid UTF-8: the file seems to be in a legacy encoding, such as Windows-1252`
      : `the file is not valid ${encoding.name.toUpperCase()} here: ${cause}`;
  return { text, encoding, problem: problemAt(bad.offset, 1, message, "save the file as UTF-8") };
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  const marked = encoding.byteOrderMark ? `\ufeff${text}` : text;
  const size = unitSize(encoding);
  if (size === 1) return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * size));
  const littleEndian = isLittleEndian(encoding);
  let length = 0;
  for (let at = 0; at < marked.length; at++, length += size) {
    const code = size === 2 ? marked.charCodeAt(at) : (marked.codePointAt(at) ?? 0);
    if (size === 2) view.setUint16(length, code, littleEndian);
    else view.setUint32(length, code, littleEndian);
    if (code > 0xffff) at++;
  }
  return new Uint8Array(view.buffer, 0, length);
}

function decoderOf({ name }: Encoding): typeof utf8 {
  return name === "utf-8" ? utf8 : new TextDecoder(name, { ignoreBOM: true });
}

function decodeUtf32(bytes: Uint8Array, encoding: Encoding): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const littleEndian = isLittleEndian(encoding);
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const codes: number[] = [];
    for (; at < bytes.length && codes.length < 4096; at += 4) {
      const code = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : 0xfffd;
      codes.push(code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? 0xfffd : code);
    }
    text += String.fromCodePoint(...codes);
  }
  return text;
}

/** A file may hold U+FFFD of its own, so each one is compared with the bytes that it came from. */
function firstBadByte(
  bytes: Uint8Array,
  text: string,
  { name }: Encoding,
): { offset: number; byte: number; isLast: boolean } | undefined {
  const unmarked: Encoding = { name, byteOrderMark: false };
  const genuine = encode(REPLACEMENT, unmarked);
  for (let from = 0, position = 0; ; ) {
    const offset = text.indexOf(REPLACEMENT, from);
    if (offset < 0) return undefined;
    position += encode(text.slice(from, offset), unmarked).length;
    if (genuine.some((byte, index) => bytes[position + index] !== byte)) {
      return { offset, byte: bytes[position] ?? 0, isLast: offset === text.length - 1 };
    }
    position += genuine.length;
    from = offset + 1;
  }
}

function binaryProblem(bytes: Uint8Array, text: string): Finding | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const [, kind, help] = SIGNATURES.find(([signature]) => head.startsWith(signature)) ?? [];
  if (kind) return problemAt(0, 0, `the file is ${kind}, not text`, help);
  // A stray control character in a text is the parser's to point at.
  const sample = text.slice(0, BINARY_SAMPLE);
  const controls = sample.match(/[^\P{Cc}\t-\r]/gu)?.length ?? 0;
  const isBinary = controls > 2 && controls * 50 > sample.length;
  return isBinary ? problemAt(0, 0, "the file holds binary data, not text") : undefined;
}

function problemAt(start: number, length: number, message: string, help?: string): Finding {
  return { rule: "syntax/encoding", severity: "error", range: { start, end: start + length }, message, help };
}
