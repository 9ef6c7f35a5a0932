import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "./support/cli.ts";

test("the page's config ends each error that it is meant to", async () => {
  const [, config] = /```json\n([^`]*)```/.exec(readFileSync(join(repository, "docs/troubleshooting.md"), "utf8"));
  const files = {
    "tools/manifest.json": { port: "any" },
    "overlays/east.yaml": "name: east\n",
    "themes/dusk.json": '// by night\n{ "port": 1 }\n',
    "deploy/shop.yaml": "port: ${PORT}\n",
  };
  const app = project({
    ...files,
    "app.schema.json": { required: ["port"], properties: { port: { type: "integer" } } },
  });
  const invalid = async (...flags) =>
    (await app.check([...flags, ...Object.keys(files)])).report.files.filter(({ status }) => status === "invalid");
  expect(await invalid("--schema", "app.schema.json")).toHaveLength(4);
  app.write("schemafit.json", config);
  expect(await invalid()).toEqual([]);
});
