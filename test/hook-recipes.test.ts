// The recipes of docs/hooks-and-ci.md, and the files that they rely on.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project, repository } from "./support/cli.ts";

const read = (name) => readFileSync(join(repository, name), "utf8");
const page = read("docs/hooks-and-ci.md");
const recipes = [...page.matchAll(/```yaml\n# (\S+)\n([^`]*)```/g)].map(([, name, text]) => ({ name, text }));
const store = join(repository, "../shared/data/schemastore");

test.skipIf(!existsSync(store))("they fit SchemaStore's schemas", async () => {
  const files = [
    ...recipes.filter(({ name }) => name !== ".gitlab-ci.yml"), // GitLab serves its schema itself
    { name: ".lintstagedrc.json", text: /```json\n([^`]*)```/.exec(page)[1] },
    ...["action.yml", ".pre-commit-hooks.yaml"].map((name) => ({ name, text: read(name) })),
  ];
  const schemas = join(store, "schemas/");
  const app = project({
    ...Object.fromEntries(files.map(({ name, text }, index) => [`recipes/${index}/${name}`, text])),
    "schemafit.json": {
      catalogs: [join(store, "catalog.json")],
      mirrors: { "https://www.schemastore.org/": schemas, "https://json.schemastore.org/": schemas },
      schemas: [{ files: "**/lefthook.yml", schema: join(schemas, "lefthook.json") }],
    },
  });
  const { report } = await app.check(["recipes"]);
  expect(report.diagnostics).toEqual([]);
  expect(report.files.map(({ status }) => status)).toEqual(files.map(() => "valid"));
});

test("they use only inputs that the action has", () => {
  const steps = recipes.flatMap(({ text }) => parse(text).jobs?.schemafit.steps ?? []);
  const used = steps.filter(({ uses }) => uses.startsWith("OWNER/")).flatMap((step) => Object.keys(step.with ?? {}));
  expect(used).not.toEqual([]);
  expect(Object.keys(parse(read("action.yml")).inputs)).toEqual(expect.arrayContaining(used));
});

test("GitLab's job writes the report that it uploads", async () => {
  const { script, artifacts } = parse(recipes.find(({ name }) => name === ".gitlab-ci.yml").text).schemafit;
  const app = project({ "a.json": '{ "a": 1, }' });
  expect((await app.run(script.at(-1).split("schemafit ")[1].split(" "))).status).toBe(1);
  expect(JSON.parse(app.read(artifacts.reports.codequality))).toMatchObject([{ check_name: "syntax/trailing-comma" }]);
});
