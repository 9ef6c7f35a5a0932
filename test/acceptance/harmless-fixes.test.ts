import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "../support/cli.ts";
import { succeed } from "../support/programs.ts";

const data = join(repository, "../shared/data");
const store = join(data, "schemastore/schemas/");
const GITHUB = "https://raw.githubusercontent.com/";
const config = {
  catalogs: [join(data, "schemastore/catalog.json")],
  fixtures: "check",
  mirrors: {
    "https://www.schemastore.org/": store,
    "https://json.schemastore.org/": store,
    [`${GITHUB}kubernetes/kubernetes/release-1.35/api/openapi-spec/v3/`]: join(data, "kubernetes/"),
    [GITHUB]: join(data, "other-schemas/"),
  },
};
const repositories = readdirSync(join(data, "repos"), { withFileTypes: true }).filter((entry) => entry.isDirectory());

test.each(repositories.map(({ name }) => name))("in %s, no fix adds a diagnostic", async (name) => {
  const app = project({ "schemafit.json": config });
  cpSync(join(data, "repos", name), app.dir, { recursive: true });
  succeed(app, ["chmod", "-R", "u+w", "."]);
  const report = async (...flags) => JSON.parse((await app.run(["check", "--offline", "-f", "json", ...flags])).stdout);
  const before = await report();
  expect(before.files.length).toBeGreaterThan(5);

  const unseen = before.diagnostics.map(({ file, rule }) => `${file} ${rule}`);
  await report("--fix", "--unsafe-fixes");
  const added = (await report()).diagnostics.filter(({ file, rule }) => {
    const at = unseen.indexOf(`${file} ${rule}`);
    if (at >= 0) unseen.splice(at, 1);
    return at < 0;
  });
  expect(added).toEqual([]);
});
