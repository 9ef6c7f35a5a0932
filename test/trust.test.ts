import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { answer, serve } from "./support/server.ts";

const STRICT = { required: ["name"] };
const onPosix = test.skipIf(process.platform === "win32");
const checkOnline = (app, flags = [], env = {}) =>
  app.check(["--no-catalog", ...flags, "a.json"], { online: true, env });

describe("an address in a file under check", () => {
  test.each(["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"])("may not be %s", async (name) => {
    const site = await serve({ "/s.json": STRICT });
    const app = project({ "a.json": { $schema: `${site.url.replace("127.0.0.1", name)}/s.json` } });
    const { status, report } = await checkOnline(app);
    expect([status, site.requests]).toEqual([2, []]);
    expect(report.diagnostics[0].message).toContain("not a public address");
  });

  test("may not be private through a proxy either", async () => {
    const [site, proxy] = [await serve(), await serve()];
    const { status } = await checkOnline(project({ "a.json": { $schema: site.url } }), [], { HTTP_PROXY: proxy.url });
    expect([status, proxy.requests, site.requests]).toEqual([2, [], []]);
  });

  test("may be on a server that the config names, and the cached copy is for such projects alone", async () => {
    const site = await serve({ "/s.json": STRICT });
    const app = project({
      "a.json": { $schema: `${site.url}/s.json` },
      "schemafit.json": { hosts: { [site.host]: {} } },
    });
    expect((await checkOnline(app)).status).toBe(1);
    app.write("schemafit.json", {});
    expect((await checkOnline(app)).status).toBe(2);
    expect(site.requests).toHaveLength(1);
  });

  test("may not redirect to a server that nobody named", async () => {
    const inner = await serve({ "/s.json": STRICT });
    const site = await serve({ "/": answer(302, { location: `${inner.url}/s.json` }) });
    const app = project({ "a.json": { $schema: site.url }, "schemafit.json": { hosts: { [site.host]: {} } } });
    expect([(await checkOnline(app)).status, site.paths(), inner.requests]).toEqual([2, ["/"], []]);
  });
});

describe("a remote schema", () => {
  test("may not refer to another private server", async () => {
    const inner = await serve({ "/s.json": STRICT });
    const site = await serve({ "/s.json": { $ref: `${inner.url}/s.json` } });
    const { status } = await checkOnline(project({ "a.json": {} }), ["--schema", `${site.url}/s.json`]);
    expect([status, inner.requests]).toEqual([2, []]);
  });

  test("may not refer to a local file", async () => {
    const app = project({ "a.json": {}, "local.json": STRICT });
    const site = await serve({ "/s.json": { $ref: pathToFileURL(join(app.dir, "local.json")).href } });
    const { status, stdout } = await checkOnline(app, ["--schema", `${site.url}/s.json`]);
    expect(status).toBe(2);
    expect(stdout).toContain("may not read the local file");
  });
});

describe("a path in a file under check", () => {
  const files = {
    "outside/login.json": { type: "hush-account", auths: { key: "hush" } },
    "outside/broken.json": '{"key": hush',
    "outside/schema.json": STRICT,
    "outside/declared.json": { $schema: "http://json-schema.org/draft-07/schema#", owner: "ops", ...STRICT },
    "outside/resource.json": { name: "db", properties: { password: "hush" } },
    "outside/nested.json": { properties: { login: { type: "hush" } } },
    "outside/keys.json": { properties: { hush: { token: "x" } }, additionalProperties: false },
    "outside/beside.json": { required: [], vault: { const: "hush" } },
    "repo/.env": "KEY=hush\n",
    "repo/.git/login.json": { type: "hush" },
    "repo/hop.json": { $ref: "../outside/login.json" },
  };
  async function checkNaming($schema, prepare = (_) => {}) {
    const app = project({ ...files, "repo/a.json": { $schema } });
    prepare(join(app.dir, "repo"));
    const { status, stdout, stderr } = await app.run(["check", "--no-catalog", "a.json"], { cwd: "repo" });
    expect(stdout + stderr).not.toContain("hush");
    return status;
  }

  test.each([
    "../outside/login.json",
    "../outside/login.json#/auths/key",
    "../outside/broken.json",
    "../outside/resource.json",
    "../outside/nested.json",
    "../outside/keys.json#/properties/hus",
    "../outside/beside.json#/vault",
    ".env",
    ".git/login.json",
    "hop.json",
  ])("does not get %s printed", async (path) => expect(await checkNaming(path)).toBe(2));

  onPosix("is judged by where its link leads", async () => {
    expect(await checkNaming("s.json", (repo) => symlinkSync("../outside/login.json", join(repo, "s.json")))).toBe(2);
  });

  onPosix("is not opened when it is a pipe", async () => {
    expect(await checkNaming("s.json", (repo) => execFileSync("mkfifo", [join(repo, "s.json")]))).toBe(2);
  });

  onPosix("cannot leave a mirror by a link", async () => {
    const app = project({
      ...files,
      "mirror/keep": "",
      "a.json": { $schema: "https://example.com/s.json" },
      "schemafit.json": { mirrors: { "https://example.com/": "mirror" } },
    });
    symlinkSync("../outside/broken.json", join(app.dir, "mirror/s.json"));
    const { status, stdout } = await app.check(["a.json"]);
    expect(status).toBe(2);
    expect(stdout).toContain("is not a JSON Schema");
  });

  test("may name a real schema outside the project", async () => {
    expect(await checkNaming("../outside/schema.json")).toBe(1);
    expect(await checkNaming("../outside/declared.json")).toBe(1);
  });

  test.each(["../outside/schema.json", "%2e%2e%2foutside%2fschema.json", "..%5coutside%5cschema.json"])(
    "cannot leave a mirror by %s",
    async (path) => {
      const app = project({
        ...files,
        "mirror/keep": "",
        "a.json": { $schema: `https://example.com/m/${path}` },
        "schemafit.json": { mirrors: { "https://example.com/m/": "mirror" } },
      });
      expect((await app.check(["a.json"])).status).toBe(2);
    },
  );
});
