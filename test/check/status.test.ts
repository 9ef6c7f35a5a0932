import { expect, test } from "vitest";
import { places, services, statuses } from "./fixture.ts";

test("status 2 wins, and the other files are still reported", async () => {
  const { check } = services({ "conf/bad.yaml": "port: x\n", "conf/good.toml": "port = 1\n", "free.json": "{}" });
  const { status, report } = await check(["conf", "free.json", "gone.json"]);
  expect(status).toBe(2);
  expect(statuses(report)).toEqual({
    "conf/bad.yaml": "invalid",
    "conf/good.toml": "valid",
    "free.json": "unchecked",
    "gone.json": "failed",
  });
  expect(report.summary).toEqual({ files: 4, errors: 2, warnings: 0 });
  expect((await check(["conf"])).status).toBe(1);
  expect((await check(["conf/good.toml", "free.json"])).status).toBe(0);
  expect((await check(["free.json", "--require-schema"])).status).toBe(1);
});

test.each([
  ["breaks its meta-schema", '{\n"type": "objekt"}'],
  ["is no JSON", '{\n"type" "object"}'],
  ["has a $ref to nowhere", '{\n"$ref": "#/$defs/gone"}'],
])("a schema that %s is one error, in the schema", async (_, schema) => {
  const { check } = services({ "service.schema.json": schema, "conf/a.json": "{}", "conf/b.json": "{}" });
  const { status, report } = await check(["conf"]);
  expect(status).toBe(2);
  expect(statuses(report)).toEqual({ "conf/a.json": "failed", "conf/b.json": "failed" });
  expect(report.diagnostics).toMatchObject([{ file: "service.schema.json", line: 2 }]);
  expect(report.diagnostics[0]).not.toHaveProperty("uri");
  expect(report.summary.errors).toBe(1);
});

test("a schema that is missing is one error, however many files need it", async () => {
  const { check } = services({ "conf/a.json": "{}", "conf/b.json": "{}" });
  const { status, report } = await check(["conf", "--schema", "gone.json"]);
  expect(status).toBe(2);
  expect(report.diagnostics).toHaveLength(1);
  expect(report.summary).toEqual({ files: 2, errors: 1, warnings: 0 });
});

test("warnings pass up to --max-warnings, shown or not", async () => {
  const { check } = services({ "conf/a.yaml": "legacy: 1\n" });
  expect(await check(["conf", "--max-warnings", "1"])).toMatchObject({
    status: 0,
    report: { diagnostics: [{ severity: "warning" }] },
  });
  const quiet = await check(["conf", "--max-warnings", "0", "--quiet"]);
  expect(quiet).toMatchObject({ status: 1, report: { diagnostics: [], summary: { warnings: 1 } } });
  expect(quiet.stderr).toContain("--max-warnings allows 0");
});

test("--rule wins over the config", async () => {
  const { check } = services({ "conf/a.yaml": "port: x\n" }, { rules: { "schema/type": "off" } });
  expect((await check(["conf"])).report.diagnostics).toEqual([]);
  expect((await check(["conf", "--rule", "schema/type=warning"])).report.summary).toMatchObject({
    errors: 0,
    warnings: 1,
  });
});

test("--max-errors caps the diagnostics of the run, but neither the counts nor the cause of status 2", async () => {
  const lines = '{"port":true}\n'.repeat(3);
  const { check } = services({ "conf/a.jsonl": lines, "conf/b.jsonl": lines });
  const { report } = await check(["conf", "gone.json", "--max-errors", "4"]);
  expect(places(report).slice(2)).toEqual([
    "conf/a.jsonl:3 schema/type",
    "conf/b.jsonl:1 schema/type",
    "gone.json:1 load/missing",
  ]);
  expect(report.summary).toEqual({ files: 3, errors: 7, warnings: 0, omitted: 2 });
  const tight = await check(["conf", "--max-errors", "1"]);
  expect(tight.report.summary).toEqual({ files: 2, errors: 6, warnings: 0, omitted: 5 });
  expect(tight.stderr).toContain("5 problems not shown");
});

test.each([
  [["--rule", "schema/type"], "ID=LEVEL"],
  [["--rule", "schema/type=eror"], "did you mean error?"],
  [["--rule", "schema/typ=off"], "did you mean schema/type?"],
  [["--shard", "0/2"], "I from 1 to N"],
  [["--max-file-size", "big"], "a size such as"],
  [["--unsafe-fixes"], "needs --fix"],
  [["--update-baseline"], "needs --baseline"],
  [["--watch", "-"], "standard input"],
  [["--stdin-filename", "a.json", "conf"], "not among the paths"],
])("%j is refused without a report", async (args, cause) => {
  const { status, stdout, stderr } = await services().check(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(cause);
});

test("a flaw in a schema has a code frame, unless a file under check named what may be no schema", async () => {
  const { run } = services({
    "service.schema.json": '{\n"type": "objekt"}',
    "conf/a.json": "{}",
    "notes.json": '{"diary": "dear" "day": 1}',
    "b.json": { $schema: "notes.json" },
  });
  expect((await run(["check", "conf"])).stdout).toMatch(/"type": "objekt"}\n.* \^{8}\n/);
  const { status, stdout } = await run(["check", "b.json"]);
  expect(status).toBe(2);
  expect(stdout).not.toContain("dear");
});
