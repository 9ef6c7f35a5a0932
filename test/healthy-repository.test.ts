// A bare run, or the hook, raises no false alarm.
import { describe, expect, test } from "vitest";
import { closed, statuses, withCatalog } from "./support/catalog.ts";
import { project } from "./support/cli.ts";

const BROKEN = '{ "a": 1 "b": 2 }';

describe("fixtures", () => {
  const files = {
    "app.json": {},
    "src/__fixtures__/a.json": BROKEN,
    "tests/data/b.json": BROKEN,
    "tests/tsconfig.json": {},
  };
  const judged = async (app, args, options = {}) =>
    (await app.check(["--no-catalog", ...args], options)).report.diagnostics.map(({ file }) => file);

  test("are counted, and not judged or fixed", async () => {
    const app = project(files);
    const { status, stdout } = await app.run(["check", "--no-catalog", "--fix"]);
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining("in 4 files. 2 files had no schema. 2 fixtures were skipped"),
    ]);
    expect(app.read("tests/data/b.json")).toBe(BROKEN);
    expect((await app.run(["which", "--no-catalog", "tests/data/b.json"])).stdout).toContain("it is test data");
  });

  test.each([
    [["."], []],
    [["src"], []],
    [["**/*.json"], []],
    [["--fixtures", "skip", "src/__fixtures__/a.json"], []],
    [["src/__fixtures__/a.json"], ["src/__fixtures__/a.json"]],
    [["src/__fixtures__"], ["src/__fixtures__/a.json"]],
    [["**/__fixtures__/*.json"], ["src/__fixtures__/a.json"]],
    [[".", "tests/data"], ["tests/data/b.json"]],
    [
      ["--fixtures", "skip", "--fixtures", "check"],
      ["src/__fixtures__/a.json", "tests/data/b.json"],
    ],
    [
      ["--schema", "app.json"],
      ["src/__fixtures__/a.json", "tests/data/b.json"],
    ],
  ])("with %j, these are judged: %j", async (args, expected) => {
    expect(await judged(project(files), args)).toEqual(expected);
  });

  test("are judged where the config gives them a schema, or asks for all", async () => {
    const schemas = [
      { files: "tests/**", schema: "app.json" },
      { files: "src/**", rules: { "data/*": "off" } },
    ];
    expect(await judged(project({ ...files, "schemafit.json": { schemas } }), ["--fixtures", "skip"])).toEqual([
      "tests/data/b.json",
    ]);
    expect(await judged(project({ ...files, "schemafit.json": { fixtures: "check" } }), [])).toHaveLength(2);
  });

  test("a project that was cloned into a fixture folder is judged", async () => {
    const app = project({ "fixtures/app/.git/HEAD": "", "fixtures/app/a.json": BROKEN });
    expect(await judged(app, ["--fixtures", "skip"], { cwd: "fixtures/app" })).toEqual(["a.json"]);
  });
});

test("an empty file of no known kind is a warning, unless it is pointed at", async () => {
  const app = project({ ...withCatalog({ "tool.json": closed({}) }), "keys/secret.json": "" });
  expect(await app.check()).toMatchObject({ status: 0, report: { summary: { warnings: 1 } } });
  expect((await app.check(["keys"])).status).toBe(1);
  expect((await app.check(["--rule", "syntax/*=error"])).status).toBe(1);
  app.write("tool.json", "");
  expect(statuses(await app.check())["tool.json"]).toBe("invalid");
});

test("a schema in a package that is not installed gives way to the catalog", async () => {
  const app = project({
    ...withCatalog({ "builder.json": closed({ out: { type: "string" } }) }),
    "builder.json": { $schema: "./node_modules/@acme/builder/schema.json", out: 1 },
    "other.yaml": "# yaml-language-server: $schema=node_modules/other/schema.json\na: 1\n",
  });
  const result = await app.check(["--fail-on-unavailable"]);
  expect([result.status, statuses(result)]).toEqual([1, { "builder.json": "invalid", "other.yaml": "unchecked" }]);
  expect(result.stderr).toMatch(/^schemafit: .* is not installed.*\n$/);
  app.write("node_modules/@acme/builder/package.json", {});
  expect(statuses(await app.check())["builder.json"]).toBe("failed");
});

test("YAML without content is a mistake only for a schema that was named", async () => {
  const app = project({
    ...withCatalog({ "tool.yaml": closed({}) }),
    "a/tool.yaml": "",
    "b/tool.yaml": "---\n# nothing yet\n",
    "c/tool.yaml": "null\n",
  });
  expect(Object.values(statuses(await app.check()))).toEqual(["valid", "valid", "invalid"]);
  expect((await app.check(["--schema", "store/0.json", "b/tool.yaml"])).status).toBe(1);
});

test.each(["bundleconfig.json", "dusk-color-theme.json", "global.json", "common/config/rush/experiments.json"])(
  "%s takes comments",
  async (name) => {
    expect((await project({ [name]: "// why\n{}" }).check(["--no-catalog"])).status).toBe(0);
  },
);

describe("config entries", () => {
  const tool = closed({ port: { type: "integer" } }, ["port"]);

  test('"schema": "none" beats the catalog, the file\'s own schema and --require-schema', async () => {
    const result = await project({
      ...withCatalog({ "tool.json": tool }, { schemas: [{ files: "parts/**", schema: "none" }] }),
      "parts/tool.json": {},
      "parts/own.json": { $schema: "gone.json" },
      "parts/broken.json": BROKEN,
      "parts/notes.txt": "{",
    }).check(["--require-schema"]);
    expect(statuses(result)).toEqual({
      "parts/broken.json": "invalid",
      "parts/own.json": "unchecked",
      "parts/tool.json": "unchecked",
    });
    expect(result.report.diagnostics).toHaveLength(1);
  });

  test.each(["", "skim"])("rules hold for the entry's files alone, under the flags (tier %j)", async (tier) => {
    const app = project({
      "tool.schema.json": tool,
      "schemafit.json": {
        catalogs: [],
        rules: { "schema/type": "warning" },
        schemas: [
          { files: "overlays/**", rules: { "schema/required": "off" } },
          { files: "overlays/loose.*", rules: { "schema/*": "info" } },
          { files: ["base.json", "overlays/*"], schema: "tool.schema.json" },
        ],
      },
      "base.json": {},
      "overlays/a.json": {},
      "overlays/b.jsonl": '{}\n{"port":"x"}\n',
      "overlays/loose.json": { port: "x" },
    });
    const found = async (args) =>
      (await app.check(args, { env: { SCHEMAFIT_TIER: tier } })).report.diagnostics.map(
        ({ file, severity }) => `${file} ${severity}`,
      );
    expect(await found([])).toEqual(["base.json error", "overlays/b.jsonl warning", "overlays/loose.json info"]);
    expect(await found(["--rule", "schema/required=error", "overlays/a.json"])).toEqual(["overlays/a.json error"]);
  });

  test.each([
    [{ rules: { "schema/requird": "off" } }, "did you mean schema/required"],
    [{ rules: {}, when: { kind: "A" } }, 'without "when"'],
  ])("%j is refused", async (entry, message) => {
    const { status, stderr } = await project({ "schemafit.json": { schemas: [{ files: "*", ...entry }] } }).check();
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("errata", () => {
  const rustfmt = {
    $id: "https://json.schemastore.org/rustfmt.json",
    properties: { newline_style: { type: "string", enum: ["Auto", "Unix"] } },
  };
  const files = { ...withCatalog({ "rustfmt.toml": rustfmt }), "rustfmt.toml": 'newline_style = "unix"\n' };

  test("apply to the catalog's choice, and not to the same schema when it is named", async () => {
    const app = project({ ...files, "named.toml": '#:schema store/0.json\nnewline_style = "unix"\n' });
    expect(statuses(await app.check())).toEqual({ "named.toml": "invalid", "rustfmt.toml": "valid" });
    expect((await app.run(["which", "rustfmt.toml"])).stdout).toMatch(/erratum: .*letter case\n +see https:/);
    expect((await app.run(["which", "named.toml"])).stdout).not.toContain("erratum");
  });

  test("leave real mistakes as clear as they were, and the way on is told once", async () => {
    const app = project({
      ...files,
      "a/rustfmt.toml": 'newline_style = "Unx"\n',
      "b/rustfmt.toml": "newline_style = 1\n",
    });
    expect((await app.check()).report.diagnostics).toMatchObject([
      { rule: "schema/enum", message: expect.stringContaining('did you mean "Unix"') },
      { file: "b/rustfmt.toml" },
    ]);
    expect((await app.run(["check"])).stdout.match(/schemafit-ignore/g)).toHaveLength(1);
    expect((await app.run(["check", "--schema", "store/0.json", "a"])).stdout).not.toContain("schemafit-ignore");
  });

  test("are not lost through init", async () => {
    const app = project({ ...files, "schemafit.json": "" });
    await app.run(["init", "--force", "--catalog", "store/catalog.json"]);
    expect(JSON.parse(app.read("schemafit.json")).schemas).toEqual([]);
  });
});

describe("init", () => {
  test("offers a baseline, with which a bare run passes until there is a new problem", async () => {
    const app = project({ "app.schema.json": closed({ port: { type: "integer" } }), "conf/app.yaml": "port: x\n" });
    expect((await app.run(["init", "--no-catalog"])).stdout).toMatch(
      /1 error in 1 file.*\n.*schemafit init --force --baseline/,
    );
    expect((await app.run(["init", "--no-catalog", "--force", "--baseline"])).status).toBe(0);
    expect((await app.check([], { cwd: "conf" })).report.summary).toMatchObject({ errors: 0, baselined: 1 });
    app.write("conf/app.yaml", "port: x\nhots: a\n");
    expect((await app.check()).report.diagnostics).toMatchObject([{ pointer: "/hots" }]);
    expect([(await app.check(["--update-baseline"])).status, (await app.check()).status]).toEqual([0, 0]);
  });

  test("pairs nothing with a schema that accepts everything, and no fixture", async () => {
    const app = project({
      "notes.schema.json": { type: "object", properties: {}, additionalProperties: true, allOf: [{ title: "Notes" }] },
      "labels.schema.json": {
        $schema: "http://json-schema.org/draft-07/schema#",
        additionalProperties: { type: "string" },
      },
      "app.schema.json": closed({ port: {} }),
      "notes.json": { a: 1 },
      "words.json": { a: "b" },
      "fixtures/app.json": { port: 1 },
    });
    await app.run(["init", "--no-catalog"]);
    expect(JSON.parse(app.read("schemafit.json")).schemas).toEqual([]);
  });
});
