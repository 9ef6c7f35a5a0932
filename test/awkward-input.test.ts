// The commands beside `check`, on input at the edges.
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { project } from "./support/cli.ts";

const nested = (open, inner, close, levels) => open.repeat(levels) + inner + close.repeat(levels);

describe("at the nesting limit", () => {
  const files = {
    "objects.json": nested('{"properties":{"a":', "{}", "}}", 499),
    "lists.json": nested('{"type":"array","items":', "{}", "}", 999),
  };
  test.each([["infer"], ["bundle"], ["types"], ["types", "--lang", "go"]])("%s works", async (...command) => {
    const { run } = project(files);
    for (const file of Object.keys(files))
      expect(await run([...command, file])).toMatchObject({ status: 0, stderr: "" });
  });

  test("an inferred schema accepts its sample", async () => {
    const { run, write, check } = project(files);
    write("schema.json", (await run(["infer", "objects.json"])).stdout);
    expect((await check(["objects.json", "--schema", "schema.json"])).status).toBe(0);
  });
});

test("bundle and diff take a schema on standard input, with references from the working folder", async () => {
  const { run } = project({ "id.json": { type: "integer" } });
  const input = '{"$ref": "id.json"}';
  expect(JSON.parse((await run(["bundle", "-"], { input })).stdout).$defs).toEqual({ id: { type: "integer" } });
  expect((await run(["diff", "-", "id.json", "--direction", "both", "--strict"], { input })).status).toBe(0);
  expect((await run(["diff", "-", "-"], { input })).stderr).toContain("only one schema");
});

test("infinity never turns into null", async () => {
  const { run } = project({ "s.yaml": "items:\n  maximum: .inf\n" });
  expect(await run(["bundle", "s.yaml"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("#/items/maximum"),
  });
  expect((await run(["infer", "--table", "s.yaml"])).stdout).toContain("Infinity");
  expect((await run(["query", "to_string(items.maximum)", "s.yaml"])).stdout).toBe('"Infinity"\n');
});

test.each([
  ["@", '{"b":1,"404":{"9":2,"1":3},"200":4}'],
  ["keys(@)", '["b","404","200"]'],
  ["$..*", '[1,{"9":2,"1":3},4,2,3]'],
  ['merge({z: b, "0": b}, "404")', '{"z":1,"0":1,"9":2,"1":3}'],
])("query %s keeps the order of keys that are numbers", async (expression, result) => {
  const { run } = project({ "a.yaml": "<<: {b: 1, 404: 0}\n404: {9: 2, 1: 3}\n200: 4\n" });
  expect((await run(["query", "-c", expression, "a.yaml"])).stdout).toBe(`${result}\n`);
});

test.each([" $.a", "$.a\n"])("query refuses the space around %j, as the RFC does", async (expression) => {
  const result = await project().run(["query", expression], { input: "{}" });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("allows no space") });
});

test("query stops in the middle of a result when the reader has gone", async () => {
  const child = project({ "a.json": "1" }).start(["query", Array(40).fill("[@, @]").join("|"), "a.json"]);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect((await once(child, "exit"))[0]).toBe(0);
});

describe("fmt streams JSON Lines", () => {
  test("before the input has ended", async () => {
    const child = project().start(["fmt"]);
    child.stdin.write('{"a": 1}\n{"a": 2}\n');
    expect(String((await once(child.stdout, "data"))[0])).toBe('{"a":1}\n{"a":2}\n');
    child.stdin.end();
  });

  test("past the size limit, with the file's line ends and a fault's true line", async () => {
    const good = '{"a": 1}\r\n'.repeat(20_000);
    const { run } = project({ "good.jsonl": `${good}{"a": 1}`, "bad.jsonl": `${good}{"a": }\r\n` });
    const printed = await run(["fmt", "good.jsonl", "--max-file-size", "1KB"]);
    expect(printed.stdout).toBe('{"a":1}\r\n'.repeat(20_001));
    expect(await run(["fmt", "--check", "good.jsonl"])).toMatchObject({ status: 1, stdout: "good.jsonl\n" });
    expect(await run(["fmt", "bad.jsonl"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("bad.jsonl:20001:"),
    });
  });
});
