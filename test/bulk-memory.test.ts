import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

const SMALL_HEAP = { env: { NODE_OPTIONS: "--max-old-space-size=48" } };
const schema = { items: { properties: { id: { type: "integer" } } }, properties: { id: { type: "integer" } } };
const records = (count) => Array.from({ length: count }, (_, id) => JSON.stringify({ id, note: "née ".repeat(20) }));
/** Three bytes of this take sixty of heap, and the comment keeps it from being skimmed. */
const dense = `[${"{},".repeat(2_000_000)}{}] // end`;
const places = ({ report }) => report.diagnostics.map(({ file, line, rule }) => [file, line, rule]);

test("a document that exhausts the heap is status 2, and the other files are still checked", async () => {
  const later = `[${[...records(15_000), '{"id":"x"}'].join(",\n")}]`;
  const { check } = project({ "s.json": schema, "a.jsonc": dense, "b.json": later });
  const result = await check(["-s", "s.json", "a.jsonc", "b.json"], SMALL_HEAP);
  expect(result.status).toBe(2);
  expect(places(result)).toEqual([
    ["a.jsonc", 1, "load/limit"],
    ["b.json", 15_001, "schema/type"],
  ]);
  expect(result.report.diagnostics[0].message).toBe("there is not enough memory to check a.jsonc");
});

test("so is such a document from a pipe, and such a line of a stream", async () => {
  const { check } = project({ "s.json": schema, "a.jsonl": `{"id":"x"}\n${dense}\n` });
  const piped = await check(["-s", "s.json", "--stdin-filename", "p.jsonc"], { ...SMALL_HEAP, input: dense });
  expect([piped.status, places(piped)]).toEqual([2, [["p.jsonc", 1, "load/limit"]]]);
  const stream = await check(["-s", "s.json", "a.jsonl"], SMALL_HEAP);
  expect([stream.status, stream.report.diagnostics.map(({ message }) => message)]).toEqual([
    2,
    expect.arrayContaining([
      expect.stringContaining("integer"),
      "there is not enough memory to check line 2 of a.jsonl",
    ]),
  ]);
});

test("a large document is fixed in the child process too", async () => {
  const text = `[${records(15_000).join(",\n")},]`;
  const { run, read } = project({ "a.json": text });
  expect((await run(["a.json", "--fix"], { env: { NODE_OPTIONS: "--max-old-space-size=512" } })).status).toBe(0);
  expect(read("a.json") === text.replace(",]", "]")).toBe(true);
});

test("a huge document that is cut off is reported without its value being built", async () => {
  const text = `{"rows":[${Array(30_000)
    .fill(`[${"{},".repeat(100)}{}]`)
    .join(",\n")},\n[{"id`;
  const result = await project({ "a.json": text }).check(["a.json"], SMALL_HEAP);
  expect([result.status, places(result)]).toEqual([1, [["a.json", 30_001, "syntax/unclosed"]]]);
});
