import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";
import { page, read, recipes } from "./support/hook-recipes.ts";

const store = join(repository, "../shared/data/schemastore");

test("the recipes, the action and the hooks fit SchemaStore's schemas", async () => {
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
