import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { project } from "../../../../test/support/cli.ts";
import { readTextFile } from "./read.ts";

const read = (content, maxSize = undefined) =>
  readTextFile(join(project({ f: content }).dir, "f"), { name: "f", maxSize });

test.each([0, 65_535, 65_536, 65_537, 300_000])("%i bytes are read whole, and one more is past the limit", (size) => {
  const text = "0123456789".repeat(30_001);
  expect(read(text.slice(0, size), size).text).toBe(text.slice(0, size));
  expect(() => read(text.slice(0, size + 1), size)).toThrow("f is larger than the limit");
});

test("gzip is told by content, and the limit holds for what it expands to", () => {
  const packed = gzipSync(" ".repeat(5000));
  expect(read(packed, 5000).text).toHaveLength(5000);
  expect(() => read(packed, 4096)).toThrow("f expands to more than the limit of 4 KB");
  expect(() => read(packed.subarray(0, 20))).toThrow("its gzip data is damaged");
});
