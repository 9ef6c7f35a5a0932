import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { places, services } from "./fixture.ts";

const SLOPPY = `{\r\n  'nmae': "a",\r\n  "port": "80",\r\n}`;
const PARSABLE = `{\r\n  "nmae": "a",\r\n  "port": "80"\r\n}`;
const VALID = `{\r\n  "name": "a",\r\n  "port": 80\r\n}`;

test("--fix mends the syntax and reports the rest; --unsafe-fixes goes on until nothing is left", async () => {
  const { check, read } = services({ "conf/a.json": Buffer.from(`\uFEFF${SLOPPY}`, "utf16le") });
  const safe = await check(["conf", "--fix"]);
  expect(read("conf/a.json", "utf16le")).toBe(`\uFEFF${PARSABLE}`);
  expect(safe).toMatchObject({ status: 1, report: { diagnostics: [{ line: 2 }, { line: 3 }], summary: { fixed: 2 } } });
  expect((await check(["conf", "--fix", "--unsafe-fixes"])).status).toBe(0);
  expect(read("conf/a.json", "utf16le")).toBe(`\uFEFF${VALID}`);
});

test("--diff changes nothing, and its patch does what --fix would", async () => {
  const { dir, run, read } = services({ "conf/a.json": `\uFEFF${SLOPPY}` });
  const { status, stdout } = await run(["check", "conf", "--diff", "--unsafe-fixes"]);
  expect(status).toBe(1);
  expect(read("conf/a.json")).toBe(`\uFEFF${SLOPPY}`);
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: dir, input: stdout });
  expect(read("conf/a.json")).toBe(`\uFEFF${VALID}`);
});

test("fixing standard input prints only the text, whether it changed or not", async () => {
  const { run, read } = services({ "conf/a.json": "on disk" });
  const fix = (input) => run(["check", "--fix", "--stdin-filename", "conf/a.json", "-"], { input });
  expect(await fix(SLOPPY)).toMatchObject({ status: 1, stdout: PARSABLE });
  expect(await fix(VALID)).toMatchObject({ status: 0, stdout: VALID });
  expect(read("conf/a.json")).toBe("on disk");
});

test("two misspellings of one key do not both become it, even with the rule against that off", async () => {
  const { check, read } = services({ "conf/a.yaml": "prot: 1\nporrt: 2\n" }, { rules: { "syntax/*": "off" } });
  const { report } = await check(["conf", "--fix", "--unsafe-fixes"]);
  expect(read("conf/a.yaml").match(/^port:/gm)).toHaveLength(1);
  expect(places(report)).toHaveLength(1);
});
