// What is broken is found, or the run says why it could not look.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { closed, statuses, withCatalog } from "./support/catalog.ts";
import { project, repository } from "./support/cli.ts";
import { commitAll, succeed } from "./support/programs.ts";
import { serve } from "./support/server.ts";

const BROKEN = '{ "a": 1 "b": 2 }';
const counted = closed({ count: { type: "integer" } });

test("a telling folder settles the kind, however little of the content fits", async () => {
  const result = await project({
    ...withCatalog({ "tasks.json": closed({ version: { type: "string" } }) }),
    ".vscode/tasks.json": { version: 2 },
    "todo/tasks.json": { version: 2 },
  }).check();
  expect(statuses(result)).toEqual({ ".vscode/tasks.json": "invalid", "todo/tasks.json": "unchecked" });
});

test("what Git tracks is checked even where it is ignored", async () => {
  const app = project({ "dist/deep/kept.json": "{}", "a.local.json": "{}", "ok.json": "{}" });
  commitAll(app);
  app.write(".gitignore", "dist/\n*.local.json\nbuild\n");
  succeed(app, ["git", "add", "-A"]);
  for (const name of ["dist/deep/kept.json", "dist/deep/new.json", "dist/new/a.json", "b.local.json", "build/a.json"])
    app.write(name, BROKEN);
  const found = async (args, options = {}) => statuses(await app.check(["--no-catalog", ...args], options));
  expect(await found([])).toEqual({
    "a.local.json": "unchecked",
    "dist/deep/kept.json": "invalid",
    "ok.json": "unchecked",
  });
  expect(await found(["--changed-since", "HEAD"])).toEqual({ "dist/deep/kept.json": "invalid" });
  const withoutGit = await app.check(["--no-catalog"], { env: { PATH: "" } });
  expect([withoutGit.status, withoutGit.stderr]).toEqual([0, expect.stringContaining("even if Git tracks them")]);
});

test("a search finds the data files that a catalog names, and no scripts or patches", async () => {
  const app = project({
    ...withCatalog({ "Chart.lock": counted, ".quuxrc": counted, "*.zork": counted, "*.patch": counted }),
    "Chart.lock": "count: x\n",
    "a/.quuxrc": "# ours\ncount: x\n",
    "b/.quuxrc": "#!/bin/sh\nexport A=1\n",
    "game.ZORK": '{ "count": "x" }',
    "fix.patch": "Index: a\n--- a\n",
  });
  expect(statuses(await app.check())).toEqual({
    "Chart.lock": "invalid",
    "a/.quuxrc": "invalid",
    "game.ZORK": "invalid",
  });
  app.write("ok.json", "{}\n");
  expect((await app.run(["fmt", "--check", "."])).stdout).not.toContain("Chart.lock");
});

test("names match in any letter case, but not for a file of another kind", async () => {
  const result = await project({
    ...withCatalog({ "launchsettings.json": counted, "Quux.toml": counted }),
    "Properties/launchSettings.json": { count: "x" },
    "quux.toml": 'julia = "1"\nuuid = "2"\n',
  }).check();
  expect(statuses(result)).toEqual({ "Properties/launchSettings.json": "invalid", "quux.toml": "unchecked" });
});

test("the folders above the project's root take no part in a match", async () => {
  const files = {
    ...withCatalog({ "kettle.yaml": counted, "**/grunt/**/*.yaml": closed({}) }),
    "kettle.yaml": "count: 1\n",
    "grunt/a.yaml": "a: 1\n",
    ".git/HEAD": "",
  };
  const outer = project(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`grunt/app/${name}`, content])),
  );
  expect(statuses(await outer.check([], { cwd: "grunt/app" }))).toEqual({
    "grunt/a.yaml": "invalid",
    "kettle.yaml": "valid",
  });
  expect(statuses(await outer.check([], { cwd: "grunt/app/grunt" }))).toEqual({ "a.yaml": "invalid" });
});

test("the summary tells the reasons for unchecked files apart", async () => {
  const { status, stdout } = await project({
    "schemafit.json": { catalogs: ["store/catalog.json"], ignore: ["store", "schemafit.json"] },
    "store/catalog.json": {
      schemas: [{ name: "Far", fileMatch: ["far.json"], url: "https://schemas.example/far.json" }],
    },
    "far.json": {},
    "plain.json": {},
    "templates/a.yaml": "{{- if .on }}\na: 1\n{{- end }}\n",
  }).run(["check"]);
  expect(status).toBe(0);
  expect(stdout).toContain("1 file had no schema. The schema of 1 file could not be had. 1 template was not checked.");
});

describe("--fail-on-unavailable", () => {
  test("fails without the default catalog, unless no file needs it", async () => {
    const app = project({ "package.json": {}, "own.json": { $schema: "any.json" }, "any.json": {} });
    expect((await app.run(["check", "package.json"])).stdout).toContain("The schema of 1 file could not be had.");
    const { status, stdout } = await app.run(["check", "--fail-on-unavailable", "package.json"]);
    expect([status, stdout]).toEqual([2, expect.stringContaining("schemafit vendor")]);
    expect((await app.check(["--fail-on-unavailable", "own.json"])).status).toBe(0);
  });

  test("fails without a catalog's schema, until vendor has pinned what there is", async () => {
    const entry = (name, glob) => ({ name, fileMatch: [glob], url: `${name}.json` });
    const site = await serve({
      "/c.json": {
        schemas: [entry("tool", "tool.json"), entry("tool", "**/tasks/*.json"), entry("dead", "dead.json")],
      },
      "/tool.json": counted,
    });
    const app = project({
      "schemafit.json": { catalogs: [`${site.url}/c.json`], failOnUnavailable: true },
      "tool.json": { count: "x" },
      "dead.json": {},
      "tasks/a.json": { count: 1 },
    });
    expect(statuses(await app.check([], { online: true }))).toMatchObject({
      "dead.json": "failed",
      "tool.json": "invalid",
    });
    const withoutCache = () => app.check(["--cache-dir", project().cacheDir]);
    expect((await withoutCache()).status).toBe(2);
    expect((await app.run(["vendor"], { online: true })).status).toBe(0);
    const pinned = await withoutCache();
    expect([pinned.status, statuses(pinned)]).toMatchObject([
      1,
      { "dead.json": "unchecked", "tasks/a.json": "valid", "tool.json": "invalid" },
    ]);
  });
});

test("each hook fails for want of a schema, and skips fixtures", async () => {
  const hooks = parse(readFileSync(join(repository, ".pre-commit-hooks.yaml"), "utf8"));
  const app = project({ "package.json": {}, "testdata/a.json": BROKEN });
  for (const { entry, args } of hooks) {
    const run = async (file) => (await app.run([...entry.split(" ").slice(1), ...args, file])).status;
    expect([await run("package.json"), await run("testdata/a.json")]).toEqual([2, 0]);
  }
});
