import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

const schema = {
  type: "object",
  required: ["id"],
  properties: { id: { type: "integer" }, timeout: { type: "integer" }, note: { type: "string" } },
};
const good = (id) => JSON.stringify({ id, note: "née ".repeat(20) });
const FAULTS = new Map([
  [2, ['{"id":"2"}', "schema/type"]],
  [9_000, ['{"id":1,"id":2}', "syntax/duplicate-key"]],
  [9_002, ['{"id":1,', "syntax/unclosed"]],
  [15_000, ['{"id":1,"timout":2}', "data/near-miss-key"]],
  [20_000, ["{}", "schema/required"]],
]);
const lines = Array.from(
  { length: 20_000 },
  (_, index) => FAULTS.get(index + 1)?.[0] ?? (index === 5 ? "" : good(index)),
);
const expected = [...FAULTS].map(([line, [, rule]]) => [line, rule]);
const places = ({ report }) => report.diagnostics.map(({ line, rule }) => [line, rule]);

test.each([
  ["a.jsonl", lines.join("\n")],
  ["crlf.ndjson", `\uFEFF${lines.join("\r\n")}\r\n`],
  ["cr.jsonl", lines.join("\r")],
  ["wide.jsonl", Buffer.from(`\uFEFF${lines.join("\n")}`, "utf16le")],
  ["a.jsonl.gz", gzipSync(lines.join("\n"))],
])("a long stream has its mistakes at their lines: %s", async (name, content) => {
  const result = await project({ "s.json": schema, [name]: content }).check(["-s", "s.json", name]);
  expect(places(result)).toEqual(expected);
  expect(result.status).toBe(1);
});

test("a pipe is told to be JSON Lines by its content, and every tier says the same of it", async () => {
  const { check } = project({ "s.json": schema });
  const run = (tier) => check(["-s", "s.json", "-"], { input: lines.join("\n"), env: { SCHEMAFIT_TIER: tier } });
  const usual = await run("");
  expect(places(usual)).toEqual(expected);
  for (const tier of ["evaluator", "ajv", "skim"]) expect((await run(tier)).stdout).toBe(usual.stdout);
  expect((await run("fastest")).stderr).toContain("SCHEMAFIT_TIER takes");
});

test("a line that is no text does not stop the rest", async () => {
  const content = Buffer.concat([Buffer.from('{"id":1}\n{"note":"caf'), Buffer.from([0xe9]), Buffer.from('"}\n{}\n')]);
  const result = await project({ "s.json": schema, "a.jsonl": content }).check(["-s", "s.json", "a.jsonl"]);
  expect(places(result)).toEqual([
    [2, "syntax/encoding"],
    [3, "schema/required"],
  ]);
});

test("a broken schema is reported once for a stream", async () => {
  const { check } = project({ "s.json": { $ref: "#/gone" }, "a.jsonl": lines.map((_, id) => good(id)).join("\n") });
  const { status, report } = await check(["-s", "s.json", "a.jsonl"]);
  expect([status, report.diagnostics.map(({ file }) => file)]).toEqual([2, ["s.json"]]);
});

const allWrong = Array.from({ length: 12_000 }, (_, id) => good(String(id))).join("\n");
const watchThreads = (action) => `if (!require("node:worker_threads").isMainThread) { ${action} }`;
const preload = (dir) => ({
  SCHEMAFIT_EAGER_THREADS: "1",
  NODE_OPTIONS: `--require ${JSON.stringify(join(dir, "preload.cjs"))}`,
});
const MARK_START = watchThreads('require("node:fs").writeFileSync("started", "yes")');

test("threads change neither the output nor the count", async () => {
  const { check, dir, read } = project({ "s.json": schema, "a.jsonl": allWrong, "preload.cjs": MARK_START });
  const args = ["-s", "s.json", "a.jsonl", "--max-errors", "3000"];
  const alone = await check([...args, "--jobs", "1"], { env: preload(dir) });
  expect(() => read("started")).toThrow();
  expect(alone.report.summary.errors).toBe(12_000);
  expect(alone.report.diagnostics).toHaveLength(3000);
  expect((await check([...args, "--jobs", "2"], { env: preload(dir) })).stdout).toBe(alone.stdout);
  expect(read("started")).toBe("yes");
});

const repeats = Array.from({ length: 30_000 }, (_, at) =>
  JSON.stringify({
    ...(at % 3 === 0 ? { id: String(at) } : at % 5 === 0 ? {} : { id: at }),
    ...(at % 4 === 0 && { timout: 1 }),
    note: at === 29_999 ? 7 : "née ".repeat(10),
  }),
).join("\n");

test("the terminal shows a repeated mistake once, with its true count and first places", async () => {
  const { run } = project({ "s.json": schema, "a.jsonl": repeats });
  const { stdout } = await run(["-s", "s.json", "a.jsonl"]);
  expect(stdout.match(/^a\.jsonl:\d+|the same mistake.*|^[\d,]+ errors.*/gm)).toEqual([
    "a.jsonl:1",
    "the same mistake in 9,999 more places: 4:7, 7:7, 10:7, 13:7, 16:7 and so on; --max-errors 0 shows each",
    "a.jsonl:1",
    expect.stringContaining("in 7,499 more places: 5:9, 9:9, "),
    "a.jsonl:6",
    expect.stringContaining("in 3,999 more places: 11:1, 21:1, "),
    "a.jsonl:30000",
    "14,001 errors and 7,500 warnings in 1 file.",
  ]);
});

test("a few repeats, and all with --max-errors 0, are shown one by one", async () => {
  const text = (count) => JSON.stringify(Array.from({ length: count }, () => ({ id: "x" })));
  const { run } = project({ "s.json": { items: schema }, "few.json": text(5), "many.json": text(9) });
  const shown = async (...args) => (await run(["-s", "s.json", ...args])).stdout.match(/: error: /g).length;
  expect([await shown("few.json"), await shown("many.json"), await shown("many.json", "--max-errors", "0")]).toEqual([
    5, 1, 9,
  ]);
});

test.each([[[]], [["--max-errors", "2"]], [["--quiet"]], [["--format", "json", "--max-errors", "50"]]])(
  "what is only counted comes to the same on every tier and with threads: %j",
  async (args) => {
    const { run } = project({ "s.json": schema, "a.jsonl": repeats });
    const output = async (env) => (await run(["-s", "s.json", "a.jsonl", "--jobs", "2", ...args], { env })).stdout;
    const inFull = await output({ SCHEMAFIT_TIER: "evaluator" });
    expect(await output({ SCHEMAFIT_TIER: "ajv" })).toBe(inFull);
    expect(await output({ SCHEMAFIT_EAGER_THREADS: "1" })).toBe(inFull);
  },
);

test("many files give the same report with threads, and with the skimmer", async () => {
  const list = { type: "array", items: schema };
  const text = (at) => `[${Array.from({ length: 30 }, (_, id) => good(at % 3 ? id : String(id))).join(",\n")}]`;
  const files = Object.fromEntries(
    Array.from({ length: 240 }, (_, at) => [`data/${at}.${at % 2 ? "json" : "yaml"}`, text(at)]),
  );
  const { check, dir, read } = project({ "s.json": list, ...files, "preload.cjs": MARK_START });
  const alone = await check(["-s", "s.json", "data", "--jobs", "1"], { env: { SCHEMAFIT_TIER: "evaluator" } });
  expect(alone.report.summary.errors).toBe(80 * 30);
  expect((await check(["-s", "s.json", "data", "--jobs", "2"], { env: preload(dir) })).stdout).toBe(alone.stdout);
  expect(read("started")).toBe("yes");
});

test("a worker that dies is status 2", async () => {
  const dies = watchThreads(
    'const { port } = require("node:worker_threads").workerData; port.once("message", () => process.exit(9))',
  );
  const { run, dir } = project({ "s.json": schema, "a.jsonl": allWrong, "preload.cjs": dies });
  const { status, stdout, stderr } = await run(["-s", "s.json", "a.jsonl", "--jobs", "2", "--max-errors", "1"], {
    env: preload(dir),
  });
  expect(status).toBe(2);
  expect(stdout + stderr).toContain("a worker thread stopped");
});

test("uniqueItems on 100,000 objects and an enum of 10,000 values give their verdicts", async () => {
  const codes = Array.from({ length: 10_000 }, (_, at) => `code-${at}`);
  const items = Array.from({ length: 100_000 }, (_, at) => ({ at, code: codes[at % codes.length] }));
  const { check } = project({
    "s.json": { uniqueItems: true, items: { properties: { code: { enum: codes } } } },
    "a.json": JSON.stringify([...items, items[7]]),
  });
  expect((await check(["-s", "s.json", "a.json"])).report.diagnostics).toMatchObject([
    { pointer: "/100000", rule: "schema/uniqueItems" },
  ]);
});

test("little work starts no thread", async () => {
  const { check, dir, read } = project({
    "s.json": schema,
    "a.json": good(1),
    "b.json": good(2),
    "preload.cjs": MARK_START,
  });
  const { status } = await check(["-s", "s.json", "--jobs", "2"], {
    env: { ...preload(dir), SCHEMAFIT_EAGER_THREADS: "" },
  });
  expect(status).toBe(0);
  expect(() => read("started")).toThrow();
});

test("a line that is a schema does not change the rules for the lines around it", async () => {
  const text = '{"$schema":"http://json-schema.org/draft-07/schema#"}\n{"name":1,"Name":2}\n';
  const { check } = project({ "s.json": {}, "a.jsonl": text });
  expect(places(await check(["-s", "s.json", "a.jsonl"]))).toEqual([[2, "data/key-case"]]);
});
