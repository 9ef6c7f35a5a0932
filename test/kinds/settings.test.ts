// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of other tools

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { KIND_NAMES } from "../../packages/core/src/model/kind.ts";
import { repository } from "../support/cli.ts";
import { findings, kindProject, pod } from "../support/kinds.ts";
import { serve } from "../support/server.ts";

const SCHEMA = { properties: { port: { type: "integer", maximum: 511 }, debug: { type: "boolean" } } };
const using = (entry, files, config = {}) =>
  kindProject(
    { "store/app.json": SCHEMA, ...files },
    { config: { schemas: [entry, { files: "*", schema: "store/app.json" }], ...config } },
  );

test("the config's placeholders are not judged, with or without quotes, and the rest is", async () => {
  const app = using(
    { files: "strict.yaml", placeholders: [] },
    {
      "a.yaml": "port: {{ port | default: 80 }}\ndebug: 1\n",
      "b.json": '{ "port": ${PORT}, "debug": "ENC[abc]", "note": "${X}" }',
      "c.toml": 'port = {{ port }}\ndebug = "${unclosed"\n',
      "strict.yaml": "port: ${PORT}\n",
    },
    { placeholders: ["${VAR}", "{{ }}", "ENC[...]"] },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "a.yaml:2 error: debug must be a boolean, but is the number 1
    c.toml:2 error: debug must be a boolean, but is the string "\${unclosed"
    strict.yaml:1 error: port must be an integer, but is the string "\${PORT}""
  `);
});

test("a directive sets the YAML version, and else the config does", async () => {
  const values = "port: 0644\ndebug: off\n";
  const app = using(
    { files: "old*", yaml: "1.1" },
    {
      "old.yaml": values,
      "old-but-declared.yaml": `%YAML 1.2\n---\n${values}`,
      "stream.yaml": `# note\n%YAML 1.1\n---\n${values}...\n---\ndebug: off\n`,
    },
  );
  expect(await findings(app)).toMatchInlineSnapshot(`
    "old-but-declared.yaml:3 error: port must be at most 511, but is 0644
    old-but-declared.yaml:4 error: debug must be a boolean, but is the string "off"; did you mean false?
    stream.yaml:8 error: debug must be a boolean, but is the string "off"; did you mean false?"
  `);
});

test("the config forces a kind or turns it off, and which names it", async () => {
  const files = {
    "a.yaml": pod("  containers: 1"),
    "b.yaml": pod("  containers: 1"),
    "c.yaml": "apiVersion: v1\nkind: Pod\nspek: 1\n",
  };
  const schemas = [
    { files: "b.yaml", kind: "none" },
    { files: "c.yaml", kind: "kubernetes" },
  ];
  const app = kindProject(files, { config: { schemas } });
  expect(await findings(app)).toMatchInlineSnapshot(`
    "a.yaml:5 error: containers must be a list, but is the number 1
    c.yaml:3 error: "spek" is not a known key here; did you mean "spec"?
    unchecked: b.yaml"
  `);
  expect((await app.run(["which", "a.yaml", "c.yaml"])).stdout.match(/read as .*/g)).toEqual([
    "read as kubernetes, going by its content",
    "read as kubernetes, going by the config",
  ]);
  expect(await findings(kindProject(files, { config: { kinds: { kubernetes: false } } }))).toBe(
    "unchecked: a.yaml b.yaml c.yaml",
  );
});

test("the config's schema and the manual list every kind", () => {
  const { properties, definitions } = JSON.parse(readFileSync(`${repository}/schemas/config.schema.json`, "utf8"));
  expect(properties.kinds.propertyNames.enum).toEqual(KIND_NAMES);
  expect(definitions.entry.properties.kind.enum).toEqual([...KIND_NAMES, "none"]);
  const page = readFileSync(`${repository}/docs/kinds.md`, "utf8");
  expect(KIND_NAMES.filter((name) => !page.includes(`| \`${name}\``))).toEqual([]);
});

const SAMPLES = {
  kubernetes: ["pod.yaml", pod("  containers: []")],
  "helm-values": ["chart/values.yaml", "a: 1\n"],
  openapi: ["shop.yaml", "openapi: 3.1.0\ninfo: {}\n"],
  asyncapi: ["events.yaml", "asyncapi: 3.0.0\ninfo: {}\n"],
  ansible: ["deploy.yml", "- hosts: all\n  tasks: []\n"],
  cloudformation: ["stack.yaml", "AWSTemplateFormatVersion: 2010-09-09\n"],
  "azure-pipelines": ["nightly.yml", "pool: { vmImage: linux }\n"],
  "gitlab-ci": ["lint.gitlab-ci.yml", "a: {}\n"],
  compose: ["compose.yaml", "services: {}\n"],
  dbt: ["shop/dbt_project.yml", "name: shop\n"],
  "front-matter": ["page.md", "---\na: 1\n---\n"],
};

test("every kind is named by which, can be turned off, and can be forced", async () => {
  const samples = Object.fromEntries(KIND_NAMES.map((name) => SAMPLES[name]));
  const named = async (files, config) => {
    const app = kindProject({ "chart/Chart.yaml": "name: a\n", ...files }, { config });
    const { stdout } = await app.run(["which", "--no-catalog", ...Object.keys(files)]);
    return Array.from(stdout.matchAll(/read as ([\w-]+)/g), ([, name]) => name).sort();
  };
  expect(await named(samples, {})).toEqual(KIND_NAMES.toSorted());
  expect(await named(samples, { kinds: Object.fromEntries(KIND_NAMES.map((name) => [name, false])) })).toEqual([]);
  const plain = Object.fromEntries(KIND_NAMES.map((name, at) => [`${at}.yaml`, `${name}: 1\n`]));
  const schemas = KIND_NAMES.map((kind, at) => ({ files: `${at}.yaml`, kind }));
  expect(await named(plain, { schemas })).toEqual(KIND_NAMES.toSorted());
});

test("without catalogs no kind asks for anything", async () => {
  const site = await serve({ "/catalog.json": { schemas: [] } });
  const samples = Object.fromEntries(Object.values(SAMPLES));
  const app = kindProject(samples, { config: { catalogs: [`${site.url}/catalog.json`] } });
  const check = (...flags) =>
    app.run(["check", "--format", "json", ...flags, ...Object.keys(samples)], { online: true });
  const { files } = JSON.parse((await check("--no-catalog")).stdout);
  expect(new Set(files.map(({ status }) => status))).toEqual(new Set(["unchecked"]));
  expect(site.paths()).toEqual([]);
  await check();
  expect(site.paths()).toEqual(["/catalog.json"]);
});
