import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { answer, serve } from "./support/server.ts";

const SCHEMA = JSON.stringify({ properties: { port: { type: "integer" } } });

async function setUp(route, { path = "/s.json", files = {} } = {}) {
  const site = await serve({ "/s.json": route });
  const app = project({ "app.json": { port: "x" }, ...files });
  const check = (env = {}, flags = []) =>
    app.check(["--no-catalog", "--schema", site.url + path, ...flags, "app.json"], { online: true, env });
  const cached = () =>
    readdirSync(app.cacheDir, { recursive: true })
      .filter((name) => name.endsWith(".entry"))
      .map((name) => join(app.cacheDir, name));
  const age = () => cached().map((file) => utimesSync(file, 1e9, 1e9));
  return { site, app, check, cached, age };
}

describe("the cache", () => {
  test("a warm run opens no connection, and works offline", async () => {
    const { site, check } = await setUp(answer(200, { "content-encoding": "gzip" }, gzipSync(SCHEMA)));
    for (const flags of [[], [], ["--offline"]]) expect((await check({}, flags)).status).toBe(1);
    expect(site.requests).toHaveLength(1);
  });

  test("an offline run with a cold cache opens no connection", async () => {
    const { site, check } = await setUp(SCHEMA);
    const { status, stdout } = await check({}, ["--offline"]);
    expect([status, site.requests]).toEqual([2, []]);
    expect(stdout).toContain("offline");
  });

  test("an old copy is revalidated by its ETag, and is then fresh again", async () => {
    const { site, check, age } = await setUp(answer(200, { etag: '"one"' }, SCHEMA));
    await check();
    age();
    site.routes["/s.json"] = answer(304);
    expect([(await check()).status, (await check()).status]).toEqual([1, 1]);
    expect(site.requests.map(({ headers }) => headers["if-none-match"])).toEqual([undefined, '"one"']);
    age();
    site.routes["/s.json"] = { type: "object" };
    expect((await check()).status).toBe(0);
  });

  test.each([
    ["an error", answer(500)],
    ["a login page", "<html>log in</html>"],
    ["half a document", '{"properties": {'],
    ["an apology", { message: "try again later" }],
    ["a problem report", { type: "about:blank", title: "Busy", status: 503, items: [] }],
    ["an empty object", {}],
  ])("an old copy is used when the server sends %s", async (_, route) => {
    const { site, check, age } = await setUp(SCHEMA);
    await check();
    age();
    site.routes["/s.json"] = route;
    const { status, stderr } = await check();
    expect(status).toBe(1);
    expect(stderr).toContain("stale");
  });

  test("a server that stalls is waited for by one run, not by each", async () => {
    const { site, check, age } = await setUp(SCHEMA);
    await check();
    age();
    site.routes["/s.json"] = () => {};
    expect([(await check()).status, (await check()).status]).toEqual([1, 1]);
    expect(site.requests).toHaveLength(2);
  });

  test.each([
    ["emptied", () => ""],
    ["cut", (text) => text.slice(0, -9)],
    ["altered", (text) => text.replace("integer", "string ")],
  ])("an entry that was %s heals", async (_, damage) => {
    const { site, check, cached } = await setUp(SCHEMA);
    await check();
    for (const file of cached()) writeFileSync(file, damage(readFileSync(file, "latin1")), "latin1");
    expect([(await check()).status, (await check()).status]).toEqual([1, 1]);
    expect(site.requests).toHaveLength(2);
  });

  test("an answer without keywords gets a notice, and is asked for again by the next run", async () => {
    const { site, check } = await setUp({ message: "try again later" });
    expect((await check()).stderr).toContain("has no schema keywords");
    site.routes["/s.json"] = SCHEMA;
    expect((await check()).status).toBe(1);
  });

  test("vendor --update does not pin an answer without keywords", async () => {
    const { site, app } = await setUp(SCHEMA);
    app.write("schemafit.json", { catalogs: [], schemas: [{ files: "app.json", schema: `${site.url}/s.json` }] });
    await app.run(["vendor"], { online: true });
    site.routes["/s.json"] = { message: "try again later" };
    const update = await app.run(["vendor", "--update", "--cache-dir", project().dir], { online: true });
    expect(update).toMatchObject({ status: 2, stderr: expect.stringContaining("unlike the pinned copy") });
    expect((await app.check(["app.json"])).status).toBe(1);
  });

  test.each([
    [{ "cache-control": "no-cache" }, 3],
    [{ "cache-control": "max-age=0, Must-Revalidate" }, 3],
    [{ "cache-control": "max-age=600, must-revalidate", age: "600" }, 3],
    [{ "cache-control": "max-age=600, must-revalidate" }, 1],
    [{ "cache-control": 'max-age=0, no-cache="set-cookie, no-store"' }, 1],
  ])("three runs with %j make %i requests", async (headers, requests) => {
    const { site, check } = await setUp(answer(200, { etag: '"one"', ...headers }, SCHEMA));
    await check();
    site.routes["/s.json"] = answer(304);
    expect([(await check()).status, (await check()).status]).toEqual([1, 1]);
    expect(site.requests).toHaveLength(requests);
  });

  test("a copy that must be revalidated is used unconfirmed only with --offline", async () => {
    const { site, check } = await setUp(answer(200, { "cache-control": "no-cache" }, SCHEMA));
    await check();
    site.stop();
    const { status, report } = await check();
    expect([status, report.diagnostics[0].help]).toEqual([2, expect.stringContaining("--offline")]);
    expect((await check({}, ["--offline"])).status).toBe(1);
  });

  test("--refresh asks about a fresh copy, and fails without an answer", async () => {
    const { site, check } = await setUp(SCHEMA);
    await check();
    site.routes["/s.json"] = { type: "object" };
    expect([(await check()).status, (await check({}, ["--refresh"])).status, (await check()).status]).toEqual([
      1, 0, 0,
    ]);
    site.stop();
    expect((await check({}, ["--refresh"])).status).toBe(2);
  });

  test("no-store is obeyed", async () => {
    const { check, cached } = await setUp(answer(200, { "cache-control": "private, no-store" }, SCHEMA));
    expect([(await check()).status, cached()]).toEqual([1, []]);
  });

  test("parallel runs share it", async () => {
    const { check, cached } = await setUp(SCHEMA);
    const runs = await Promise.all([check(), check(), check()]);
    expect(runs.map(({ status, stderr }) => [status, stderr])).toEqual(Array(3).fill([1, ""]));
    expect(cached()).toHaveLength(1);
  });

  test("one that cannot be written costs a notice", async () => {
    const { check } = await setUp(SCHEMA);
    const { status, stderr } = await check({}, ["--cache-dir", "app.json/cache"]);
    expect(status).toBe(1);
    expect(stderr).toContain("downloads are not kept");
  });
});

function cutBody(_, response) {
  response.writeHead(200, { "content-length": 500 }).write("{}", () => response.destroy());
}

describe("a failing server", () => {
  test.each([
    ["404", answer(404), 1, /not (exist|found)|no such|404/],
    ["403", answer(403), 1, /403 Forbidden/],
    ["500", answer(500), 3, /500 Internal Server Error/],
    ["a long Retry-After", answer(429, { "retry-after": "3600" }), 1, /429.*3600 s/],
    ["a stall", () => {}, 1, /timed out/],
    ["a stall in the body", (_, response) => response.write("{"), 1, /timed out/],
    ["a cut body", cutBody, 3, /broke off/],
    ["a redirect loop", answer(302, { location: "/s.json" }), 11, /redirects in a loop/],
    ["a redirect to a file", answer(302, { location: "file:///app.json" }), 1, /no http or https address/],
    ["an HTML page", "\n<!DOCTYPE html><title>Hello</title>", 1, /HTML page/],
    ["a huge length", answer(200, { "content-length": 2 ** 30 }), 1, /limit of 64 MB/],
    ["a gzip bomb", (_, response) => response.end(gzipSync(Buffer.alloc(65 * 2 ** 20, " "))), 1, /limit of 64 MB/],
  ])("%s is status 2, named, and not cached", async (name, route, tries, cause) => {
    const { site, check, cached } = await setUp(route);
    const { status, report } = await check(name.includes("stall") ? { SCHEMAFIT_TIMEOUT: "1" } : {});
    expect([status, cached(), site.requests.length]).toEqual([2, [], tries]);
    expect(report.diagnostics[0].message).toMatch(cause);
  });

  test("a 404 hints at the login that a private server may want", async () => {
    const { site, check } = await setUp(answer(404));
    expect((await check()).report.diagnostics[0].help).toContain(`"${site.host}" under "hosts"`);
  });

  test("Retry-After is honoured", async () => {
    const times = [];
    const { check } = await setUp((request, response) =>
      times.push(Date.now()) === 1 ? answer(429, { "retry-after": "1" })(request, response) : response.end(SCHEMA),
    );
    expect((await check()).status).toBe(1);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
  });
});

test("references resolve against where a redirect led, also from the cache", async () => {
  const { site, check } = await setUp(answer(301, { location: "/v2/main.json" }));
  Object.assign(site.routes, { "/v2/main.json": { $ref: "part.json" }, "/v2/part.json": SCHEMA });
  expect([(await check()).status, (await check({}, ["--offline"])).status]).toEqual([1, 1]);
});

test("the schemas of different files are fetched at the same time", async () => {
  const held = [];
  const onceBothAsk = (_, response) => held.push(response) === 2 && held.map((each) => each.end(SCHEMA));
  const site = await serve({ "/a": onceBothAsk, "/b": onceBothAsk });
  const schemas = ["a", "b"].map((name) => ({ files: [`${name}.json`], schema: `${site.url}/${name}` }));
  const app = project({ "a.json": {}, "b.json": {}, "schemafit.json": { schemas, catalogs: [] } });
  expect((await app.check([], { online: true })).status).toBe(0);
});

describe("headers for a private registry", () => {
  async function withHeaders(route) {
    const setting = await setUp(route);
    const hosts = { [setting.site.host]: { headers: { Authorization: "Bearer ${REGISTRY_TOKEN}" } } };
    setting.app.write("schemafit.json", { hosts });
    return setting;
  }

  test("go to that server, and neither on to another nor into the cache", async () => {
    const other = await serve({ "/s.json": SCHEMA });
    const { site, check, cached } = await withHeaders(answer(307, { location: `${other.url}/s.json` }));
    expect((await check({ REGISTRY_TOKEN: "hush" })).status).toBe(1);
    expect(site.requests[0].headers.authorization).toBe("Bearer hush");
    expect(JSON.stringify(other.requests) + readFileSync(cached()[0])).not.toContain("hush");
  });

  test.each([
    [{}, "REGISTRY_TOKEN, which is not set"],
    [{ REGISTRY_TOKEN: "hush\nmore" }, "cannot hold"],
    [{ REGISTRY_TOKEN: "hush" }, "401"],
  ])("are never printed: %j", async (env, cause) => {
    const { stdout, stderr } = await (await withHeaders(answer(401))).check(env);
    expect(stdout).toContain(cause);
    expect(stdout + stderr).not.toContain("hush");
  });
});

describe("a proxy", () => {
  test("gets http requests, unless NO_PROXY covers the host", async () => {
    const { site, check } = await setUp(answer(200, { "cache-control": "no-store" }, "{}"));
    const proxy = await serve({ [`${site.url}/s.json`]: answer(200, { "cache-control": "no-store" }, SCHEMA) });
    const HTTP_PROXY = `http://me:p%40ss@${proxy.host}`;
    expect((await check({ HTTP_PROXY })).status).toBe(1);
    expect(proxy.requests[0].headers["proxy-authorization"]).toBe(`Basic ${btoa("me:p@ss")}`);
    expect((await check({ HTTP_PROXY, NO_PROXY: "127.0.0.0/8" })).status).toBe(0);
    expect([proxy.requests.length, site.requests.length]).toEqual([1, 1]);
  });

  test("that refuses a tunnel is named", async () => {
    const [site, proxy] = [await serve(), await serve()];
    proxy.server.on("connect", (_, socket) => socket.end("HTTP/1.1 407 Who are you\r\n\r\n"));
    const { status, stdout } = await project({ "a.json": {} }).check(["--schema", `https://${site.host}/s`, "a.json"], {
      online: true,
      env: { HTTPS_PROXY: proxy.url },
    });
    expect(status).toBe(2);
    expect(stdout).toContain(`the tunnel was refused with status 407 (proxy ${proxy.host})`);
  });
});
