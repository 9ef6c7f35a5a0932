import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/cli.ts";
import { places, services, statuses } from "./fixture.ts";

const USE = ["--baseline", "ci/known.json"];
const UPDATE = [...USE, "--update-baseline"];

test("known problems pass wherever their lines move, and new ones fail", async () => {
  const { check, write, read } = services({ "conf/a.yaml": "port: x\n" });
  expect((await check(["conf", ...UPDATE])).status).toBe(0);
  expect(read("ci/known.json")).toMatchInlineSnapshot(`
    "{
      "version": 1,
      "problems": [
        {"file":"../conf/a.yaml","rule":"schema/type","pointer":"/port","count":1}
      ]
    }
    "
  `);
  expect(
    (await check(["ci/known.json", "--schema", join(repository, "schemas/baseline.schema.json"), "--strict"])).status,
  ).toBe(0);

  write("conf/a.yaml", "# moved\nport: z\n");
  const moved = await check([".", "--baseline", "../ci/known.json"], { cwd: "conf" });
  expect(moved).toMatchObject({ status: 0, report: { summary: { errors: 0, baselined: 1 } } });
  expect(statuses(moved.report)).toEqual({ "a.yaml": "valid" });

  write("conf/a.yaml", "port: x\nname: [1]\n---\nport: z\n");
  expect(places((await check(["conf", ...USE])).report)).toEqual([
    "conf/a.yaml:2 schema/type",
    "conf/a.yaml:4 schema/type",
  ]);
});

test("an update takes every problem despite the caps, and keeps the files that it did not check", async () => {
  const { check, write } = services({
    "conf/a.jsonl": '{"port":true}\n'.repeat(5),
    "conf/b.yaml": "port: x\nlegacy: 1\n",
  });
  await check(["conf", ...UPDATE, "--max-errors", "1", "--quiet"]);
  write("conf/a.jsonl", '{"port":true}\n');
  expect((await check(["conf", ...USE])).stderr).toContain("4 problems no longer there");
  await check(["conf/a.jsonl", ...UPDATE]);
  expect(await check(["conf", ...USE])).toMatchObject({ status: 0, stderr: "", report: { summary: { baselined: 3 } } });
});

test("a missing file is never accepted", async () => {
  const { check, read } = services();
  expect((await check(["gone.json", ...UPDATE])).status).toBe(2);
  expect(JSON.parse(read("ci/known.json")).problems).toEqual([]);
});

test.each([
  ['{"name": "package"}', "not a schemafit baseline"],
  ['{"version": 2}', "newer schemafit"],
  ['{"version": 1, "problems": [{}]}', "problem 1 needs"],
  ["<<<<<<< HEAD\n", "merge conflict"],
])("%j is neither used nor overwritten", async (text, cause) => {
  const { check, read } = services({ "ci/known.json": text });
  expect(await check(UPDATE)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(read("ci/known.json")).toBe(text);
});
