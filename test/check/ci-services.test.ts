import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cliPath, project } from "../support/cli.ts";
import { commitAll } from "../support/programs.ts";
import { serve } from "../support/server.ts";
import { places, services } from "./fixture.ts";

const GITHUB = { GITHUB_ACTIONS: "true" };
const sarifUris = (text) =>
  JSON.parse(text).runs[0].results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);

describe("text from files is no command in a log", () => {
  const COMMAND = /^\s*::(?!error file=)|##(vso)?\[/m;
  const files = {
    "fix.json": '{"a": "##[warning]x ##vso[task.complete]",}\n',
    "block.yaml": "a:   1\nrun: |\n  ::warning::x\n",
    "##[error]name.json": { $schema: "##vso[task.complete].json" },
  };

  test.each([
    ["check", "--diff", "fix.json"],
    ["check", "--format", "compact", "##[error]name.json"],
    ["check", "--baseline", "##[error]gone.json"],
    ["which", "##[error]name.json"],
    ["fmt", "--diff", "block.yaml"],
    ["fmt", "block.yaml"],
    ["query", "$.run", "--raw", "block.yaml"],
  ])("%s %s %s", async (...args) => {
    const { run } = services(files);
    const output = async (env) => Object.values(await run(args, { env })).join("\n");
    expect(await output({})).toMatch(COMMAND);
    for (const env of [GITHUB, { TF_BUILD: "True" }]) expect(await output(env)).not.toMatch(COMMAND);
  });

  test("nor in the bytes that --fix echoes, which gets a notice", async () => {
    const input = Buffer.from("a: |\n  ::error::\xff\n", "latin1");
    const { stdout, stderr } = await services().run(["check", "--fix", "-f", "compact", "--syntax", "yaml", "-"], {
      input,
      env: GITHUB,
    });
    expect([stdout, stderr]).toEqual([
      expect.stringContaining(":\\u003aerror"),
      expect.stringContaining("was escaped"),
    ]);
  });

  test("but what is redirected to a file is exact", () => {
    const app = services(files);
    const file = openSync(join(app.dir, "out"), "w");
    const options = { cwd: app.dir, env: app.environment({ env: GITHUB }), stdio: ["ignore", file, "pipe"] };
    spawnSync(process.execPath, [cliPath, "fmt", "block.yaml"], options);
    closeSync(file);
    expect(app.read("out")).toBe("a: 1\nrun: |\n  ::warning::x\n");
  });
});

describe("a flaw in a remote schema", () => {
  async function setUp(filesFor) {
    const site = await serve({ "/s.json": '{\n  "$ref": "#/gone"\n}' });
    const url = `${site.url}/s.json`;
    const app = project({ "schemafit.json": { catalogs: [], hosts: { [site.host]: {} } }, ...filesFor(url) });
    return { url, check: (...args) => app.run(["check", ...args], { online: true }) };
  }

  test("is on the line that names the schema, in every format", async () => {
    const { url, check } = await setUp((url) => ({ "a.json": { name: "a", $schema: url }, "b.json": "[1,]" }));
    const report = JSON.parse((await check("-f", "json")).stdout);
    expect(report.diagnostics[0]).toMatchObject({
      file: "a.json",
      line: 3,
      message: expect.stringContaining(`${url}:2:`),
    });
    const sarif = await check("-f", "sarif");
    expect([sarif.status, sarifUris(sarif.stdout)]).toEqual([2, ["a.json", "b.json"]]);
    expect(JSON.parse(sarif.stdout).runs[0].invocations[0].executionSuccessful).toBe(true);
    expect(JSON.parse((await check("-f", "gitlab")).stdout)[0].location.path).toBe("a.json");
    expect((await check("-f", "github")).stdout).toMatch(/^::error file=a.json,line=3,/);
    for (const format of ["pretty", "compact", "junit"])
      expect((await check("-f", format)).stdout).toMatch(/(^|>)a.json:3:/m);
  });

  test("is in the config when the config names the schema, and is reported once", async () => {
    const { check } = await setUp((schema) => ({
      "schemafit.json": { catalogs: [], schemas: [{ files: "*.yaml", schema }] },
      "a.yaml": "a: 1",
      "b.yaml": "b: 1",
    }));
    expect(places(JSON.parse((await check("-f", "json")).stdout))).toEqual([
      expect.stringMatching(/^schemafit.json:6 /),
    ]);
  });
});

test("a flaw in a schema outside the checkout is on the checked file in CI formats only", async () => {
  const { run } = project({ "s.json": { type: 5 }, "repo/a.json": {} });
  const check = async (format) => (await run(["check", "--schema", "../s.json", "-f", format], { cwd: "repo" })).stdout;
  expect(sarifUris(await check("sarif"))).toEqual(["a.json"]);
  expect(await check("compact")).toMatch(/^\.\.\/s.json:2:/);
});

test.each([
  ["outside CI", ["code"], false, "svc/a.json"],
  ["when the checkout has a path of its own", ["code"], true, "svc/a.json"],
  ["in a submodule of the checkout", [".", "code"], true, "code/svc/a.json"],
  ["when the checkout is no repository", [], true, "code/svc/a.json"],
])("paths start at the repository's root %s", async (_, repositories, isCi, path) => {
  const app = project({ "code/svc/a.json": "[1,]" });
  for (const folder of repositories) spawnSync("git", ["init", "-q", join(app.dir, folder)]);
  const env = isCi ? { ...GITHUB, GITHUB_WORKSPACE: app.dir } : {};
  const { stdout } = await app.run(["check", "--no-catalog", "-f", "sarif"], { cwd: "code/svc", env });
  expect(sarifUris(stdout)).toEqual([path]);
});

test("GitHub is told how many errors it does not show, and gets them all in the job's summary", async () => {
  const app = services({ "conf/a.jsonl": '{"port":"x"}\n'.repeat(12), "conf/b.json": { "</code><img>\n\n# x": 1 } });
  const env = { ...GITHUB, GITHUB_STEP_SUMMARY: join(app.dir, "summary") };
  const { stdout } = await app.run(["check", "conf"], { env });
  expect(stdout.match(/^::.*/m)[0]).toMatch(/^::notice title=schemafit::3 more errors /);
  const summary = app.read("summary");
  expect([summary.match(/<td>error</g).length, summary.match(/^#.*/gm)]).toEqual([
    13,
    ["### schemafit: 13 errors and 0 warnings"],
  ]);
  expect(summary).not.toContain("<img>");
  expect((await app.run(["check", "conf/b.json"], { env })).stdout).not.toContain("::notice");
});

describe("--changed-since", () => {
  function committed() {
    const problems = [{ file: "conf/a.yaml", rule: "schema/type", pointer: "/port", count: 1 }];
    const app = services({ "conf/a.yaml": "port: x", "known.json": { version: 1, problems } });
    commitAll(app);
    const check = (...flags) =>
      app.run(["check", "conf", "--baseline", "known.json", "--changed-since", "HEAD", ...flags]);
    return { app, check };
  }

  test("with nothing to check still gives JUnit a test", async () => {
    expect((await committed().check("-f", "junit")).stdout).toMatch(/tests="1".*<testcase [^>]*\/>/s);
  });

  test("notices a baseline that accepts less", async () => {
    const { app, check } = committed();
    app.write("known.json", { version: 1, problems: [] });
    expect((await check()).status).toBe(1);
  });

  test("notices a changed lock file and an edited copy", async () => {
    const site = await serve({ "/s.json": { required: ["port"] } });
    const schemas = [{ files: "../a.yaml", schema: `${site.url}/s.json` }];
    const app = project({ "ci/schemafit.json": { catalogs: [], schemas }, "a.yaml": "port: 1" });
    const config = ["--config", "ci/schemafit.json"];
    await app.run(["vendor", ...config], { online: true });
    commitAll(app);
    const checked = async () => (await app.check([...config, "--changed-since", "HEAD", "a.yaml"])).report.files;
    expect(await checked()).toEqual([]);
    const lock = app.read("schemafit.lock.json");
    app.write("schemafit.lock.json", `${lock}\n`);
    expect(await checked()).toMatchObject([{ status: "valid" }]);
    app.write("schemafit.lock.json", lock);
    app.write(`.schemafit/vendor/${Object.values(JSON.parse(lock).schemas)[0].file}`, {});
    expect(await checked()).toMatchObject([{ status: "failed" }]);
  });
});
