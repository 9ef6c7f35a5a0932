import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { commitAll, succeed } from "./support/programs.ts";
import { serve } from "./support/server.ts";

function checkout(files, links = {}) {
  const app = project({
    "home/login.json": { type: "hush", properties: {} },
    "home/broken.json": '{"hush": 1, "hush": 2}',
    "home/word.json": { const: "hush" },
    "repo/a.json": {},
    ...files,
  });
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(app.dir, "repo", name));
  return (flags, { command = ["check", "--no-catalog"], ...options } = {}) =>
    app.run([...command, ...flags], { cwd: "repo", ...options });
}

const withSchema = (schema, rest = {}) => ({
  "repo/schemafit.json": { schemas: [{ files: "a.json", schema }], ...rest },
});

const CUSTOM_RESOURCE = {
  "repo/schemafit.json": { kubernetes: { crds: ["../home/{kind}.json"] } },
  "repo/a.yaml": "apiVersion: example.com/v1\nkind: Login\nmetadata: {name: a}\n",
};

describe.skipIf(process.platform === "win32")("only without --untrusted is a file outside quoted", () => {
  test.each([
    ["a named link", ["b.json"], {}, { "b.json": "../home/broken.json" }],
    ["a named folder that is a link", ["conf"], {}, { conf: "../home" }],
    ["a glob that starts at a link", ["conf/*.json"], {}, { conf: "../home" }],
    ["a named schema that is a link", ["-s", "s.json", "a.json"], {}, { "s.json": "../home/login.json" }],
    ["a named schema's reference", ["-s", "s.json", "a.json"], { "repo/s.json": { $ref: "../home/login.json" } }, {}],
    ["the config's schema", ["a.json"], withSchema("../home/login.json"), {}],
    [
      "the config's mirror",
      ["a.json"],
      withSchema("https://example.com/word.json", { mirrors: { "https://example.com/": "../home" } }),
      {},
    ],
    ["the config's CRDs", ["a.yaml"], CUSTOM_RESOURCE, {}],
    ["a config that is a link", ["a.json"], {}, { "schemafit.json": "../home/broken.json" }],
  ])("through %s", async (_, flags, files, links) => {
    const check = checkout(files, links);
    expect(Object.values(await check(flags)).join()).toContain("hush");
    const { status, stdout, stderr } = await check(["--untrusted", ...flags]);
    expect(status).toBe(2);
    expect(stdout + stderr).not.toContain("hush");
  });

  test.each([
    ["fmt", ["b.json"], {}, { "b.json": "../home/login.json" }],
    ["bundle", ["s.json"], {}, { "s.json": "../home/login.json" }],
    ["test", [], { "repo/a.test.json": { version: 1, schema: {}, valid: [{ file: "../home/broken.json" }] } }, {}],
  ])("by %s", async (command, flags, files, links) => {
    const run = checkout(files, links);
    expect(Object.values(await run(flags, { command: [command] })).join()).toContain("hush");
    const { status, stdout, stderr } = await run(flags, { command: [command, "--untrusted"] });
    expect(status).toBe(2);
    expect(stdout + stderr).not.toContain("hush");
  });
});

describe.skipIf(process.platform === "win32")("a search follows no link out of the project", () => {
  test.each([
    ["repo/kept.txt", "kept.txt", 1],
    ["home/kept.txt", "../home/kept.txt", 2],
  ])("for an $id, in %s", async (name, target, status) => {
    const id = "https://example.com/named";
    const files = { "repo/s.json": { $ref: id }, [name]: JSON.stringify({ $id: id, required: ["name"] }) };
    const check = checkout(files, { "named.json": target });
    expect((await check(["-s", "s.json", "a.json"])).status).toBe(status);
  });

  test.each([
    ["repo/kept.yaml", "kept.yaml", 0],
    ["repo/.git/kept.yaml", ".git/kept.yaml", 1],
    ["home/kept.yaml", "../home/kept.yaml", 1],
  ])("for a chart's default values, in %s", async (name, target, status) => {
    const files = {
      "repo/Chart.yaml": "apiVersion: v2\nname: web\nversion: 1.0.0\n",
      "repo/values.schema.json": { if: { required: ["name"] }, else: { properties: { port: { const: 443 } } } },
      "repo/values-prod.yaml": "port: 80\n",
      [name]: "name: web\n",
    };
    expect((await checkout(files, { "values.yaml": target })(["values-prod.yaml"])).status).toBe(status);
  });
});

test("the checkout's config names no server and sends no header, but one outside it does", async () => {
  const site = await serve({ "/s.json": { required: ["name"] } });
  const config = {
    schemas: [{ files: "**/a.json", schema: `${site.url}/s.json` }],
    hosts: { [site.host]: { headers: { authorization: "${TOKEN}" } } },
  };
  const check = checkout({ "repo/schemafit.json": config, "own.json": config });
  const options = { online: true, env: { TOKEN: "hush" } };
  expect([(await check(["--untrusted", "a.json"], options)).status, site.requests]).toEqual([2, []]);
  expect((await check(["--untrusted", "--config", "../own.json", "a.json"], options)).status).toBe(1);
  expect(site.requests[0].headers.authorization).toBe("hush");
});

test("the project's own schemas, and any that a flag names, still apply", async () => {
  const check = checkout({
    ...withSchema("s.json"),
    "repo/s.json": { $ref: "parts/name.json" },
    "repo/parts/name.json": { owner: "ops", required: ["name"] },
    "own.json": { owner: "ops", required: ["port"] },
  });
  expect((await check(["--untrusted", "a.json"])).stdout).toContain('missing the key "name"');
  expect((await check(["--untrusted", "-s", "../own.json", "a.json"])).stdout).toContain('missing the key "port"');
});

test("a folder in the checkout that looks like a Git repository is not used as one", async () => {
  const app = project({ "svc/a.json": {} });
  commitAll(app);
  succeed(app, ["git", "init", "-q", "--bare", "svc"]);
  writeFileSync(join(app.dir, "svc/config"), "[core]\nrepositoryformatversion = 0\nbare = false\nworktree = .\n");
  const { status, stderr } = await app.run(["check", "--no-catalog", "--changed-since", "HEAD", "a.json"], {
    cwd: "svc",
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("safe.bareRepository")]);
});
