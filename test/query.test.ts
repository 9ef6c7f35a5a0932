import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";

const files = {
  "crew.yaml": "crew:\n  - name: Ada\n    id: 9007199254740993\n  - name: !Ref Bo\n    id: 7\n",
  "crew.toml": '[[crew]]\nname = "Cy"\nid = 8\n',
  "log.jsonl.gz": gzipSync('{"n": 1}\n{"n": 2,}\n\n{"n": 3}\n'),
};
const query = (args, options) => project(files).run(["query", ...args], options);

test.each([
  [["$..id", "crew.yaml"], "[\n  9007199254740993,\n  7\n]\n"],
  [["--compact", "crew[0]", "crew.toml"], '{"name":"Cy","id":8}\n'],
  [["--raw", "crew[].name", "crew.yaml"], "Ada\nBo\n"],
  [["--locations", "$.crew[0].name", "crew.*"], 'crew.toml:2:8: "Cy"\ncrew.yaml:2:11: "Ada"\n'],
  [["--table", "$.crew", "crew.toml"], "name  id\n----  --\nCy     8\n"],
  [["--slurp", "sum([].crew[].id)", "crew.*"], "9007199254741008\n"],
])("query %j", async (args, stdout) => {
  expect(await query(args)).toEqual({ status: 0, stdout, stderr: "" });
});

test("a bad line is reported, and the others are answered", async () => {
  const { status, stdout, stderr } = await query(["--locations", "$.n", "log.jsonl.gz"]);
  expect(stdout).toBe("log.jsonl.gz:1:7: 1\nlog.jsonl.gz:4:7: 3\n");
  expect(stderr).toMatch(/^log.jsonl.gz:2:8: error: .*syntax\/trailing-comma/);
  expect(status).toBe(1);
});

test("JSON Lines from a pipe is answered before the pipe ends", async () => {
  const child = project().start(["query", "n"]);
  child.stdin.write('{"n": 1}\n{"n": 2}\n');
  expect(String(await once(child.stdout, "data"))).toBe("1\n2\n");
  child.stdin.end();
  expect((await once(child, "close"))[0]).toBe(0);
});

test("a bad expression is shown with the place of the fault", async () => {
  const { status, stderr } = await query(["$.crew[?@.id = 7]", "crew.yaml"]);
  expect(stderr).toMatchInlineSnapshot(`
    "schemafit: bad JSONPath expression, at column 14: expected "]", but found "="
      1 | $.crew[?@.id = 7]
        |              ^
      help: to compare, write "=="
    "
  `);
  expect(status).toBe(2);
});

test.each([
  [["a", "absent.json"], "", 2, "absent.json"],
  [["a"], "", 1, "the file is empty"],
  [["a"], "a: .inf", 2, "JSON cannot express"],
  [["--locations", "a"], "{}", 2, "needs a JSONPath expression"],
  [["--interactive", "crew.yaml"], "", 2, "needs a terminal"],
])("query %j on %j fails", async (args, input, status, message) => {
  expect(await query(args, { input })).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});
