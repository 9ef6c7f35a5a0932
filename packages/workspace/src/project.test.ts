import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { project } from "../../../test/support/cli.ts";
import { serve } from "../../../test/support/server.ts";
import { clearCache } from "./net/cache.ts";
import { openProject } from "./project.ts";

async function open({ dir, cacheDir }, settings = {}, hooks = {}) {
  const opened = await openProject({ cwd: dir, cacheDir, offline: true, ...settings }, hooks);
  onTestFinished(opened.close);
  const source = (name, text) => ({ ...opened.describe(join(dir, name)), text });
  return { ...opened, source };
}

test("a file depends on its schema and on all it refers to, reached or not, there or not", async () => {
  const app = project({
    "schemafit.json": { catalogs: [], mirrors: { "https://example.com/": "m" } },
    "s.json": { $defs: { a: { $ref: "part.yaml" }, b: { $ref: "gone.json" } }, default: { $ref: "data.json" } },
    "part.yaml": "anyOf: [{$ref: s.json}, {$ref: 'https://example.com/far.json'}]\n",
    "m/far.json": {},
  });
  const { dependenciesOf, source } = await open(app);
  const found = [...(await dependenciesOf(source("a.json", '{"$schema": "s.json"}')))].map((path) =>
    relative(app.dir, path),
  );
  expect(found).toEqual(
    expect.arrayContaining(["schemafit.json", "s.json", "part.yaml", "gone.json", join("m", "far.json")]),
  );
  expect(found).not.toContain("data.json");
  expect(await dependenciesOf(source("b.json", "{}"))).not.toContain(join(app.dir, "s.json"));
});

test("unsaved text stands in for the config and for schemas", async () => {
  const app = project({ "schemafit.json": {}, "s.json": {} });
  const unsaved = new Map([
    [pathToFileURL(join(app.dir, "schemafit.json")).href, '{"schemas": [{"files": "a.json", "schema": "s.json"}]}'],
    [pathToFileURL(join(app.dir, "s.json")).href, '{"type": "array"}'],
  ]);
  const { checker, source } = await open(app, {}, { overlay: (uri) => unsaved.get(uri) });
  expect((await checker.check(source("a.json", "{}"))).status).toBe("invalid");
});

test("an editor can list entries, open a cached schema and clear the cache", async () => {
  const site = await serve({ "/c.json": { schemas: [{ name: "A", url: "a" }] }, "/a": '{ "title": "é" }' });
  const app = project({ "schemafit.json": { catalogs: [`${site.url}/c.json`] } });
  const { catalogEntries, localPathOf, host, settings } = await open(app, { offline: false });
  expect(await catalogEntries()).toMatchObject([{ name: "A", url: `${site.url}/a` }]);
  expect(await localPathOf(`${site.url}/a`)).toBeUndefined();
  await host.readSchema(`${site.url}/a`, "remote");
  expect(readFileSync(await localPathOf(`${site.url}/a#/title`), "utf8")).toBe('{ "title": "é" }');
  clearCache(settings);
  expect(readdirSync(app.cacheDir)).toEqual([]);
});

test("closing ends a download that hangs", async () => {
  let arrive;
  const arrived = new Promise((done) => (arrive = done));
  const site = await serve({ "/s": arrive });
  const { host, close } = await open(project(), { offline: false });
  const reading = host.readSchema(`${site.url}/s`, "user");
  await arrived;
  await close();
  await expect(reading).rejects.toThrow("called off");
});
