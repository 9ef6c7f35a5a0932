import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/cli.ts";
import { crd, custom, findings, kindProject } from "../support/kinds.ts";
import { attempt, commitAll } from "../support/programs.ts";
import { serve } from "../support/server.ts";

const POT = {
  type: "object",
  required: ["litres", "leaf", "lid"],
  properties: {
    litres: { type: "number", minimum: 0, exclusiveMinimum: true },
    leaf: { type: "string", default: "green" },
    lid: { type: "string", nullable: true },
    steep: { type: "string", format: "duration" },
    cups: { "x-kubernetes-int-or-string": true, anyOf: [{ type: "integer" }, { type: "string" }] },
    notes: { type: "object", "x-kubernetes-preserve-unknown-fields": true, properties: { by: { type: "string" } } },
    tray: { type: "object", "x-kubernetes-embedded-resource": true, properties: { spec: { type: "integer" } } },
  },
  oneOf: [{ properties: { litres: { maximum: 9 } } }],
};
const DEFINITIONS = `${crd("Cup", { type: "integer" })}---\n${crd("Pot", POT)}`;
const GOOD = custom(
  "Pot",
  "  litres: 1\n  lid:\n  steep: 1h30m\n  cups:\n  notes: { any: 1 }\n  tray: { kind: Tray, metadata: { name: a } }",
);
const BAD = custom("Pot", "  litres: 0\n  lid: on\n  steep: PT3M\n  cups: []\n  spout: 1");

test("a custom resource gets the CRD that lies in the project, with no download", async () => {
  const app = kindProject({ "crds/all.yaml": DEFINITIONS, "good.yaml": GOOD, "bad.yaml": BAD });
  expect(await findings(app, "--no-catalog", "good.yaml", "bad.yaml")).toMatchInlineSnapshot(`
    "bad.yaml:5 error: litres must be greater than 0, but is 0
    bad.yaml:6 error: lid must be a string or null, but is the boolean true, as YAML 1.1 reads on
    bad.yaml:7 error: a duration is written as in Go, such as 30s or 1h30m
    bad.yaml:8 error: cups must be an integer or a string, but is an empty list
    bad.yaml:9 error: "spout" is not a known key here"
  `);
  expect(await findings(app, "--no-catalog", "--strict", "good.yaml")).toBe("");
});

test("of several CRDs for one type the nearest counts, and a template of one does not", async () => {
  const app = kindProject({
    "new/crd.yaml": crd("Cup", { type: "string" }),
    "new/cup.yaml": custom("Cup", "  text"),
    "old/crd.yaml": crd("Cup", { type: "integer" }),
    "old/chart/crd.yaml": `{{- if .Values.crds }}\n${crd("Cup", { type: "boolean" })}{{- end }}\n`,
    "old/chart/cup.yaml": custom("Cup", "  1"),
  });
  expect(await findings(app, "new/cup.yaml", "old/chart/cup.yaml")).toBe("");
});

test("--schema takes a file of CRDs, and refuses a type that it does not define", async () => {
  const app = project({
    "crds.yaml": DEFINITIONS,
    "cup.yaml": custom("Cup", "  full"),
    "jug.yaml": custom("Jug", "  1"),
    "old.yaml": custom("Cup", "  1").replace("/v1", "/v2"),
  });
  expect(await findings(app, "--schema", "crds.yaml", "cup.yaml", "jug.yaml", "old.yaml")).toMatchInlineSnapshot(`
    "cup.yaml:5 error: spec must be an integer when apiVersion is "tea.example/v1" and kind is "Cup", but is the string "full"
    jug.yaml:2 error: kind must be "Cup" or "Pot", but is "Jug"
    old.yaml:1 error: apiVersion must be "tea.example/v1" when kind is "Cup", but is "tea.example/v2""
  `);
});

test("the config adds CRDs from folders that a search leaves out, and a missing one is its fault", async () => {
  const files = { "node_modules/tea/crd.yaml": DEFINITIONS, "cup.yaml": custom("Cup", "  full") };
  const using = (crds) => kindProject(files, { config: { kubernetes: { crds } } });
  expect(await findings(using([]))).toBe("unchecked: cup.yaml");
  expect(await findings(using(["node_modules/tea"]))).toMatchInlineSnapshot(
    `"cup.yaml:5 error: spec must be an integer, but is the string "full""`,
  );
  const { status, report } = await using(["gone"]).check();
  expect([status, report.diagnostics[0].message]).toEqual([2, expect.stringContaining("kubernetes.crds")]);
});

test("schemas from address templates and from the catalog are vendored", async () => {
  const site = await serve({
    "/catalog.json": { schemas: [{ name: "OpenAPI", fileMatch: ["openapi.yaml"], url: "openapi.json" }] },
    "/openapi.json": { properties: { info: { type: "object" } } },
    "/b/tea.example/cup_v1.json": { properties: { spec: { type: "integer" } } },
  });
  const crds = ["a", "b"].map((folder) => `${site.url}/${folder}/{group}/{kind}_{version}.json`);
  const app = project({
    "schemafit.json": { catalogs: [`${site.url}/catalog.json`], kubernetes: { crds } },
    "cup.yaml": custom("Cup", "  full"),
    "jug.yaml": custom("Jug", "  1"),
    "shop.yaml": "openapi: 3.1.0\ninfo: tea\n",
  });
  expect((await app.run(["vendor"], { online: true })).status).toBe(0);
  expect((await app.run(["vendor", "--check"], { online: true })).status).toBe(0);
  site.stop();
  rmSync(app.cacheDir, { recursive: true, force: true });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "cup.yaml:5 error: spec must be an integer, but is the string "full"
    shop.yaml:2 error: info must be an object, but is the string "tea"
    unchecked: jug.yaml"
  `);
});

test("a changed CRD brings its resources into a check of changed files", async () => {
  const app = kindProject({ "crd.yaml": crd("Cup", { type: "integer" }), "cup.yaml": custom("Cup", "  1") });
  attempt(app, ["git", "init", "-q"]);
  commitAll(app);
  app.write("crd.yaml", crd("Cup", { type: "string" }));
  expect(await findings(app, "--no-catalog", "--changed-since", "HEAD")).toMatchInlineSnapshot(`
    "cup.yaml:5 error: spec must be a string, but is the number 1
    unchecked: crd.yaml"
  `);
});
