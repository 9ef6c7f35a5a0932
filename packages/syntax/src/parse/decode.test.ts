import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decode, encode } from "./decode.ts";

const text = '{"é": "😀 \ufffd"}\r\n';

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])("%s, with a mark and without", (name) => {
  for (const byteOrderMark of [true, false]) {
    expect(decode(encode(text, { name, byteOrderMark }))).toEqual({ text, encoding: { name, byteOrderMark } });
  }
});

test("UTF-16 from another encoder", () => {
  expect(decode(Buffer.from(`\ufeff${text}`, "utf16le")).text).toBe(text);
});

test.each([
  [Buffer.concat([Buffer.from("\ufffd caf"), Buffer.of(0xe9)]), 5, "byte 0xE9 is not valid UTF-8"],
  [Buffer.from("\ufeff{}", "utf16le").subarray(0, -1), 1, "cut short"],
  [gzipSync("{}"), 0, "gzip"],
  [Buffer.of(1, 2, 0, 0, 3, 4, 200), 0, "binary"],
  [Buffer.from("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n"), 0, "Git LFS"],
])("names the cause of bad bytes (%#)", (bytes, start, cause) => {
  const message = expect.stringContaining(cause);
  expect(decode(bytes).problem).toMatchObject({ rule: "syntax/encoding", range: { start }, message });
});
