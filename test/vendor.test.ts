import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "./support/cli.ts";
import { answer, serve } from "./support/server.ts";

async function setUp() {
  const site = await serve({
    "/catalog.json": {
      schemas: [
        { name: "Widget", fileMatch: ["*.widget.json"], url: "widget.json" },
        { name: "Gadget", fileMatch: ["*.gadget.json"], url: "gadget.json" },
      ],
    },
    "/widget.json": answer(301, { location: "/v2/widget.json" }),
    "/v2/widget.json": { properties: { size: { $ref: "size.json" }, rare: { $ref: "rare.json" } } },
    "/v2/size.json": '{\n  "type": "integer"\n}\n',
    "/v2/rare.json": { type: "string", examples: [{ $ref: "example.json" }], not: { $ref: "dead.json" } },
    "/gadget.json": { type: "object" },
    "/own.json": { required: ["id"] },
    "/base.json": { required: ["port"] },
  });
  const app = project({
    "schemafit.json": {
      catalogs: [`${site.url}/catalog.json`],
      schemas: [{ files: ["app.yaml"], schema: "local.json" }],
    },
    "local.json": { $ref: `${site.url}/base.json` },
    "app.yaml": "name: app\n",
    "a.widget.json": { size: "big" },
    "sub/own.json": { $schema: `${site.url}/own.json` },
  });
  const vendor = (...flags) => app.run(["vendor", ...flags], { online: true });
  const lock = () => JSON.parse(app.read("schemafit.lock.json"));
  const copyOf = (path) => `.schemafit/vendor/${lock().schemas[site.url + path].file}`;
  const emptyCache = () => rmSync(app.cacheDir, { recursive: true, force: true });
  return { site, app, vendor, lock, copyOf, emptyCache };
}

test("after vendor, a run with an empty cache gives the same results and asks no server", async () => {
  const { site, app, vendor, lock, emptyCache } = await setUp();
  const before = await app.check([], { online: true });
  expect(before.report.diagnostics).toHaveLength(3);
  expect((await vendor()).status).toBe(0);
  expect(Object.keys(lock().schemas).map((address) => address.replace(site.url, ""))).toEqual([
    "/base.json",
    "/own.json",
    "/v2/rare.json",
    "/v2/size.json",
    "/widget.json",
  ]);
  expect(lock().unavailable).toEqual([`${site.url}/v2/dead.json`]);
  expect(lock().catalogs[`${site.url}/catalog.json`].schemas.map(({ name }) => name)).toEqual(["Widget"]);
  emptyCache();
  site.requests.length = 0;
  for (const online of [false, true]) {
    const after = await app.check([], { online });
    expect([after.report.diagnostics, after.stderr]).toEqual([before.report.diagnostics, ""]);
  }
  expect(site.requests).toEqual([]);
  expect((await app.run(["vendor", "--check"])).status).toBe(0);
});

test("a second run changes nothing, also from a subfolder and after the source has changed", async () => {
  const { site, app, vendor, lock, emptyCache } = await setUp();
  await vendor();
  const first = lock();
  site.routes["/own.json"] = {};
  emptyCache();
  expect((await app.run(["vendor"], { online: true, cwd: "sub" })).stdout).toContain("Nothing changed");
  expect((await vendor("a.widget.json")).stdout).toContain("Nothing changed");
  expect(lock()).toEqual(first);
});

test("--update moves the pins, and with --check only says so", async () => {
  const { site, app, vendor, copyOf } = await setUp();
  await vendor();
  const old = copyOf("/own.json");
  site.routes["/own.json"] = { type: "object" };
  expect([(await vendor("--check")).status, (await vendor("--check", "--update")).status]).toEqual([0, 1]);
  expect((await vendor("--update")).stdout).toContain(`updated ${site.url}/own.json`);
  expect(existsSync(join(app.dir, old))).toBe(false);
  expect((await app.check(["sub"])).status).toBe(0);
});

test("a failed update leaves everything as it was", async () => {
  const { site, app, vendor, lock } = await setUp();
  await vendor();
  const state = () => [lock(), readdirSync(join(app.dir, ".schemafit/vendor"))];
  const before = state();
  Object.assign(site.routes, { "/own.json": {}, "/v2/rare.json": answer(403) });
  expect((await vendor("--update")).status).toBe(2);
  expect(state()).toEqual(before);
});

test.each([
  ["a new kind of file", (app) => app.write("b.gadget.json", {}), "not pinned"],
  ["a file that is gone", (app) => rmSync(join(app.dir, "sub/own.json")), "no longer needed"],
  ["an edited copy", (app, copy) => app.write(copy, {}), "missing or edited"],
  ["a deleted copy", (app, copy) => rmSync(join(app.dir, copy)), "missing or edited"],
])("--check fails on %s, and vendor mends it", async (_, change, words) => {
  const { app, vendor, copyOf } = await setUp();
  await vendor();
  change(app, copyOf("/widget.json"));
  const { status, stdout } = await vendor("--check");
  expect(status).toBe(1);
  expect(stdout).toContain(words);
  await vendor();
  expect((await vendor("--check")).status).toBe(0);
});

test("check refuses an edited copy, but not one whose line ends Git converted", async () => {
  const { app, vendor, copyOf } = await setUp();
  await vendor();
  const copy = copyOf("/v2/size.json");
  app.write(copy, app.read(copy).replaceAll("\n", "\r\n"));
  expect((await app.check(["a.widget.json"])).status).toBe(1);
  app.write(copy, {});
  expect((await app.check(["a.widget.json"])).status).toBe(2);
});

test("a broken lock is named and can be renewed; one of a later version is left alone", async () => {
  const { app, vendor } = await setUp();
  app.write("schemafit.lock.json", '{\n<<<<<<< HEAD\n"version": 1}');
  expect((await vendor()).stderr).toContain("schemafit.lock.json:2:1");
  expect((await vendor("--update")).status).toBe(0);
  app.write("schemafit.lock.json", { version: 2 });
  expect((await vendor("--update")).stderr).toContain("upgrade schemafit");
});

test.skipIf(process.platform === "win32")("nothing is written through a link", async () => {
  const { app, vendor } = await setUp();
  symlinkSync("sub", join(app.dir, ".schemafit"));
  expect((await vendor()).status).toBe(2);
  expect(readdirSync(join(app.dir, "sub"))).toEqual(["own.json"]);
});
