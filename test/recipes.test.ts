import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliPath, project, repository } from "./support/cli.ts";

const page = readFileSync(join(repository, "docs/recipes.md"), "utf8");
const BLOCK = /```sh\n([^`]*)```\n(?:\n```text\n([^`]*)```)?/g;
const recipes = page.split(/^## /m).slice(1);

const feature = (properties) => ({
  type: "Feature",
  geometry: { type: "Point", coordinates: [4.9, 52.4] },
  properties,
});

const FILES = {
  // The tests run offline, so small schemas stand in for the published ones.
  "schemafit.json": {
    catalogs: ["catalog.json"],
    mirrors: {
      "https://geojson.org/schema/": "mirror/",
      "https://raw.githubusercontent.com/jupyter/nbformat/main/nbformat/v4/": "mirror/",
    },
  },
  "catalog.json": { schemas: [{ name: "OpenAPI", fileMatch: ["openapi.yaml"], url: "mirror/openapi.json" }] },
  "mirror/GeoJSON.json": { required: ["type", "features"] },
  "mirror/nbformat.v4.schema.json": { required: ["cells", "nbformat"] },
  "mirror/openapi.json": { required: ["openapi", "info"] },
  "report.mjs": "console.log(JSON.stringify({ passed: 3 }));",
  "log.mjs": "for (const passed of [1, 2]) console.log(JSON.stringify({ passed }));",
  "report.schema.json": { properties: { passed: { type: "integer" } }, required: ["passed"] },
  "responses/1.json": { id: 41, email: "a@example.com", tags: "admin", nickname: "ace" },
  "responses/2.json": { id: "42", email: "b@example.com", tags: ["beta", "staff"] },
  "places.geojson": {
    type: "FeatureCollection",
    features: [feature({ name: "North gate", opened: "1998-04-01" }), feature({ name: "Harbour", opened: null })],
  },
  "openapi.yaml": `openapi: 3.1.0
info: { title: Pets, version: "1" }
paths:
  /pets:
    get: { operationId: listPets }
    post: { operationId: addPet }
components:
  schemas:
    Pet: { type: object, properties: { owner: { $ref: "#/components/schemas/Owner" } } }
    Owner: { type: object, properties: { name: { type: string } } }
`,
  "pet.json": { owner: { name: "a" } },
  "analysis.ipynb": {
    cells: [{ cell_type: "code", source: ["1 / 0"], outputs: [{ output_type: "error", ename: "ZeroDivisionError" }] }],
    nbformat: 4,
  },
};

const WRITTEN = {
  "user.go": /type User struct[^}]*Nickname +\*string/,
  "pet.ts": /interface Pet \{\s+owner\?: Owner;/,
};

test.skipIf(process.platform === "win32").each(recipes.map((text) => [text.split("\n", 1)[0], text]))(
  "%s",
  (_, recipe) => {
    const app = project(FILES);
    const env = { ...app.environment(), NODE: process.execPath, CLI: cliPath };
    const blocks = [...recipe.matchAll(BLOCK)];
    expect(blocks.length).toBe(recipe.split("```sh").length - 1);
    for (const [, commands, shown] of blocks) {
      const script = `set -eo pipefail\nschemafit() { "$NODE" "$CLI" "$@"; }\n${commands}`;
      const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd: app.dir, env, encoding: "utf8" });
      expect([status, stderr], commands + stdout).toEqual([0, ""]);
      if (shown !== undefined) expect(stdout).toBe(shown);
    }
    for (const [name, content] of Object.entries(WRITTEN))
      if (recipe.includes(`> ${name}`)) expect(app.read(name)).toMatch(content);
  },
);
