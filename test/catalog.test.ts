import { describe, expect, test } from "vitest";
import { closed, statuses } from "./support/catalog.ts";
import { project } from "./support/cli.ts";
import { answer, serve } from "./support/server.ts";

const TEAM = {
  "team/catalog.json": {
    schemas: [
      { name: "Robot Arm", fileMatch: ["arm.yaml", "plan.json"], url: "arm.json", versions: { 1: "any.json" } },
      { name: "Oven", fileMatch: ["plan.json"], url: "oven.json" },
      { name: "Chores", fileMatch: ["**/tasks/*.json"], url: "oven.json" },
      { name: "Lost", fileMatch: ["lost.json"], url: "gone.json" },
      { name: "No address" },
    ],
  },
  "team/arm.json": closed({ name: {}, joints: { type: "integer" }, reach: {} }, ["joints"]),
  "team/oven.json": closed({ name: {}, degrees: { type: "integer" }, fan: {} }, ["degrees"]),
  "team/any.json": {},
  "schemafit.json": { catalogs: ["team/catalog.json"], ignore: ["team", "schemafit.json"] },
};

test("ties and broad globs are settled by content, and never give false errors", async () => {
  const result = await project({
    ...TEAM,
    "arm.yaml": "joints: many\n",
    "a/plan.json": { name: "x", degrees: 200 },
    "b/plan.json": { name: "x", joints: "many", reach: 2 },
    "c/plan.json": { name: "x", budget: 3 },
    "tasks/bake.json": { degrees: 180 },
    "tasks/other.json": { name: "walk" },
  }).check();
  expect(statuses(result)).toEqual({
    "arm.yaml": "invalid",
    "a/plan.json": "valid",
    "b/plan.json": "invalid",
    "c/plan.json": "unchecked",
    "tasks/bake.json": "valid",
    "tasks/other.json": "unchecked",
  });
  expect(result.report.diagnostics.map(({ pointer }) => pointer)).toEqual(["/joints", "/joints"]);
});

test.each([
  ["Robot Arm", 1],
  ["robot-arm", 1],
  ["arm", 1],
  ["arm@1", 0],
  ["Robot Arn", 2],
])("--schema %s", async (name, expected) => {
  const { status, stderr } = await project({ ...TEAM, "a.json": {} }).check(["--schema", name, "a.json"]);
  expect(status).toBe(expected);
  expect(stderr.includes('did you mean "Robot Arm"')).toBe(expected === 2);
});

test("the config takes a name too", async () => {
  const config = { catalogs: ["team/catalog.json"], schemas: [{ files: ["a.json"], schema: "Oven" }] };
  expect((await project({ ...TEAM, "schemafit.json": config, "a.json": {} }).check(["a.json"])).status).toBe(1);
});

test("a catalog's schema that cannot be had leaves its files unchecked, with one notice", async () => {
  const result = await project({ ...TEAM, "a/lost.json": {}, "b/lost.json": {} }).check();
  expect([result.status, Object.values(statuses(result))]).toEqual([0, ["unchecked", "unchecked"]]);
  expect(result.stderr).toMatch(/^schemafit: .*gone\.json does not exist\n$/);
});

test.each([
  [answer(404), "does not exist"],
  [{ entries: [] }, "is not a catalog"],
  ['{"schemas": [', "is broken at 1:"],
])("a catalog that the user named must be usable: %#", async (route, cause) => {
  const site = await serve({ "/c.json": route });
  const { status, stdout } = await project({ "a.json": {}, "schemafit.json": { catalogs: [] } }).check(
    ["--catalog", `${site.url}/c.json`],
    { online: true },
  );
  expect(status).toBe(2);
  expect(stdout).toContain(cause);
});

test("a remote catalog cannot hand out a local file, by glob or by name", async () => {
  const app = project({ "a.json": {}, "s.json": { required: ["x"] } });
  const url = `file://${app.dir}/s.json`;
  const site = await serve({ "/c.json": { schemas: [{ name: "Local", fileMatch: ["a.json"], url }] } });
  app.write("schemafit.json", { catalogs: [`${site.url}/c.json`] });
  expect(statuses(await app.check(["a.json"], { online: true }))).toEqual({ "a.json": "unchecked" });
  expect((await app.check(["--schema", "Local", "a.json"], { online: true })).status).toBe(2);
});

test("an offline run without the default catalog has one notice", async () => {
  const { status, stderr } = await project({ "package.json": {}, "b.json": {} }).check();
  expect(status).toBe(0);
  expect(stderr).toMatch(/^schemafit: .*SchemaStore.*offline.*\n$/);
});

test("templates pass a bare run, unless a schema is given outright", async () => {
  const app = project({ "chart/templates/a.yaml": "{{- if .Values.on }}\nkind: Service\n{{- end }}\n", "s.json": {} });
  const { status, stdout } = await app.run(["--no-catalog"]);
  expect(status).toBe(0);
  expect(stdout).toContain("chart/templates/a.yaml: a template");
  expect((await app.check(["--schema", "s.json", "chart"])).status).toBe(1);
});

test("a file can opt out, or name a schema that only its editor has", async () => {
  const result = await project({
    ...TEAM,
    "arm.yaml": "# yaml-language-server: $schema=none\njoints: many\n",
    "theme.json": { $schema: "vscode://schemas/color-theme" },
    "win.yaml": "# yaml-language-server: $schema=.\\team\\oven.json # the oven\nfan: 1\n",
  }).check();
  expect(statuses(result)).toEqual({ "arm.yaml": "unchecked", "theme.json": "unchecked", "win.yaml": "invalid" });
});

test("which explains each choice", async () => {
  const schemas = [{ files: ["all.yaml"], when: { kind: "Oven" }, schema: "team/oven.json" }];
  const { status, stdout } = await project({
    ...TEAM,
    "schemafit.json": { catalogs: ["team/catalog.json"], ignore: ["own.json"], schemas },
    "all.yaml": "kind: Oven\n---\nkind: Oven\n---\nkind: Pot\n",
    "arm.yaml": "joints: 1\n",
    "own.json": { $schema: "gone.json" },
    "plan.json": {},
  }).run(["which", "all.yaml", "arm.yaml", "own.json", "plan.json"]);
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "all.yaml:1: team/oven.json
      chosen by schemafit.json, entry 1 (all.yaml)
    all.yaml:5: no schema
      because no "when" in schemafit.json holds, the file names none, and no catalog entry matches
      parsed as yaml
    arm.yaml: team/arm.json
      chosen by the catalog entry "Robot Arm" (arm.yaml)
      parsed as yaml
    own.json: gone.json
      chosen by the file's own $schema key
      cannot be used: the schema gone.json does not exist
      parsed as json
      but it is ignored, so \`check\` leaves it out
    plan.json: no schema
      because several catalog entries match ("Robot Arm", "Oven"), and the content singles out none
      parsed as json
    "
  `);
});

describe("init", () => {
  const files = {
    "schemas/service.schema.json": TEAM["team/oven.json"],
    "schemas/limb.json": TEAM["team/arm.json"],
    "schemas/spare.schema.json": closed({ unheard: {} }),
    "services/a.yaml": "degrees: 1\n",
    "services/b.yaml": "degrees: hot\n",
    "left.toml": "joints = 3\n",
    "notes.json": { name: "x" },
  };

  test("pairs files with schemas by name and by content, and check then uses them", async () => {
    const app = project(files);
    expect((await app.run(["init", "--no-catalog"])).stdout).toContain("spare.schema.json: found no file");
    expect(JSON.parse(app.read("schemafit.json"))).toEqual({
      schemas: [
        { files: ["left.toml"], schema: "schemas/limb.json" },
        { files: ["services/*.yaml"], schema: "schemas/service.schema.json" },
      ],
      catalogs: [],
    });
    expect((await app.check()).report.diagnostics.map(({ file }) => file)).toEqual(["services/b.yaml"]);
  });

  test("replaces a config, even a broken one, only when forced", async () => {
    const app = project({ "schemafit.json": "{ broken" });
    expect([(await app.run(["init"])).status, (await app.run(["init", "--dry-run"])).status]).toEqual([2, 0]);
    expect(app.read("schemafit.json")).toBe("{ broken");
    expect([(await app.run(["init", "--force"])).status, (await app.check()).status]).toEqual([0, 0]);
  });
});

test("in a catalog of the world's tools, well-known files get their errors and lenient rivals do not hide them", async () => {
  const entry = (glob, name) => ({ name, fileMatch: [glob], url: `${name}.json` });
  const fillers = Array.from({ length: 1000 }, (_, index) => entry(`tool${index}.json`, "lenient"));
  const result = await project({
    "schemafit.json": { catalogs: ["store/catalog.json"], ignore: ["store", "schemafit.json"] },
    "store/catalog.json": {
      schemas: [
        entry("manifest.json", "lenient"),
        entry("manifest.json", "addon"),
        entry("**/docker-compose.yml", "stack"),
        entry(".prettierrc", "style"),
        ...fillers,
      ],
    },
    "store/lenient.json": { properties: { name: {}, version: {} } },
    "store/addon.json": closed({ name: {}, version: {}, addon_level: { type: "integer" } }, ["version"]),
    "store/stack.json": closed({ services: {} }),
    "store/style.json": closed({ semi: { type: "boolean" } }),
    "a/manifest.json": { name: "x", version: "1", addon_level: "three" },
    "b/manifest.json": { name: "x", addon_level: 3 },
    "c/manifest.json": { name: "x", version: "1" },
    "docker-compose.yml": "web: {}\ndb: {}\n",
    "a/.prettierrc": '{"semi": 1}',
    "b/.prettierrc": "{ semi: false, }",
    "c/.prettierrc": "semi: 1\n",
    ".eslintrc": '{"root": true, // why\n}',
  }).check();
  expect(statuses(result)).toEqual({
    "a/manifest.json": "invalid",
    "b/manifest.json": "invalid",
    "c/manifest.json": "valid",
    "docker-compose.yml": "invalid",
    "a/.prettierrc": "invalid",
    "b/.prettierrc": "valid",
    "c/.prettierrc": "invalid",
    ".eslintrc": "unchecked",
  });
});
