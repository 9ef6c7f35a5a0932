import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/cli.ts";
import { services } from "./fixture.ts";

const FILES = {
  "conf/app.yaml": 'name: api\nport: "8080"\nlegacy: true\n',
  "conf/db.json": '{\n  "port": 1,\n  "port": 2\n}\n',
  "conf/ok.toml": "port = 1\n",
  "free.json": "{}",
};
const PATHS = ["conf", "free.json"];

const report = async (format, files = FILES, options = {}) =>
  (await services(files).run(["check", ...PATHS, "--format", format], options)).stdout;

test("pretty", async () => {
  expect(await report("pretty")).toMatchInlineSnapshot(`
    "conf/app.yaml:2:7: error: port must be an integer, but is the string "8080" [schema/type]
      1 | name: api
      2 | port: "8080"
        |       ^^^^^^
      3 | legacy: true
      help: remove the quotes (--fix --unsafe-fixes does this)

    conf/app.yaml:3:1: warning: legacy is deprecated [schema/deprecated]
      2 | port: "8080"
      3 | legacy: true
        | ^^^^^^

    conf/db.json:3:3: error: duplicate key "port" [syntax/duplicate-key]
      2 |   "port": 1,
      3 |   "port": 2
        |   ^^^^^^
      4 | }
      note: first written here (conf/db.json:2:3)
      help: remove or rename one of the two

    2 errors and 1 warning in 2 of 4 files. 1 file had no schema.
    1 problem can be fixed with --fix --unsafe-fixes.
    "
  `);
});

test("colour follows FORCE_COLOR, but never into a file", async () => {
  const { run, read } = services(FILES);
  const { stdout } = await run(["check", "conf", "--output", "out/report.txt"], { env: { FORCE_COLOR: "1" } });
  expect(stdout).toContain("\x1b[1;31merror\x1b[0m");
  expect(read("out/report.txt")).toBe((await run(["check", "conf"])).stdout);
});

test("the JSON report fits its schema and has no undeclared field", async () => {
  const { run, check } = services(FILES);
  const { stdout } = await run(["check", ...PATHS, "gone.json", "--format", "json", "--output", "report.json"]);
  expect(stdout).toContain("^^^");
  const verdict = await check(["report.json", "--strict", "--schema", join(repository, "schemas/report.schema.json")]);
  expect(verdict).toMatchObject({ status: 0, report: { diagnostics: [], files: [{ status: "valid" }] } });
});

test("SARIF has what code scanning requires, and fixes", async () => {
  const [{ tool, results }] = JSON.parse(await report("sarif")).runs;
  for (const { ruleId, ruleIndex } of results) {
    const text = { text: expect.stringMatching(/\w/) };
    expect(tool.driver.rules[ruleIndex]).toMatchObject({
      id: ruleId,
      shortDescription: text,
      fullDescription: text,
      help: text,
    });
  }
  expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: { startLine: 2, startColumn: 7, endLine: 2, endColumn: 13 }, insertedContent: { text: "8080" } },
  ]);
});

test("SARIF stops at the number of results that GitHub accepts, and keeps the errors", async () => {
  const { run } = services({ "conf/a.jsonl": '{"legacy":1}\n'.repeat(25_000), "conf/b.yaml": "port: x" });
  const [{ results, invocations }] = JSON.parse(
    (await run(["check", "conf", "-f", "sarif", "--max-errors", "0"])).stdout,
  ).runs;
  expect(results).toHaveLength(25_000);
  expect(results.at(-1).level).toBe("error");
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe("1 more result left out");
});

test("fingerprints differ within a run and survive moved lines", async () => {
  const fingerprints = async (text) =>
    JSON.parse(await report("gitlab", { "conf/a.yaml": text, "free.json": "{}" })).map((issue) => issue.fingerprint);
  const before = await fingerprints("port: a\n---\nport: a\n");
  expect(new Set(before).size).toBe(2);
  expect(await fingerprints("# moved\nname: b\nport: a\n---\nport: a\n")).toEqual(before);
});

test("junit", async () => {
  expect(await report("junit")).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="schemafit" tests="4" failures="2" errors="0" time="0">
      <testsuite name="schemafit" tests="4" failures="2" errors="0" time="0" skipped="1">
        <testcase name="conf/app.yaml" classname="schemafit" file="conf/app.yaml" time="0">
          <failure message="port must be an integer, but is the string &quot;8080&quot;" type="schema/type">conf/app.yaml:2:7: error: port must be an integer, but is the string &quot;8080&quot; [schema/type]
      help: remove the quotes
    conf/app.yaml:3:1: warning: legacy is deprecated [schema/deprecated]</failure>
        </testcase>
        <testcase name="conf/db.json" classname="schemafit" file="conf/db.json" time="0">
          <failure message="duplicate key &quot;port&quot;" type="syntax/duplicate-key">conf/db.json:3:3: error: duplicate key &quot;port&quot; [syntax/duplicate-key]
      note: first written here (conf/db.json:2:3)
      help: remove or rename one of the two</failure>
        </testcase>
        <testcase name="conf/ok.toml" classname="schemafit" file="conf/ok.toml" time="0"/>
        <testcase name="free.json" classname="schemafit" file="free.json" time="0">
          <skipped message="no schema"/>
        </testcase>
      </testsuite>
    </testsuites>
    "
  `);
});

test("GitHub Actions gets annotations by itself, with paths from the checkout's root", async () => {
  const { dir, run } = services(FILES);
  const options = { cwd: "conf", env: { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: dir } };
  const { stdout } = await run(["check", "app.yaml"], options);
  expect(stdout).toContain("^^^");
  expect(stdout).toContain(
    "\n::error file=conf/app.yaml,line=2,endLine=2,col=7,endColumn=13,title=schemafit schema/type::",
  );
  expect((await run(["check", "app.yaml", "--format", "compact"], options)).stdout).not.toContain("::");
});

test.each(["pretty", "compact", "json", "sarif", "github", "junit", "gitlab"])(
  "odd text stays text in %s",
  async (format) => {
    const name = "::a,\n<b>%.json";
    const { run } = services({ [name]: { "\x1b[2J\x9b\n::x::]]>%0A\u202e\uffff##[y]": 1 } });
    const args = ["check", name, "--schema", "service.schema.json", "--format", format];
    const { status, stdout } = await run(args, { env: { GITHUB_ACTIONS: "true" } });
    expect(status).toBe(1);
    expect(stdout).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(stdout.match(/^\s*::/gm) ?? []).toHaveLength(format === "github" ? 1 : 0);
    if (format === "github") expect(stdout).toMatch(/^::error file=%3A%3Aa%2C%0A<b>%25.json,[^\n]*%250A/);
    else expect(stdout).not.toContain("##[");
    if (format === "junit") expect(stdout).not.toMatch(/]]>|<b>|\uffff/);
    if (format === "json") expect(JSON.parse(stdout).files[0].file).toBe(name);
  },
);
