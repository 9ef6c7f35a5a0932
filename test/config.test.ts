import { describe, expect, test } from "vitest";
import { project } from "./support/cli.ts";

const NEEDS_PORT = { required: ["port"] };
const statuses = ({ report }) => Object.fromEntries(report.files.map(({ file, status }) => [file, status]));
const withConfig = (config, files) =>
  project({ "schemafit.json": { catalogs: [], ...config }, "s/port.json": NEEDS_PORT, "s/any.json": {}, ...files });

describe("a bad config stops the run, with its place", () => {
  test.each([
    ['{\n  "shemas": []\n}', /schemafit\.json:2:3: .*"schemas"/],
    ['{ "schemas": [{ "files": ["a"] }] }', /schemafit\.json:1:15: .*schema/],
    ['{ "rules": { "lint/*": "warn" } }', /schemafit\.json:1:24: /],
    ['{ "rules": { "data/dubble-encoded": "off" } }', /schemafit\.json:1:14: .*data\/double-encoded/],
    ['{ "ignore": [] "formats": true }', /schemafit\.json:1:\d+: /],
    ["[]", /schemafit\.json:1:1: /],
  ])("%s", async (text, message) => {
    const { status, stdout, stderr } = await project({ "schemafit.json": text, "a.json": {} }).check();
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
  });

  test("one that is named but missing", async () => {
    const { status, stderr } = await project({ "a.json": {} }).check(["--config", "gone.json"]);
    expect([status, stderr]).toEqual([2, "schemafit: the config gone.json does not exist\n"]);
  });
});

test("the first entry wins, negation leaves files out, and paths are relative to the config", async () => {
  const app = withConfig(
    {
      schemas: [
        { files: ["./c/*.json", "!c/free*.json"], schema: "s/port.json" },
        { files: "c/**", schema: "s/any.json" },
      ],
    },
    { "c/a.json": {}, "c/free.json": {} },
  );
  expect(statuses(await app.check([], { cwd: "c" }))).toEqual({ "a.json": "invalid", "free.json": "valid" });
  expect((await app.check(["--schema", "../s/any.json"], { cwd: "c" })).status).toBe(0);
});

test("ignore covers folders, takes files back, and holds for named files", async () => {
  const app = withConfig(
    { ignore: ["s", "gen/**", "!gen/keep.json", "old/"] },
    { "gen/a.json": "{", "gen/keep.json": {}, "old/deep/b.json": "{" },
  );
  expect(statuses(await app.check())).toEqual({ "gen/keep.json": "unchecked", "schemafit.json": "valid" });
  expect((await app.check(["old/deep/b.json"])).status).toBe(0);
});

test("an entry can set the syntax of files with any name", async () => {
  const app = withConfig(
    {
      schemas: [
        { files: ["c/*.conf"], syntax: "toml" },
        { files: ["c/*"], schema: "s/port.json" },
      ],
    },
    { "c/a.conf": "port = 1\n", "c/b.conf": "port: 1\n" },
  );
  expect(statuses(await app.check(["c"]))).toEqual({ "c/a.conf": "valid", "c/b.conf": "invalid" });
});

test("`when` chooses for each document of a stream", async () => {
  const app = withConfig(
    {
      schemas: [
        { files: ["*.yaml"], when: { kind: ["Service", "Ingress"] }, schema: "s/port.json" },
        { files: ["*.yaml"], when: { "/meta/tier": 1 }, schema: "s/port.json" },
      ],
    },
    { "all.yaml": "kind: Secret\n---\nkind: Service\n---\nmeta: {tier: 1.0}\n---\nmeta: {tier: 2}\n" },
  );
  expect((await app.check(["all.yaml"])).report.diagnostics.map(({ line }) => line)).toEqual([3, 5]);
});

test.each(["a b", "a#b", "100%", "a%20b", "[id]", "(x) {y}", "é"])("names with %s work everywhere", async (name) => {
  const app = project({
    [`${name}/schemafit.json`]: {
      catalogs: [],
      schemas: [{ files: [`${name}.json`], schema: `${name}/${name}.json` }],
    },
    [`${name}/${name}/${name}.json`]: { $ref: "port.json" },
    [`${name}/${name}/port.json`]: NEEDS_PORT,
    [`${name}/${name}.json`]: {},
  });
  for (const flags of [[], ["--schema", `${name}/${name}.json`]]) {
    const { report } = await app.check([...flags, `${name}.json`], { cwd: name });
    expect(report.files).toMatchObject([{ status: "invalid", schema: `${name}/${name}.json` }]);
  }
});

test("a schema may be named with a fragment", async () => {
  const app = project({ "s.json": { $defs: { "a b": NEEDS_PORT } }, "a.json": {} });
  expect((await app.check(["--schema", "s.json#/$defs/a b", "a.json"])).status).toBe(1);
});

test("configs and schemas may be UTF-16, with comments and CRLF", async () => {
  const wide = (text) => Buffer.from(text, "utf16le");
  const app = project({
    "schemafit.json": wide('\ufeff// ours\r\n{ "schemas": [{ "files": ["a.json"], "schema": "s.yaml" },] }'),
    "s.yaml": wide("required: [port]\r\n"),
    "a.json": {},
  });
  expect((await app.check(["a.json"])).status).toBe(1);
});

test("a mirror tries the longest prefix, then the path with .json", async () => {
  const app = withConfig(
    { mirrors: { "https://example.com/": "wide", "https://example.com/team/": "s" } },
    { "wide/team/port": {}, "a.json": { $schema: "https://example.com/team/port" } },
  );
  expect((await app.check(["a.json"])).status).toBe(1);
});

test("our own schemas are bundled, for nested configs and for references", async () => {
  const app = project({
    "sub/schemafit.json": { formats: 1 },
    "a.json": { $schema: "./node_modules/schemafit/schemas/config.schema.json", formats: 1 },
    "b.json": { $schema: "https://example.com/schemafit@1.2.3/schemas/config.schema.json", formats: 1 },
  });
  expect(Object.values(statuses(await app.check()))).toEqual(["invalid", "invalid", "invalid"]);
});
