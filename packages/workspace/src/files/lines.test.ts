import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { encode, LineIndex } from "@schemafit/syntax";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { readLines } from "./lines.ts";

const folder = mkdtempSync(join(tmpdir(), "schemafit-lines-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function chunksOf(content, options = {}) {
  const path = join(folder, "data.jsonl");
  writeFileSync(path, content);
  const chunks = [];
  for await (const chunk of readLines(path, { name: "data.jsonl", ...options })) chunks.push(chunk);
  return chunks;
}

test("chunks are whole lines with true numbers, in any encoding, with any line ends, gzipped or not", async () => {
  const texts = fc.array(fc.constantFrom("a", "é", "😀", "\u0a0d", "\n", "\r", "\r\n"), { maxLength: 60 });
  const encodings = fc.record({
    name: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"),
    byteOrderMark: fc.boolean(),
  });
  const sizes = fc.integer({ min: 4, max: 40 });
  const property = fc.asyncProperty(texts, encodings, sizes, fc.boolean(), async (parts, encoding, chunkSize, gzip) => {
    const text = `{}${parts.join("")}`;
    const bytes = encode(text, encoding);
    const index = new LineIndex(text);
    let read = "";
    for (const chunk of await chunksOf(gzip ? gzipSync(bytes) : bytes, { chunkSize })) {
      expect(chunk.problem).toBeUndefined();
      expect(index.lineRange(chunk.firstLine).start).toBe(read.length);
      read += chunk.text;
    }
    expect(read).toBe(text);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a line with a bad byte does not stop the rest", async () => {
  const chunks = await chunksOf(Buffer.from('1\n2\n"caf\xe9"\n4\n', "latin1"));
  expect(chunks.map(({ firstLine, problem }) => [firstLine, problem?.range.start])).toEqual([
    [1, undefined],
    [3, 4],
    [4, undefined],
  ]);
});

test("a binary file is one problem", async () => {
  const chunks = await chunksOf(Buffer.from("PK\x03\x04\0\0\n\xff\n\xfe", "latin1"));
  expect(chunks.map(({ problem }) => problem.message)).toEqual(["the file is a ZIP archive, not text"]);
});

test("the limit is on a line, not on the file", async () => {
  await expect(chunksOf("123456789\n".repeat(50), { maxSize: 20 })).resolves.not.toHaveLength(0);
  await expect(chunksOf(`1\n${"2".repeat(21)}\n`, { maxSize: 20 })).rejects.toThrow(
    "line 2 of data.jsonl is longer than the limit of 20 bytes",
  );
});

test("gzip that is cut short is an error, not a shorter file", async () => {
  await expect(chunksOf(gzipSync("1\n".repeat(99)).subarray(0, -6))).rejects.toThrow("its gzip data is damaged");
});

test("gzip that expands without measure is refused", async () => {
  const member = gzipSync(`${" ".repeat(2 ** 24)}\n`, { level: 9 });
  const path = join(folder, "bomb.jsonl.gz");
  writeFileSync(path, Buffer.concat(Array(40).fill(member)));
  const drain = async () => {
    for await (const _ of readLines(path));
  };
  await expect(drain()).rejects.toThrow("expands more than 500-fold");
}, 60_000);
