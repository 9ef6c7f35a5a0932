import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { serve } from "./support/server.ts";

/** A repository in `repo/`, with a config and a secret above it. */
function checkout(files = {}, links = {}) {
  const app = project({
    "schemafit.json": { catalogs: [] },
    "secret.json": '{"token": hush}',
    "repo/ci/schemafit.json": { catalogs: [] },
    ...files,
  });
  spawnSync("git", ["init", "-q", join(app.dir, "repo")]);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(app.dir, "repo", name));
  return { ...app, inRepo: (args, options = {}) => app.run(args, { cwd: "repo", ...options }) };
}

const PLACES = [
  ["repo/svc", []],
  ["repo", ["--config", "ci/schemafit.json"]],
  ["repo", ["--config", "../schemafit.json"]],
];

test.each(PLACES)("a file may name a part of another in its repository: in %s with %j", async (cwd, flags) => {
  const app = checkout({
    "repo/api.yaml": "openapi: 3.1.0\ncomponents:\n  schemas:\n    Port: { required: [port] }\n",
    "repo/svc/a.json": { $schema: "../api.yaml#/components/schemas/Port" },
  });
  expect((await app.check([...flags, join(app.dir, "repo/svc")], { cwd })).status).toBe(1);
});

describe("the lock file", () => {
  async function vendored(configName, cwd) {
    const site = await serve({ "/s.json": { required: ["port"] } });
    const config = { catalogs: [], hosts: { [site.host]: {} } };
    const app = checkout({ [configName]: config, [`${cwd}/svc/a.json`]: { $schema: `${site.url}/s.json` } });
    await app.run(["vendor", "--cache-dir", project().dir], { cwd, online: true });
    return app;
  }

  test.each(PLACES)("of the checkout is used in %s with %j", async (cwd, flags) => {
    const app = await vendored("repo/schemafit.json", "repo");
    expect((await app.check([...flags, join(app.dir, "repo/svc")], { cwd })).status).toBe(1);
  });

  test("beside a config still counts, and stays where it is", async () => {
    const app = await vendored("repo/ci/schemafit.json", "repo/ci");
    expect((await app.inRepo(["check", "--config", "ci/schemafit.json", "ci/svc"])).status).toBe(1);
    expect((await app.inRepo(["vendor", "--config", "ci/schemafit.json"])).status).toBe(0);
    expect(existsSync(join(app.dir, "repo/schemafit.lock.json"))).toBe(false);
  });

  test("at the root is not rewritten by vendor under a nested config", async () => {
    const app = await vendored("repo/schemafit.json", "repo");
    const before = app.read("repo/schemafit.lock.json");
    expect((await app.run(["vendor"], { cwd: "repo/ci" })).status).toBe(0);
    expect(app.read("repo/schemafit.lock.json")).toBe(before);
  });
});

describe.skipIf(process.platform === "win32")("with the config above the checkout", () => {
  const remote = { $schema: "https://example.com/secret.json" };
  const mirrors = { catalogs: [], mirrors: { "https://example.com/": "repo/mirror" } };

  test.each([
    ["a link in a folder", {}, { "a.json": "../secret.json" }],
    ["a link to a folder", { "home/secret.json": '{"token": hush}' }, { conf: "../home" }],
    ["a file's own schema", { "repo/a.json": { $schema: "../secret.json" } }, {}],
    ["a lock file that is a link", { "repo/a.json": remote }, { "schemafit.lock.json": "../secret.json" }],
    ["a mirror that is a link", { "repo/a.json": remote, "schemafit.json": mirrors }, { mirror: ".." }],
  ])("%s shows nothing from outside", async (_, files, links) => {
    const { stdout, stderr } = await checkout(files, links).inRepo(["check", "--config", "../schemafit.json"]);
    expect(stdout).toMatch(/in \d/);
    expect(stdout + stderr).not.toContain("hush");
  });

  test.each([
    [["--output", "out"], { out: "../secret.json" }],
    [["--output", "out"], { out: "../new.json" }],
    [["--output", "out/deep/new.json"], { out: ".." }],
    [["--output", "out"], { out: ".git/config" }],
    [["--update-baseline", "--baseline", "out"], { out: "../new.json" }],
  ])("%j is not written through %j", async (flags, links) => {
    const app = checkout({}, links);
    expect(await app.inRepo(["check", ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("leads out"),
    });
    expect(app.read("secret.json")).toContain("hush");
    expect(["new.json", "deep"].filter((name) => existsSync(join(app.dir, name)))).toEqual([]);
  });

  test("a report may be written outside by name, and through a link that stays inside", async () => {
    const app = checkout({}, { out: "ci" });
    for (const path of ["../report", "out/report"]) expect((await app.inRepo(["check", "-o", path])).status).toBe(0);
    expect(app.read("report")).toBe(app.read("repo/ci/report"));
  });
});
