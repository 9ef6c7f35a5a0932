import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

test("samples in every format make one schema, which they all pass", async () => {
  const app = project({
    "samples/a.json": { port: 80, ratio: 1 },
    "samples/b.yaml": "port: 81\nhost: !Ref name\n---\nport: 82\nhost: null\n",
    "samples/c.toml": "port = 83\nratio = 2.0\nsince = 2024-01-02\n",
    "samples/d.jsonl.gz": gzipSync('{"port": 84, "host": "a"}\n\n{"port": 18446744073709551615}\n'),
  });
  const { status, stdout } = await app.run(["infer", "samples"]);
  expect(status).toBe(0);
  expect(stdout).toContain("18446744073709551615");
  expect(JSON.parse(stdout)).toMatchObject({
    properties: {
      port: { type: "integer" },
      ratio: { type: "number" },
      host: { type: ["string", "null"] },
      since: { format: "date" },
    },
    required: ["port"],
  });
  app.write("schema.json", stdout);
  app.write("bad.json", { port: "80" });
  expect((await app.check(["--schema", "schema.json", "samples"])).status).toBe(0);
  expect((await app.check(["--schema", "schema.json", "bad.json"])).status).toBe(1);
});

test("--each and --table describe the items of a piped list", async () => {
  const input = JSON.stringify([{ id: 1, "a b": "\u001b[2J" }, { id: "2" }]);
  expect((await project().run(["infer", "--each", "--table"], { input })).stdout).toMatchInlineSnapshot(`
    "path      types                    count  present  example      drift
    --------  -----------------------  -----  -------  -----------  ------------------------
    $         object                       2
    $.id      string 50%, integer 50%      2     100%  "2", 1       number or numeric string
    $["a b"]  string                       1      50%  "\\u001b[2J"
    "
  `);
});

test("a bad line is named, left out, and makes the status 1", async () => {
  const { status, stdout, stderr } = await project({ "a.jsonl": '{"a": 1}\n{"a": \n{"a": 2}\n' }).run([
    "infer",
    "a.jsonl",
  ]);
  expect(status).toBe(1);
  expect(stderr).toContain("a.jsonl:2:");
  expect(JSON.parse(stdout).properties).toEqual({ a: { type: "integer" } });
});

test.each([
  ["missing.json", "missing.json"],
  ["empty.jsonl", "no samples"],
])("%s is status 2", async (path, cause) => {
  const { status, stdout, stderr } = await project({ "empty.jsonl": "\n" }).run(["infer", path]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(cause);
});

test("--min-share leaves out rare keys and says so, and refuses what is no percentage", async () => {
  const { run } = project({ "a.jsonl": '{"id":1}\n{"id":2}\n{"id":3,"note":"x"}\n' });
  const { stdout, stderr } = await run(["infer", "a.jsonl", "--min-share", "50%"]);
  expect([Object.keys(JSON.parse(stdout).properties), stderr]).toEqual([["id"], expect.stringContaining("1 rare key")]);
  expect((await run(["infer", "a.jsonl", "--min-share", "half"])).status).toBe(2);
});
